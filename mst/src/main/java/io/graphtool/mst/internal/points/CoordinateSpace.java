package io.graphtool.mst.internal.points;

import java.util.Arrays;

/** Points with finite coordinates, one point after another in an array, under a {@link Norm}. */
public final class CoordinateSpace extends Space {
  /** The JIT unrolls a loop by the lengths that it has seen, so short ones must not reach it. */
  private static final int MIN_POINTS_TO_VECTORISE = 64;

  final double[] coordinates;

  /** At least 2. */
  final int dimensions;

  final Norm norm;

  CoordinateSpace(double[] coordinates, int dimensions, Norm norm, PairOrder order) {
    super(coordinates.length / dimensions, order);
    this.coordinates = dimensions == 1 ? onFirstAxis(coordinates) : coordinates;
    this.dimensions = Math.max(dimensions, 2);
    this.norm = norm;
  }

  private static double[] onFirstAxis(double[] line) {
    double[] plane = new double[Math.multiplyExact(2, line.length)];
    for (int point = 0; point < line.length; point++) {
      plane[2 * point] = line[point];
    }
    return plane;
  }

  @Override
  double key(int point, int other) {
    return norm.key(coordinates, point * dimensions, coordinates, other * dimensions, dimensions);
  }

  double coordinate(int point, int axis) {
    return coordinates[point * dimensions + axis];
  }

  boolean coincide(int point, int other) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (coordinate(point, axis) != coordinate(other, axis)) {
        return false;
      }
    }
    return true;
  }

  /** Returns some of the points, numbered in the order given. */
  CoordinateSpace select(int[] points) {
    double[] chosen = new double[points.length * dimensions];
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(coordinates, points[i] * dimensions, chosen, i * dimensions, dimensions);
    }
    return new CoordinateSpace(chosen, dimensions, norm, order);
  }

  @Override
  Block block(int[] members) {
    return members.length < MIN_POINTS_TO_VECTORISE ? super.block(members) : new Columns(members);
  }

  /** One array an axis, with axes of zeros to fill the last pass. */
  private final class Columns implements Block {
    private final double[][] columns;

    Columns(int[] members) {
      int passes = (dimensions - 1) / Norm.AXES_A_PASS + 1;
      columns = new double[passes * Norm.AXES_A_PASS][members.length];
      for (int i = 0; i < members.length; i++) {
        for (int axis = 0; axis < dimensions; axis++) {
          columns[axis][i] = coordinate(members[i], axis);
        }
      }
    }

    @Override
    public void keysFrom(int[] points, int from, int to, double[][] keys) {
      double[][] rows = new double[to - from][columns.length];
      for (int row = 0; row < rows.length; row++) {
        System.arraycopy(coordinates, points[from + row] * dimensions, rows[row], 0, dimensions);
        Arrays.fill(keys[row], 0, columns[0].length, 0);
      }
      // The columns of a pass stay in the first-level cache while all the points use them.
      for (int axis = 0; axis < columns.length; axis += Norm.AXES_A_PASS) {
        for (int row = 0; row < rows.length; row++) {
          norm.addAxes(keys[row], columns, rows[row], axis);
        }
      }
    }
  }
}
