package io.graphtool.core.internal.jgrapht;

import io.graphtool.core.internal.graph.Partition;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The parts of a partition as unmodifiable sets of the caller's vertices, with no hash table. */
public final class VertexSets {
  private VertexSets() {}

  /** Returns an unmodifiable list, which has part {@code partAt(i)} at index {@code i}. */
  public static <V> List<Set<V>> of(
      GraphSnapshot<V, ?> snapshot, Partition partition, IntUnaryOperator partAt) {
    List<Set<V>> sets = new ArrayList<>(partition.partCount());
    for (int index = 0; index < partition.partCount(); index++) {
      sets.add(new Part<>(snapshot, partition, partAt.applyAsInt(index)));
    }
    return Collections.unmodifiableList(sets);
  }

  private static final class Part<V> extends AbstractSet<V> {
    private final GraphSnapshot<V, ?> snapshot;
    private final Partition partition;
    private final int part;

    Part(GraphSnapshot<V, ?> snapshot, Partition partition, int part) {
      this.snapshot = snapshot;
      this.partition = partition;
      this.part = part;
    }

    @Override
    public int size() {
      return partition.size(part);
    }

    @Override
    @SuppressWarnings("unchecked") // The object is only hashed and compared.
    public boolean contains(@Nullable Object object) {
      int vertex = object == null ? GraphSnapshot.ABSENT : snapshot.indexOf((V) object);
      return vertex != GraphSnapshot.ABSENT && partition.partOf(vertex) == part;
    }

    @Override
    public Iterator<V> iterator() {
      int[] members = partition.members();
      int end = partition.starts()[part + 1];
      return new Iterator<>() {
        private int next = partition.starts()[part];

        @Override
        public boolean hasNext() {
          return next < end;
        }

        @Override
        public V next() {
          if (next == end) {
            throw new NoSuchElementException();
          }
          return snapshot.vertex(members[next++]);
        }
      };
    }
  }
}
