package io.graphtool.mst.internal.points;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.mst.Metric;
import io.graphtool.mst.SpanningForest;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Point sets that are hard for a search, most of them by their ties. */
enum PointShape {
  UNIFORM,
  CLUSTERS,
  LATTICE,
  /** Its squares differ in their last bits, and their roots often do not. */
  DECIMAL_LATTICE,
  LINE,
  ALL_EQUAL,
  FEW_PLACES,
  HUGE,
  TINY,
  MIXED_SCALES,
  /** So far apart that all distances between the two groups round to one. */
  TWO_DISTANT_GROUPS,
  DOUBLING;

  double[] coordinates(int count, int dimensions, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = (int) Math.ceil(Math.pow(count, 1.0 / dimensions));
    double[] coordinates = new double[count * dimensions];
    for (int point = 0; point < count; point++) {
      int group = random.nextInt(12);
      double along = random.nextInt(count);
      for (int axis = 0; axis < dimensions; axis++) {
        double any = random.nextDouble(-1, 1);
        coordinates[point * dimensions + axis] =
            switch (this) {
              case UNIFORM -> any;
              case CLUSTERS -> Math.sin(group * (axis + 1.0)) + any * Math.pow(0.3, 3 + group);
              case LATTICE -> 1 + Math.floor(point / Math.pow(side, axis)) % side;
              case DECIMAL_LATTICE -> 0.1 * (1 + random.nextInt(side + 2));
              case LINE -> 1 + along * (axis + 1);
              case ALL_EQUAL -> 7;
              case FEW_PLACES ->
                  axis == 0 ? 1 + group % 3 : Math.copySign(Math.floor(group / 3.0), any);
              case HUGE -> any * Double.MAX_VALUE;
              case TINY -> any * 1e-310;
              case MIXED_SCALES -> any * (group < 6 ? 1e200 : 1e-200);
              case TWO_DISTANT_GROUPS -> any + (axis == 0 && group < 6 ? 1e20 : 0);
              case DOUBLING -> Math.scalb(1 + any / 4, (int) along % 400);
            };
      }
    }
    return coordinates;
  }

  /** On the globe, whole numbers land on the poles and on both sides of the date line. */
  CoordinateSpace space(int count, int dimensions, Metric metric, long seed) {
    if (metric != Metric.HAVERSINE) {
      return Embedding.of(coordinates(count, dimensions, seed), dimensions, metric);
    }
    double[] degrees = coordinates(count, 2, seed);
    for (int i = 0; i < degrees.length; i++) {
      double limit = i % 2 == 0 ? 90 : 180;
      degrees[i] = Math.copySign(limit - Math.abs(degrees[i] % 13) * limit / 12 % limit, i % 3 - 1);
    }
    return Embedding.of(degrees, 2, metric);
  }

  /** Returns the tree that the kernel for graphs finds among all pairs. */
  static EdgeList treeOfAllPairs(Space space) {
    int count = (int) Pairs.count(space.size());
    int[] sources = new int[count];
    int[] targets = new int[count];
    double[] weights = new double[count];
    for (int source = 0, edge = 0; source < space.size(); source++) {
      for (int target = source + 1; target < space.size(); target++, edge++) {
        sources[edge] = source;
        targets[edge] = target;
        weights[edge] = space.distance(source, target);
      }
    }
    return SpanningForest.minimum(EdgeList.of(space.size(), sources, targets, Weights.of(weights)))
        .toEdgeList();
  }

  static List<String> spelled(EdgeList edges) {
    List<String> lines = new ArrayList<>();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      lines.add(
          edges.source(edge) + " " + edges.target(edge) + " " + edges.weights().getDouble(edge));
    }
    return lines;
  }
}
