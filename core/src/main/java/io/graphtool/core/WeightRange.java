package io.graphtool.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * The weights from a least to a greatest, both included. The pairs with a score of 0.9 or more form
 * these groups:
 *
 * <pre>{@code
 * ConnectedComponents.of(WeightRange.ALL.atLeast(0.9).select(pairs));
 * }</pre>
 *
 * <p>Integer weights are compared with a bound exactly, and doubles with the double nearest to it.
 * The two zeros are equal, and NaN is above every bound. Immutable and thread-safe.
 */
public final class WeightRange {
  /** Contains every weight. */
  public static final WeightRange ALL =
      new WeightRange(Double.NEGATIVE_INFINITY, Double.NaN, Long.MIN_VALUE, Long.MAX_VALUE);

  /** Beyond every long, and still small enough to be rounded quickly. */
  private static final double HUGE = 0x1p64;

  private final double least;
  private final double greatest;
  private final long leastInteger;
  private final long greatestInteger;

  private WeightRange(double least, double greatest, long leastInteger, long greatestInteger) {
    this.least = least;
    this.greatest = greatest;
    this.leastInteger = leastInteger;
    this.greatestInteger = greatestInteger;
  }

  /**
   * Returns the part of this range from a weight up.
   *
   * @throws IllegalArgumentException if the bound is NaN
   */
  public WeightRange atLeast(Number bound) {
    return within(
        Math.max(least, nearestDouble(bound)),
        greatest,
        round(bound, RoundingMode.CEILING).max(BigInteger.valueOf(leastInteger)),
        BigInteger.valueOf(greatestInteger));
  }

  /**
   * Returns the part of this range up to a weight.
   *
   * @throws IllegalArgumentException if the bound is NaN
   */
  public WeightRange atMost(Number bound) {
    return within(
        least,
        greatest < nearestDouble(bound) ? greatest : nearestDouble(bound),
        BigInteger.valueOf(leastInteger),
        round(bound, RoundingMode.FLOOR).min(BigInteger.valueOf(greatestInteger)));
  }

  private static WeightRange within(double least, double greatest, BigInteger from, BigInteger to) {
    return from.compareTo(to) <= 0
        ? new WeightRange(least, greatest, from.longValueExact(), to.longValueExact())
        : new WeightRange(least, greatest, Long.MAX_VALUE, Long.MIN_VALUE);
  }

  private static double nearestDouble(Number bound) {
    if (Double.isNaN(bound.doubleValue())) {
      throw new IllegalArgumentException("NaN is no bound for weights");
    }
    return bound.doubleValue() + 0.0;
  }

  private static BigInteger round(Number bound, RoundingMode mode) {
    double nearest = nearestDouble(bound);
    BigDecimal exact;
    if (bound instanceof Long || bound instanceof BigInteger || bound instanceof BigDecimal) {
      boolean moderate = nearest != 0 && Math.abs(nearest) < HUGE;
      exact = moderate ? new BigDecimal(bound.toString()) : clamped(nearest);
    } else {
      exact = clamped(nearest);
    }
    return exact.setScale(0, mode).toBigIntegerExact();
  }

  private static BigDecimal clamped(double value) {
    return new BigDecimal(Math.max(-HUGE, Math.min(value, HUGE)));
  }

  /** Returns whether the weight at a position lies in this range. */
  public boolean contains(Weights weights, int edge) {
    if (weights.isIntegral()) {
      long weight = weights.getLong(edge);
      return leastInteger <= weight && weight <= greatestInteger;
    }
    double weight = weights.getDouble(edge);
    return !(weight < least) && (weight <= greatest || Double.isNaN(greatest));
  }

  /** Returns all the vertices, with a copy of the edges whose weights lie in this range. */
  public EdgeList select(EdgeList graph) {
    int count = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      count += contains(graph.weights(), edge) ? 1 : 0;
    }
    int[] positions = new int[count];
    for (int edge = 0, next = 0; next < count; edge++) {
      positions[next] = edge;
      next += contains(graph.weights(), edge) ? 1 : 0;
    }
    return graph.select(positions);
  }
}
