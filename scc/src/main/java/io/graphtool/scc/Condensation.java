package io.graphtool.scc;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.plan.Decomposition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The arcs between components. Those of a large graph are first gathered in parallel, if there is
 * room; otherwise they are read off the graph each time, which needs memory only for the vertices.
 */
final class Condensation {
  /** Fewer vertices stay in the cache, where gathering their arcs first gains nothing. */
  private static final int MIN_GATHERED_VERTICES = 1 << 15;

  private final Digraph graph;
  private final Partition components;
  private final Workers workers;
  private final @Nullable Digraph gathered;

  Condensation(Digraph graph, Partition components, Workers workers) {
    this(graph, components, MIN_GATHERED_VERTICES, workers);
  }

  Condensation(Digraph graph, Partition components, int minGathered, Workers workers) {
    this.graph = graph;
    this.components = components;
    this.workers = workers;
    boolean large = components.partCount() > 1 && graph.vertexCount() >= minGathered;
    gathered = large ? Decomposition.arcsBetween(graph, components, workers) : null;
  }

  Digraph toDigraph() {
    int[] offsets = new int[components.partCount() + 1];
    int[] lastSource = new int[components.partCount()];
    Arrays.fill(lastSource, -1);
    IntArrayList targets = new IntArrayList();
    for (int component = 0; component < components.partCount(); component++) {
      int source = component;
      forEachExit(
          source,
          target -> {
            if (lastSource[target] != source) {
              lastSource[target] = source;
              targets.add(target);
            }
          });
      offsets[component + 1] = targets.size();
    }
    return Digraph.of(offsets, targets.toIntArray());
  }

  /**
   * Kahn's algorithm. A scan finds the ready components in ascending order, so only those that
   * become ready behind it need a heap. The order is cut short if the components form a cycle.
   */
  int[] topologicalOrder() {
    if (components.partCount() == 1) {
      return new int[] {0};
    }
    long[] arcsIn = new long[components.partCount()];
    for (int component = 0; component < arcsIn.length; component++) {
      forEachExit(component, target -> arcsIn[target]++);
    }
    IntArrayList order = new IntArrayList(arcsIn.length);
    IntHeapPriorityQueue ready = new IntHeapPriorityQueue();
    for (int component = 0; component < arcsIn.length; component++) {
      int scanned = component;
      if (arcsIn[component] == 0) {
        ready.enqueue(component);
      }
      while (!ready.isEmpty()) {
        int next = ready.dequeueInt();
        order.add(next);
        forEachExit(
            next,
            target -> {
              if (--arcsIn[target] == 0 && target < scanned) {
                ready.enqueue(target);
              }
            });
      }
    }
    return order.toIntArray();
  }

  /** Gives the component at the end of each arc that leaves {@code component}. */
  private void forEachExit(int component, IntConsumer action) {
    if (gathered != null) {
      workers.checkCancelled();
      for (long arc = gathered.firstArc(component); arc < gathered.firstArc(component + 1); arc++) {
        action.accept(gathered.target(arc));
      }
      return;
    }
    int[] starts = components.starts();
    int[] members = components.members();
    for (int i = starts[component]; i < starts[component + 1]; i++) {
      workers.checkCancelled();
      long end = graph.firstArc(members[i] + 1);
      for (long arc = graph.firstArc(members[i]); arc < end; arc++) {
        int target = components.partOf(graph.target(arc));
        if (target != component) {
          action.accept(target);
        }
      }
    }
  }
}
