package io.graphtool.cli.picture;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spreads trees in the plane with about 1 between neighbours. Each starts with a wedge for every
 * subtree, which has no crossing, and relaxes by stress majorization until distances in the plane
 * resemble those in the tree. Time and memory are quadratic in the size of a tree.
 */
final class TreeLayout {
  private static final int ROUNDS = 80;
  private static final int PARTING_ROUNDS = 30;
  private static final double GAP = 1.5;
  private static final double CLEARANCE = 0.8;
  private static final double AREA_A_POINT = 3;

  /** Below 1, so that long paths bend and fill the sheet. */
  private static final double STRAIGHTNESS = 0.85;

  private TreeLayout() {}

  /** Lays out each tree, and sets them in rows, largest first. */
  static PlanePoints of(RootedForest forest) {
    int count = forest.vertexCount();
    PlanePoints all = wedges(forest);
    int[] roots = forest.roots();
    double rowWidth = 2 * Math.sqrt(count);
    double x = 0;
    double y = 0;
    double rowHeight = 0;
    for (int root : forest.largestRoots(count)) {
      int[] members =
          IntStream.range(0, count)
              .map(at -> forest.upward[count - 1 - at])
              .filter(vertex -> roots[vertex] == root)
              .toArray();
      PlanePoints tree = new PlanePoints(members.length);
      Arrays.setAll(tree.x, at -> all.x[members[at]]);
      Arrays.setAll(tree.y, at -> all.y[members[at]]);
      relax(tree, distances(forest, members));
      layFlat(tree);
      makeRoom(tree);
      rowWidth = Math.max(rowWidth, tree.width());
      if (x > 0 && x + tree.width() > rowWidth) {
        x = 0;
        y += rowHeight + GAP;
        rowHeight = 0;
      }
      double left = Arrays.stream(tree.x).min().orElseThrow();
      double top = Arrays.stream(tree.y).min().orElseThrow();
      for (int at = 0; at < members.length; at++) {
        all.x[members[at]] = x + tree.x[at] - left;
        all.y[members[at]] = y + tree.y[at] - top;
      }
      x += tree.width() + GAP;
      rowHeight = Math.max(rowHeight, tree.height());
    }
    return all;
  }

  private static PlanePoints wedges(RootedForest forest) {
    PlanePoints points = new PlanePoints(forest.vertexCount());
    int[] leaves = forest.leafCounts();
    int[] first = forest.firstLeaves(leaves);
    int[] roots = forest.roots();
    for (int at = leaves.length - 1; at >= 0; at--) {
      int vertex = forest.upward[at];
      if (!forest.isRoot(vertex)) {
        // Short of a full turn, or a path would start straight and could never bend.
        double angle = 6 * (first[vertex] + leaves[vertex] / 2.0) / leaves[roots[vertex]];
        points.x[vertex] = points.x[forest.parent(vertex)] + StrictMath.cos(angle);
        points.y[vertex] = points.y[forest.parent(vertex)] + StrictMath.sin(angle);
      }
    }
    return points;
  }

  /** Returns how far apart any two members should be. Parents come first among them. */
  private static double[][] distances(RootedForest forest, int[] members) {
    double[][] distances = new double[members.length][members.length];
    int[] placeOf = new int[forest.vertexCount()];
    int[] degrees = forest.degrees();
    for (int at = 1; at < members.length; at++) {
      placeOf[members[at]] = at;
      int parent = forest.parent(members[at]);
      // A hub needs a wide circle for its neighbours.
      double edge = Math.max(1, (Math.sqrt(degrees[parent]) + Math.sqrt(degrees[members[at]])) / 3);
      for (int other = 0; other < at; other++) {
        distances[at][other] = distances[placeOf[parent]][other] + edge;
        distances[other][at] = distances[at][other];
      }
    }
    for (double[] row : distances) {
      Arrays.setAll(row, other -> StrictMath.pow(row[other], STRAIGHTNESS));
    }
    return distances;
  }

  private static void relax(PlanePoints points, double[][] distances) {
    for (int round = 0; round < ROUNDS && distances.length > 1; round++) {
      for (int point = 0; point < distances.length; point++) {
        settle(points, point, distances[point]);
      }
    }
  }

  /** Enlarges a bushy tree, and pushes apart the points that are still too close. */
  private static void makeRoom(PlanePoints points) {
    int count = points.x.length;
    double longest = Math.max(1, Math.max(points.width(), points.height()));
    double scale = Math.max(1, Math.sqrt(AREA_A_POINT * (count - 1)) / longest);
    Arrays.setAll(points.x, at -> points.x[at] * scale);
    Arrays.setAll(points.y, at -> points.y[at] * scale);
    for (int round = 0; round < PARTING_ROUNDS; round++) {
      for (int point = 0; point < count; point++) {
        part(points, point);
      }
    }
  }

  private static void part(PlanePoints points, int point) {
    for (int other = 0; other < point; other++) {
      double distance = points.distance(point, other);
      if (distance < CLEARANCE && distance > 0) {
        double push = (CLEARANCE - distance) / distance / 2;
        double x = push * (points.x[point] - points.x[other]);
        double y = push * (points.y[point] - points.y[other]);
        points.x[point] += x;
        points.y[point] += y;
        points.x[other] -= x;
        points.y[other] -= y;
      }
    }
  }

  /** Moves a point to the weighted mean of where each other point would have it. */
  private static void settle(PlanePoints points, int point, double[] distances) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int other = 0; other < distances.length; other++) {
      if (other != point) {
        double length = distances[other];
        double weight = 1 / (length * length);
        double stretch = length / Math.max(points.distance(point, other), 1e-9);
        x += weight * (points.x[other] + stretch * (points.x[point] - points.x[other]));
        y += weight * (points.y[other] + stretch * (points.y[point] - points.y[other]));
        total += weight;
      }
    }
    points.x[point] = x / total;
    points.y[point] = y / total;
  }

  /** Turns the points until their main axis is level. */
  private static void layFlat(PlanePoints points) {
    double meanX = Arrays.stream(points.x).average().orElseThrow();
    double meanY = Arrays.stream(points.y).average().orElseThrow();
    double skew = 0;
    double spread = 0;
    for (int at = 0; at < points.x.length; at++) {
      double x = points.x[at] - meanX;
      double y = points.y[at] - meanY;
      skew += 2 * x * y;
      spread += x * x - y * y;
    }
    double angle = StrictMath.atan2(skew, spread) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int at = 0; at < points.x.length; at++) {
      double x = points.x[at];
      points.x[at] = x * cos + points.y[at] * sin;
      points.y[at] = points.y[at] * cos - x * sin;
    }
  }
}
