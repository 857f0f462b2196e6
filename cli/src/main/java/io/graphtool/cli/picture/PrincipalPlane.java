package io.graphtool.cli.picture;

import java.util.Arrays;
import java.util.Random;

/** The plane in which points are spread the most, by power iteration on a sample of them. */
final class PrincipalPlane {
  private static final int MAX_SAMPLE = 2_000;

  /** Where two axes have so similar a variance that this is too few, either serves a picture. */
  private static final int ITERATIONS = 50;

  private final double[] coordinates;
  private final int dimensions;
  private final boolean directionsOnly;

  /** Coordinates are divided by this, so that no square overflows. */
  private final double scale;

  private final double[] centre;
  private final double[][] axes = new double[2][];
  private final double shareOfVariance;

  PrincipalPlane(double[] coordinates, int dimensions, boolean directionsOnly) {
    this.coordinates = coordinates;
    this.dimensions = dimensions;
    this.directionsOnly = directionsOnly;
    scale = largest(0, coordinates.length);
    centre = new double[dimensions];
    int count = coordinates.length / dimensions;
    Random random = new Random(0);
    double[][] sample = new double[Math.min(count, MAX_SAMPLE)][];
    Arrays.setAll(sample, i -> vector(count > MAX_SAMPLE ? random.nextInt(count) : i));
    for (double[] vector : sample) {
      addMultiple(centre, 1.0 / sample.length, vector);
    }
    for (double[] vector : sample) {
      addMultiple(vector, -1, centre);
    }
    double variance = sumOfSquares(sample);
    axes[0] = removeMainAxis(sample, random);
    axes[1] = removeMainAxis(sample, random);
    shareOfVariance = variance == 0 ? 1 : 1 - sumOfSquares(sample) / variance;
  }

  double position(int point, int axis) {
    double[] vector = vector(point);
    addMultiple(vector, -1, centre);
    return dot(vector, axes[axis]);
  }

  double shareOfVariance() {
    return shareOfVariance;
  }

  private double[] vector(int point) {
    int start = point * dimensions;
    double divisor = directionsOnly ? largest(start, start + dimensions) : scale;
    double[] vector = new double[dimensions];
    Arrays.setAll(vector, axis -> coordinates[start + axis] / divisor);
    return directionsOnly ? unit(vector) : vector;
  }

  private double largest(int from, int to) {
    double largest = Double.MIN_VALUE;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Math.abs(coordinates[i]));
    }
    return largest;
  }

  /** Returns the axis of the greatest variance, and takes its part out of every vector. */
  private double[] removeMainAxis(double[][] sample, Random random) {
    double[] axis = random.doubles(dimensions).toArray();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] next = new double[dimensions];
      for (double[] vector : sample) {
        addMultiple(next, dot(vector, axis), vector);
      }
      axis = unit(next);
    }
    for (double[] vector : sample) {
      addMultiple(vector, -dot(vector, axis), axis);
    }
    return axis;
  }

  private static double[] unit(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, axis -> length == 0 ? 0 : vector[axis] / length);
    return vector;
  }

  private static double sumOfSquares(double[][] vectors) {
    return Arrays.stream(vectors).mapToDouble(vector -> dot(vector, vector)).sum();
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int axis = 0; axis < first.length; axis++) {
      sum += first[axis] * second[axis];
    }
    return sum;
  }

  private static void addMultiple(double[] sum, double factor, double[] vector) {
    for (int axis = 0; axis < sum.length; axis++) {
      sum[axis] += factor * vector[axis];
    }
  }
}
