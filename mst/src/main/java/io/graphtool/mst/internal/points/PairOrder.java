package io.graphtool.mst.internal.points;

import java.util.function.DoubleUnaryOperator;

/**
 * The strict order of pairs: by distance, and then as {@link Pairs} compare. The searches work on
 * keys, which rise with the distance and are cheaper, as its square is. Two keys that are nearly
 * equal may round to one distance, so only for those is the distance worked out.
 */
final class PairOrder {
  /** For keys that are the distances themselves, which may be negative. */
  static final PairOrder OF_DISTANCES = new PairOrder(DoubleUnaryOperator.identity(), 1);

  /** A square root halves a relative difference, so keys this far apart still differ after it. */
  private static final double ROUNDING_MARGIN = 1 + 0x1p-46;

  private final DoubleUnaryOperator distanceOfKey;
  private final double margin;

  private PairOrder(DoubleUnaryOperator distanceOfKey, double margin) {
    this.distanceOfKey = distanceOfKey;
    this.margin = margin;
  }

  /** The function must never fall, and must rise at least as fast as a square root. */
  static PairOrder ofSquares(DoubleUnaryOperator distanceOfKey) {
    return new PairOrder(distanceOfKey, ROUNDING_MARGIN);
  }

  double distance(double key) {
    return distanceOfKey.applyAsDouble(key);
  }

  /** Returns a bound above which every key has a greater distance than this one. */
  double ceiling(double key) {
    return key * margin + Double.MIN_NORMAL;
  }

  /** Returns a bound below which every key has a smaller distance than this one. */
  double floor(double key) {
    return key * (2 - margin) - Double.MIN_NORMAL;
  }

  boolean precedes(double key, long pair, double otherKey, long otherPair) {
    if (key < floor(otherKey)) {
      return true;
    }
    return key <= ceiling(otherKey) && precedesInNearTie(key, pair, otherKey, otherPair);
  }

  private boolean precedesInNearTie(double key, long pair, double otherKey, long otherPair) {
    boolean tie = key == otherKey || distance(key) == distance(otherKey);
    return tie ? pair < otherPair : key < otherKey;
  }
}
