package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.Adjacency;
import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Builds a graph on the heap from the arcs of another, in parallel, if there is room for it. */
public final class DerivedGraph {
  private static final int GRAIN = 1 << 14;

  /** An arc is in a growing list, in the edge list and in the rows; the rest is headroom. */
  private static final int BYTES_AN_ARC = 40;

  /** Two ends for each still fit one array. */
  private static final int MAX_ARCS = 1 << 29;

  /** Says what arcs a range of the old graph's vertices gives. */
  public interface Rule {
    /** Appends a source and a target to {@code ends} for each. */
    void emit(int from, int to, IntArrayList ends);
  }

  private DerivedGraph() {}

  /** Returns the most arcs that the free heap can take. */
  private static long room() {
    return Math.min(HeapBudget.ofThisJvm().free() / BYTES_AN_ARC, MAX_ARCS);
  }

  /** Returns the new graph, or null if it would not fit. */
  public static @Nullable Digraph build(Digraph old, int vertexCount, Rule rule, Workers workers) {
    long room = room();
    int grain = workers.grain(GRAIN);
    IntArrayList[] parts = new IntArrayList[workers.rangeCount(old.vertexCount(), GRAIN)];
    AtomicLong arcCount = new AtomicLong();
    workers.forEachRange(
        old.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          long atMost = old.firstArc(to) - old.firstArc(from);
          if (arcCount.addAndGet(atMost) <= room) {
            IntArrayList ends = new IntArrayList(to - from);
            rule.emit(from, to, ends);
            parts[from / grain] = ends;
            arcCount.addAndGet(ends.size() / 2 - atMost);
          }
        });
    int[] starts = new int[parts.length + 1];
    for (int part = 0; part < parts.length; part++) {
      if (parts[part] == null) {
        return null;
      }
      starts[part + 1] = starts[part] + parts[part].size() / 2;
    }
    int[] sources = new int[starts[parts.length]];
    int[] targets = new int[sources.length];
    workers.forEachTask(
        parts.length, (worker, part) -> unzip(parts[part], sources, targets, starts[part]));
    Adjacency rows = Adjacency.of(EdgeList.of(vertexCount, sources, targets), targets, workers);
    return Digraph.of(rows.offsets(), rows.targets());
  }

  private static void unzip(IntArrayList ends, int[] sources, int[] targets, int start) {
    int[] pairs = ends.elements();
    for (int arc = 0; arc < ends.size() / 2; arc++) {
      sources[start + arc] = pairs[2 * arc];
      targets[start + arc] = pairs[2 * arc + 1];
    }
  }
}
