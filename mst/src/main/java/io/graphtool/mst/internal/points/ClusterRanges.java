package io.graphtool.mst.internal.points;

import io.graphtool.core.EdgeList;
import io.graphtool.mst.internal.verify.MergeHistory;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Joins a tree's edges in order, and gives each point a <em>place</em> such that every cluster on
 * the way is a range of places: a merge appends the smaller cluster to the larger. A merge has the
 * number of the smaller cluster's first point. Immutable.
 */
final class ClusterRanges {
  private static final int NONE = -1;

  // By merge.
  private final int[] firstsOfLarger;
  private final int[] sizesOfLarger;
  private final int[] edges;

  private final int[] places;
  private final int[] points;

  /** Throws {@link IllegalStateException} if the edges, one fewer than the points, are no tree. */
  ClusterRanges(EdgeList tree) {
    int size = tree.vertexCount();
    firstsOfLarger = new int[size];
    Arrays.fill(firstsOfLarger, NONE);
    sizesOfLarger = new int[size];
    edges = new int[size];
    MergeHistory history = new MergeHistory(size);
    for (int edge : inOrder(tree)) {
      int one = history.top(tree.source(edge));
      int other = history.top(tree.target(edge));
      if (one == other) {
        throw new IllegalStateException("edge " + edge + " closes a cycle");
      }
      int largerSize = Math.max(history.size(one), history.size(other));
      int larger = history.joinTops(one, other, edge);
      int merge = larger == one ? other : one;
      firstsOfLarger[merge] = larger;
      sizesOfLarger[merge] = largerSize;
      edges[merge] = edge;
    }
    places = new int[size];
    points = new int[size];
    for (int point = 0; point < size; point++) {
      for (int merge = point; isMerge(merge); merge = nextMerge(merge)) {
        places[point] += sizesOfLarger[merge];
      }
      points[places[point]] = point;
    }
  }

  private static int[] inOrder(EdgeList tree) {
    int[] order = new int[tree.edgeCount()];
    Arrays.setAll(order, edge -> edge);
    IntArrays.mergeSort(
        order,
        (a, b) -> {
          int byWeight = Double.compare(tree.weights().getDouble(a), tree.weights().getDouble(b));
          return byWeight != 0
              ? byWeight
              : Long.compare(
                  Pairs.of(tree.source(a), tree.target(a)),
                  Pairs.of(tree.source(b), tree.target(b)));
        });
    return order;
  }

  /** A point's own number is that of its first merge as part of the smaller cluster, if any. */
  boolean isMerge(int number) {
    return firstsOfLarger[number] != NONE;
  }

  /** Returns the next merge in which the merged cluster is the smaller, unless it is no merge. */
  int nextMerge(int merge) {
    return firstsOfLarger[merge];
  }

  int edgeOf(int merge) {
    return edges[merge];
  }

  int startOfLarger(int merge) {
    return places[firstsOfLarger[merge]];
  }

  int endOfLarger(int merge) {
    return places[merge];
  }

  int placeOf(int point) {
    return places[point];
  }

  int pointAt(int place) {
    return points[place];
  }
}
