package io.graphtool.core.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points in the plane, each with an edge to its eight nearest neighbours, weighted by distance. The
 * points come in random order from bell-shaped clusters whose radii differ up to a thousandfold.
 */
final class NearestNeighbours {
  private static final int NEIGHBOURS = 8;
  private static final int CLUSTERS = 50;
  private static final int PLANE = 1 << 30;
  private static final int MIN_RADIUS = 1 << 16;
  private static final int RADIUS_DOUBLINGS = 10;

  /** The x and the y of every point. */
  private final int[][] coordinates;

  /** A k-d tree: the middle point of each range splits it, by x and y in turn. */
  private final int[] tree;

  private final int perPoint;

  NearestNeighbours(int pointCount, SplitMix random) {
    coordinates = clusteredPoints(pointCount, random);
    perPoint = Math.min(NEIGHBOURS, pointCount - 1);
    tree = IntStream.range(0, pointCount).toArray();
    buildTree(0, pointCount, 0);
  }

  /** Emits the edges point by point, nearest first, and returns the number of points. */
  int emit(ArcSink sink) {
    // In the tree's order, one search finds in the cache what the last one read.
    int[] neighbours = new int[tree.length * perPoint];
    for (int point : tree) {
      Search search = new Search(point);
      search.visit(0, tree.length, 0);
      System.arraycopy(search.nearest, 0, neighbours, point * perPoint, perPoint);
    }
    for (int edge = 0; edge < neighbours.length; edge++) {
      int point = edge / perPoint;
      double distance = Math.sqrt((double) squaredDistance(point, neighbours[edge]));
      sink.arc(point, neighbours[edge], 1 + (int) distance);
    }
    return tree.length;
  }

  private static int[][] clusteredPoints(int count, SplitMix random) {
    int[][] centres = new int[2][CLUSTERS];
    int[] radii = new int[CLUSTERS];
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      centres[0][cluster] = random.below(PLANE);
      centres[1][cluster] = random.below(PLANE);
      radii[cluster] = (MIN_RADIUS + random.below(MIN_RADIUS)) << random.below(RADIUS_DOUBLINGS);
    }
    int[][] points = new int[2][count];
    for (int point = 0; point < count; point++) {
      int cluster = random.below(CLUSTERS);
      for (int axis = 0; axis < 2; axis++) {
        points[axis][point] = centres[axis][cluster] + random.bell(radii[cluster]);
      }
    }
    return points;
  }

  private void buildTree(int from, int to, int axis) {
    if (to - from > 1) {
      int[] keys = coordinates[axis];
      IntArrays.mergeSort(tree, from, to, (a, b) -> Integer.compare(keys[a], keys[b]));
      int middle = (from + to) >>> 1;
      buildTree(from, middle, 1 - axis);
      buildTree(middle + 1, to, 1 - axis);
    }
  }

  private long squaredDistance(int a, int b) {
    long dx = (long) coordinates[0][a] - coordinates[0][b];
    long dy = (long) coordinates[1][a] - coordinates[1][b];
    return dx * dx + dy * dy;
  }

  /** The nearest neighbours of one point that have been seen so far, nearest first. */
  private final class Search {
    private final int point;
    private final int[] nearest = new int[perPoint];
    private final long[] squares = new long[perPoint];

    Search(int point) {
      this.point = point;
      Arrays.fill(squares, Long.MAX_VALUE);
    }

    void visit(int from, int to, int axis) {
      if (from == to) {
        return;
      }
      int middle = (from + to) >>> 1;
      long gap = (long) coordinates[axis][point] - coordinates[axis][tree[middle]];
      visit(gap < 0 ? from : middle + 1, gap < 0 ? middle : to, 1 - axis);
      if (gap * gap < squares[perPoint - 1]) {
        offer(tree[middle]);
        visit(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle, 1 - axis);
      }
    }

    private void offer(int other) {
      long square = squaredDistance(point, other);
      int rank = perPoint - 1;
      if (other == point || square >= squares[rank]) {
        return;
      }
      for (; rank > 0 && squares[rank - 1] > square; rank--) {
        squares[rank] = squares[rank - 1];
        nearest[rank] = nearest[rank - 1];
      }
      squares[rank] = square;
      nearest[rank] = other;
    }
  }
}
