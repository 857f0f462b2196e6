package io.graphtool.mst.internal.points;

/**
 * Finds the edges that one more point would have in the tree of a {@link Linkage}, in one sweep
 * over its points. This is the update of Chin and Houck, <i>Algorithms for Updating Minimal
 * Spanning Trees</i> (1978), with the path of the gaps in place of the tree.
 *
 * <p>The sweep knows the <em>bottleneck</em>: the longest edge on the best path so far from the new
 * point to the current one. A direct edge that is longer closes a cycle as its longest edge, and is
 * dropped. One that is shorter displaces the bottleneck. When a longer gap follows, no later cycle
 * can displace the bottleneck any more, and if it is an edge of the new point, it is kept.
 */
final class VertexInsertion {
  private final int point;
  private final Linkage linkage;
  private final PairOrder order;
  private final KeyedPairs kept;

  private double bottleneckKey = Double.POSITIVE_INFINITY;
  private long bottleneckPair = Pairs.LAST;
  private boolean bottleneckIsDirect;

  VertexInsertion(int point, Linkage linkage, PairOrder order, KeyedPairs kept) {
    this.point = point;
    this.linkage = linkage;
    this.order = order;
    this.kept = kept;
  }

  /** Sweeps over the next points of the linkage, given their keys from the new one. */
  void sweep(double[] keys, int from, int count) {
    int gapCount = Math.min(count, linkage.gaps.size() - from);
    for (int i = skip(keys, from, 0, gapCount); i < count; i = skip(keys, from, i + 1, gapCount)) {
      offerDirect(keys[i], Pairs.of(point, linkage.points[from + i]));
      if (i < gapCount) {
        cross(linkage.gaps.key(from + i), linkage.gaps.pair(from + i));
      } else {
        keepIfDirect();
      }
    }
  }

  /** Passes over the points, nearly all, whose edge is clearly too long and whose gap too short. */
  private int skip(double[] keys, int from, int start, int end) {
    double ceiling = order.ceiling(bottleneckKey);
    double floor = order.floor(bottleneckKey);
    KeyedPairs gaps = linkage.gaps;
    int i = start;
    while (i < end && keys[i] > ceiling && gaps.key(from + i) < floor) {
      i++;
    }
    return i;
  }

  private void offerDirect(double key, long pair) {
    if (order.precedes(key, pair, bottleneckKey, bottleneckPair)) {
      bottleneckKey = key;
      bottleneckPair = pair;
      bottleneckIsDirect = true;
    }
  }

  private void cross(double gapKey, long gapPair) {
    if (order.precedes(bottleneckKey, bottleneckPair, gapKey, gapPair)) {
      keepIfDirect();
      bottleneckKey = gapKey;
      bottleneckPair = gapPair;
      bottleneckIsDirect = false;
    }
  }

  private void keepIfDirect() {
    if (bottleneckIsDirect) {
      kept.add(bottleneckKey, bottleneckPair);
    }
  }
}
