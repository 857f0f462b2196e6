package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/** Sorts edges in parallel, for what is worked out from a forest in Kruskal's order. */
public final class SortedEdges {
  private static final int GRAIN = 1 << 16;

  private SortedEdges() {}

  /** Returns the positions by weight, heaviest first for a maximum forest, and ties ascending. */
  public static int[] of(EdgeList graph, BitVector edges, boolean maximum, Workers workers) {
    EdgeOrder order = new EdgeOrder(graph.weights(), maximum);
    Ranking ranking = new Ranking(KeyRange.of(edges, order, workers), order);
    long[] ranks = ranking.sort(edges, ForestPlan.DEFAULT.sorter(), workers);
    int[] positions = new int[ranks.length];
    workers.forEachRange(
        ranks.length,
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            positions[i] = Ranking.edgeOf(ranks[i]);
          }
        });
    return positions;
  }
}
