package io.graphtool.io.internal.scan;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a decimal to the nearest double, by Clinger's exact path or else by Eisel and Lemire's
 * product with a truncated power of ten. Where that cannot prove the rounding, it says so.
 */
final class Doubles {
  private static final int MAX_EXPONENT = 300;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Filled on demand. The race is harmless: an entry is immutable, and any copy is as good. */
  private static final @Nullable Power[] POWERS = new Power[2 * MAX_EXPONENT + 1];

  /** A power of ten, rounded down to {@code bits * 2^scale} with the top bit set. */
  private record Power(long bits, int scale) {}

  private Doubles() {}

  /** Returns the double nearest to {@code digits * 10^exponent}, or NaN. Digits are unsigned. */
  static double nearest(long digits, int exponent) {
    if (digits >>> 53 == 0 && Math.abs(exponent) < EXACT_POWERS.length) {
      double exact = (double) digits;
      return exponent < 0 ? exact / EXACT_POWERS[-exponent] : exact * EXACT_POWERS[exponent];
    }
    if (digits == 0) {
      return 0;
    }
    return Math.abs(exponent) > MAX_EXPONENT ? Double.NaN : byProduct(digits, power(exponent));
  }

  private static double byProduct(long digits, Power power) {
    int shift = Long.numberOfLeadingZeros(digits);
    long normal = digits << shift;
    // Both factors have their top bit set, so this is the high half of the unsigned product.
    long high = Math.multiplyHigh(normal, power.bits) + normal + power.bits;
    int dropped = high < 0 ? 11 : 10;
    long half = 1L << (dropped - 1);
    long rest = high & (2 * half - 1);
    // The true product is less than two units above, so only these two could round either way.
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long significand = (high >>> dropped) + (rest > half ? 1 : 0);
    return Math.scalb((double) significand, power.scale + Long.SIZE + dropped - shift);
  }

  private static Power power(int exponent) {
    Power power = POWERS[exponent + MAX_EXPONENT];
    if (power == null) {
      BigInteger ten = BigInteger.TEN.pow(Math.abs(exponent));
      int scale = exponent >= 0 ? ten.bitLength() - Long.SIZE : -ten.bitLength() - 63;
      BigInteger bits =
          exponent >= 0 ? ten.shiftRight(scale) : BigInteger.ONE.shiftLeft(-scale).divide(ten);
      power = new Power(bits.longValue(), scale);
      POWERS[exponent + MAX_EXPONENT] = power;
    }
    return power;
  }
}
