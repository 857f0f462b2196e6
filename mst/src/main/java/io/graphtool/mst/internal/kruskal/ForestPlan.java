package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.sort.LongSorter;
import io.graphtool.core.internal.sort.RadixSorter;

/**
 * The sizes at which the search changes its method. None changes the forest, and tests lower them
 * to force each path on a small graph.
 *
 * @param sorter sorts the edges for Kruskal's pass
 * @param maxSortedEdges a larger set of light edges goes to Borůvka's rounds instead
 * @param minFilteredEdges a smaller set of edges is never split at a pivot
 * @param maxCopiedEdges a larger set of light edges is copied only after the first round, which
 *     drops about half of them, if it is also a large part of the graph
 */
public record ForestPlan(
    LongSorter sorter, int maxSortedEdges, int minFilteredEdges, int maxCopiedEdges) {
  /** About a tenth of a millisecond's work, which is what a pivot or the rounds cost to set up. */
  private static final int FEW_EDGES = 1 << 12;

  /** Their copy takes 64 MB. Not making it costs a tenth more time. */
  private static final int MANY_EDGES = 1 << 22;

  /** Sparser edges are slow to read again, and their copy is a third of the graph's size. */
  private static final int GRAPH_EDGES_FOR_EACH_SPARSE = 4;

  public static final ForestPlan DEFAULT =
      new ForestPlan(new RadixSorter(), FEW_EDGES, FEW_EDGES, MANY_EDGES);

  /** Sorts all light edges, for a caller who has asked for this sort. */
  public static ForestPlan sortingWith(LongSorter sorter) {
    return new ForestPlan(sorter, Integer.MAX_VALUE, FEW_EDGES, MANY_EDGES);
  }

  ForestPlan withoutFilter() {
    return new ForestPlan(sorter, maxSortedEdges, Integer.MAX_VALUE, maxCopiedEdges);
  }

  boolean copiesAtOnce(long lightCount, int graphEdgeCount) {
    long fitting = HeapBudget.ofThisJvm().forOptionalCopies() / (EdgeBlock.STRIDE * Long.BYTES);
    return lightCount
        <= Math.max(
            Math.min(maxCopiedEdges, fitting), graphEdgeCount / GRAPH_EDGES_FOR_EACH_SPARSE);
  }
}
