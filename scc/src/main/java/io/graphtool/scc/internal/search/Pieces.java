package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;

/**
 * Cuts the numbering where no arc leads from above the cut to below it. No cycle crosses such a
 * cut, so {@link Tarjan}'s search settles the pieces side by side. A graph without a cut is one
 * piece, and has cost one quick pass over its arcs.
 *
 * <p><b>Invariant.</b> A piece has one task. Its arcs lead to itself or above it, and its search
 * passes over the latter. So no label is touched by two threads.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
public final class Pieces {
  /** Each range of this many vertices gives at most one cut. */
  private static final int GRAIN = 1 << 14;

  private static final int NO_CUT = -1;

  private Pieces() {}

  /** Settles every vertex. */
  public static void settle(Digraph graph, ComponentLabels labels, Workers workers) {
    int[] cuts = findCuts(graph, workers);
    workers.forEachTask(
        cuts.length - 1,
        (worker, piece) -> new Tarjan(graph, labels, workers).settle(cuts[piece], cuts[piece + 1]));
    labels.endLastMethod();
  }

  /** Returns the first vertex of each piece, and the end. */
  static int[] findCuts(Digraph graph, Workers workers) {
    int size = graph.vertexCount();
    int grain = workers.grain(GRAIN);
    int rangeCount = workers.rangeCount(size, GRAIN);
    if (lowestTarget(graph, Math.max(size - grain, 0), size) == 0) {
      return new int[] {0, size}; // The end leads back to the start, which rules out every cut.
    }
    // For each range, the lowest target of an arc from it or from above it.
    int[] lowest = new int[rangeCount + 1];
    lowest[rangeCount] = size;
    workers.forEachRange(
        size, GRAIN, (worker, from, to) -> lowest[from / grain] = lowestTarget(graph, from, to));
    for (int range = rangeCount - 1; range >= 0; range--) {
      lowest[range] = Math.min(lowest[range], lowest[range + 1]);
    }
    int[] cuts = new int[rangeCount + 1];
    workers.forEachRange(
        size,
        GRAIN,
        (worker, from, to) ->
            cuts[from / grain + 1] = highestCut(graph, from, to, lowest[from / grain + 1]));
    int count = 0;
    for (int cut : cuts) {
      if (cut != NO_CUT) {
        cuts[count++] = cut;
      }
    }
    return Arrays.copyOf(cuts, count);
  }

  /** Returns the highest cut above {@code from} and up to {@code to}, or {@link #NO_CUT}. */
  private static int highestCut(Digraph graph, int from, int to, int lowestFromAbove) {
    // A cut lies at or below each target from above it. So step to the lowest, until that stays.
    for (int cut = to, lowest = lowestFromAbove; lowest > from; ) {
      if (lowest >= cut) {
        return cut;
      }
      int next = lowest;
      lowest = Math.min(lowest, lowestTarget(graph, next, cut));
      cut = next;
    }
    return NO_CUT;
  }

  private static int lowestTarget(Digraph graph, int from, int to) {
    int lowest = Integer.MAX_VALUE;
    for (long arc = graph.firstArc(from), end = graph.firstArc(to); arc < end; arc++) {
      lowest = Math.min(lowest, graph.target(arc));
    }
    return lowest;
  }
}
