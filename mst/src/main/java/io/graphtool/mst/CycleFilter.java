package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.core.internal.unionfind.DominantSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns away streamed edges that the forest so far has already beaten. Without its edges above some
 * bar, the forest usually still has one dominant tree; a later edge within that tree that does not
 * get below the bar would be the last of a cycle. A lower bar leaves a smaller tree, so there are a
 * few, and an edge is held against the tree of the highest bar that it reaches: two bits are read.
 */
final class CycleFilter {
  static final CycleFilter NONE = new CycleFilter(0, 0, DominantSet.NONE, null);

  /** Each bar leaves above it one in so many of the edges that the one before it left. */
  private static final int[] LEFT_OUT_SHARES = {4, 6, 12};

  private final long reversal;
  private final long bar;
  private final DominantSet tree;
  private final @Nullable CycleFilter lower;

  private CycleFilter(long reversal, long bar, DominantSet tree, @Nullable CycleFilter lower) {
    this.reversal = reversal;
    this.bar = bar;
    this.tree = tree;
    this.lower = lower;
  }

  /** The forest's weights are the keys that {@link #rejects} will be given. */
  static CycleFilter of(EdgeList forest, boolean maximum, Workers workers) {
    if (forest.edgeCount() == 0 || forest.edgeCount() < forest.vertexCount() / 8) {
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
      Pivot bar = Pivot.sample(above, count, count - 1 - count / share, order);
      trees.unite(forest, bar.takeLightEdges(above, order, new KeyRange(order), workers));
      DominantSet tree = DominantSet.of(forest, trees.roots(), workers);
      filter = new CycleFilter(maximum ? -1 : 0, bar.key(), tree, filter);
    }
    return filter;
  }

  boolean rejects(int source, int target, long key) {
    for (CycleFilter level = this; level != null; level = level.lower) {
      if ((key ^ reversal) >= level.bar) {
        return level.tree.contains(source) && level.tree.contains(target);
      }
    }
    return false;
  }
}
