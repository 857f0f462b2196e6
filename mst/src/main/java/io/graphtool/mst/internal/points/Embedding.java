package io.graphtool.mst.internal.points;

import io.graphtool.mst.InvalidPointException;
import io.graphtool.mst.Metric;

/**
 * Turns each metric into a {@link Norm} on coordinates. The cosine and the great-circle distance
 * both rise with the straight distance between unit vectors, so the searches need not know them.
 */
public final class Embedding {
  /** The mean radius that the International Union of Geodesy and Geophysics defines. */
  private static final double EARTH_RADIUS_KM = 6371.0088;

  /** Two unequal coordinates of this size differ by 2^-502 or more, whose square is normal. */
  private static final double MIN_SQUARABLE = 0x1p-450;

  /** The squares of 2^31 differences between coordinates of this size have a finite sum. */
  private static final double MAX_SQUARABLE = 0x1p490;

  private Embedding() {}

  /** Checks the points, and copies their coordinates only if the metric changes them. */
  public static CoordinateSpace of(double[] coordinates, int dimensions, Metric metric) {
    boolean squarable = checkFinite(coordinates, dimensions);
    return switch (metric) {
      case EUCLIDEAN ->
          squarable
              ? squares(coordinates, dimensions, PairOrder.ofSquares(Math::sqrt))
              : new CoordinateSpace(
                  coordinates, dimensions, Norm.HYPOTENUSE, PairOrder.OF_DISTANCES);
      case MANHATTAN ->
          new CoordinateSpace(
              coordinates, dimensions, Norm.SUM_OF_MAGNITUDES, PairOrder.OF_DISTANCES);
      // For unit vectors, |u - v|^2 = 2 - 2 cos. Unlike 1 - cos, it is accurate at small angles.
      case COSINE ->
          squares(
              directions(coordinates, dimensions), dimensions, PairOrder.ofSquares(key -> key / 2));
      case HAVERSINE ->
          squares(onSphere(coordinates, dimensions), 3, PairOrder.ofSquares(Embedding::kilometres));
    };
  }

  private static CoordinateSpace squares(double[] coordinates, int dimensions, PairOrder order) {
    return new CoordinateSpace(coordinates, dimensions, Norm.SUM_OF_SQUARES, order);
  }

  /** Returns whether differences can be squared without overflow or underflow. */
  private static boolean checkFinite(double[] coordinates, int dimensions) {
    boolean squarable = true;
    for (int i = 0; i < coordinates.length; i++) {
      double size = Math.abs(coordinates[i]);
      if (!(size <= MAX_SQUARABLE) || (size < MIN_SQUARABLE && size != 0)) {
        squarable = false;
        if (!Double.isFinite(size)) {
          throw new InvalidPointException(i / dimensions, "has the coordinate " + coordinates[i]);
        }
      }
    }
    return squarable;
  }

  private static double[] directions(double[] coordinates, int dimensions) {
    double[] units = new double[coordinates.length];
    for (int start = 0; start < units.length; start += dimensions) {
      normalise(coordinates, units, start, dimensions);
    }
    return units;
  }

  /** Dividing by the largest coordinate first avoids overflow, and makes multiples coincide. */
  private static void normalise(double[] coordinates, double[] units, int start, int dimensions) {
    int end = start + dimensions;
    double largest = 0;
    for (int i = start; i < end; i++) {
      largest = Math.max(largest, Math.abs(coordinates[i]));
    }
    if (largest == 0) {
      throw new InvalidPointException(
          start / dimensions, "is all zeros, so it has no direction and no cosine distance");
    }
    double squares = 0;
    for (int i = start; i < end; i++) {
      units[i] = coordinates[i] / largest;
      squares += units[i] * units[i];
    }
    double length = Math.sqrt(squares);
    for (int i = start; i < end; i++) {
      units[i] = squarable(units[i] / length);
    }
  }

  /** Rounds the least parts of a unit vector to 0, so that only equal points have the key 0. */
  private static double squarable(double part) {
    return Math.abs(part) < MIN_SQUARABLE ? 0 : part;
  }

  private static double[] onSphere(double[] degrees, int dimensions) {
    if (dimensions != 2) {
      throw new IllegalArgumentException(
          "haversine needs 2 coordinates, latitude and longitude, not " + dimensions);
    }
    double[] units = new double[Math.multiplyExact(degrees.length / 2, 3)];
    for (int point = 0; point < degrees.length / 2; point++) {
      double latitude = checkAngle(point, "latitude", degrees[2 * point], 90);
      double longitude = checkAngle(point, "longitude", degrees[2 * point + 1], 360);
      double fromAxis = sine(latitude, 1);
      units[3 * point] = squarable(fromAxis * sine(longitude, 1));
      units[3 * point + 1] = squarable(fromAxis * sine(longitude, 0));
      units[3 * point + 2] = squarable(sine(latitude, 0));
    }
    return units;
  }

  private static double checkAngle(int point, String name, double degrees, int limit) {
    if (Math.abs(degrees) > limit) {
      throw new InvalidPointException(
          point, "has the %s %s, outside -%d to %d degrees".formatted(name, degrees, limit, limit));
    }
    return degrees;
  }

  /**
   * Returns the sine of an angle plus some quarter turns. The angle is reduced in degrees, which is
   * exact, so that 180 and -180 are one meridian and each pole is one point.
   */
  private static double sine(double degrees, int quarterTurns) {
    int quarters = (int) Math.rint(degrees / 90);
    double rest = Math.toRadians(degrees - 90 * quarters);
    int quadrant = (quarters + quarterTurns) & 3;
    double size = quadrant % 2 == 0 ? StrictMath.sin(rest) : StrictMath.cos(rest);
    return quadrant < 2 ? size : -size;
  }

  private static double kilometres(double squaredChord) {
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(Math.sqrt(squaredChord) / 2, 1));
  }
}
