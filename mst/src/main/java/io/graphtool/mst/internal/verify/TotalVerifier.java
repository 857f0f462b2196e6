package io.graphtool.mst.internal.verify;

import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Workers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Adds a forest's weights up again: integers exactly, and doubles to within their rounding. */
public final class TotalVerifier {
  private static final int GRAIN = 1 << 13;

  private BigInteger exact = BigInteger.ZERO;
  private double rounded;
  private double magnitude;

  private TotalVerifier() {}

  /**
   * Throws {@link IllegalStateException} unless the edges add up to the total.
   *
   * @param exactTotal null if the forest's weights are doubles
   */
  public static void verify(
      Weights weights,
      int[] edges,
      @Nullable BigInteger exactTotal,
      double total,
      Workers workers) {
    TotalVerifier sum = new TotalVerifier();
    workers.forEachRangeInOrder(
        edges.length, GRAIN, (worker, from, to) -> sum.add(weights, edges, from, to));
    if (weights.isIntegral() && exactTotal != null && !sum.exact.equals(exactTotal)) {
      throw wrongTotal(sum.exact);
    }
    if (Math.abs(sum.rounded - total) > 2.0 * edges.length * Math.ulp(sum.magnitude)) {
      throw wrongTotal(sum.rounded);
    }
  }

  private void add(Weights weights, int[] edges, int from, int to) {
    // The halves of a range's integers add up without overflow.
    long upperHalves = 0;
    long lowerHalves = 0;
    for (int i = from; i < to; i++) {
      long integer = weights.isIntegral() ? weights.getLong(edges[i]) : 0;
      upperHalves += integer >> Integer.SIZE;
      lowerHalves += Integer.toUnsignedLong((int) integer);
      rounded += weights.getDouble(edges[i]);
      magnitude += Math.abs(weights.getDouble(edges[i]));
    }
    exact =
        exact
            .add(BigInteger.valueOf(upperHalves).shiftLeft(Integer.SIZE))
            .add(BigInteger.valueOf(lowerHalves));
  }

  private static IllegalStateException wrongTotal(Number sum) {
    return new IllegalStateException("the forest's total is wrong: its edges add up to " + sum);
  }
}
