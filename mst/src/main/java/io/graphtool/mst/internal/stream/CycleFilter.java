package io.graphtool.mst.internal.stream;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.core.internal.unionfind.DominantSet;
import io.graphtool.mst.internal.kruskal.EdgeOrder;
import io.graphtool.mst.internal.kruskal.KeyRange;
import io.graphtool.mst.internal.kruskal.Pivot;
import org.jspecify.annotations.Nullable;

/**
 * Drops streamed edges that cannot be in the forest, by reading two bits. Take the forest's edges
 * up to some threshold of weight: they usually still form one dominant tree. A later edge within
 * that tree that is no lighter than the threshold would be the last of a cycle. A lower threshold
 * catches more edges but leaves a smaller tree, so there are three, and an edge is tested against
 * the tree of the highest threshold that it reaches.
 */
public final class CycleFilter {
  public static final CycleFilter NONE = new CycleFilter(0, 0, DominantSet.NONE, null);

  /** Each threshold leaves above it one in so many of the edges that the one before it left. */
  private static final int[] LEFT_OUT_SHARES = {4, 6, 12};

  /** Building the filter passes over all vertices, which a sparser forest would not repay. */
  private static final int MAX_VERTICES_AN_EDGE = 8;

  private final long reversal;
  private final long threshold;
  private final DominantSet tree;
  private final @Nullable CycleFilter lower;

  private CycleFilter(
      long reversal, long threshold, DominantSet tree, @Nullable CycleFilter lower) {
    this.reversal = reversal;
    this.threshold = threshold;
    this.tree = tree;
    this.lower = lower;
  }

  /** The forest's weights are the keys that {@link #rejects} will be given. */
  public static CycleFilter of(EdgeList forest, boolean maximum, Workers workers) {
    if (forest.edgeCount() == 0
        || forest.edgeCount() < forest.vertexCount() / MAX_VERTICES_AN_EDGE) {
      return NONE;
    }
    EdgeOrder order = new EdgeOrder(forest.weights(), maximum);
    BitVector above = BitVector.full(forest.edgeCount());
    BulkUnionFind trees = BulkUnionFind.of(forest.vertexCount(), workers);
    CycleFilter filter = NONE;
    for (int share : LEFT_OUT_SHARES) {
      int count = above.size();
      if (count == 0) {
        break;
      }
      Pivot threshold = Pivot.sample(above, count - 1 - count / share, order, workers);
      trees.unite(forest, threshold.takeLightEdges(above, order, new KeyRange(order), workers));
      DominantSet tree = DominantSet.of(forest, trees.roots(), workers);
      filter = new CycleFilter(maximum ? -1 : 0, threshold.key(), tree, filter);
    }
    return filter;
  }

  public boolean rejects(int source, int target, long key) {
    for (CycleFilter level = this; level != null; level = level.lower) {
      if ((key ^ reversal) >= level.threshold) {
        return level.tree.contains(source) && level.tree.contains(target);
      }
    }
    return false;
  }
}
