package io.graphtool.io.internal.scan;

import io.graphtool.io.internal.source.Bytes;

/**
 * Reads a run of decimal digits eight bytes at a time, with no branch on each digit. Length and
 * value are apart so that the processor can start on the next field while it multiplies.
 */
public final class Digits {
  /** The longest run that is counted. */
  public static final int MAX_LENGTH = 16;

  /** How many bytes {@link #others} looks at. */
  public static final int WINDOW = Long.SIZE;

  static final long ZEROS = 0x3030303030303030L;

  private static final long[] POWERS = new long[MAX_LENGTH + 1];

  static {
    POWERS[0] = 1;
    for (int exponent = 1; exponent < POWERS.length; exponent++) {
      POWERS[exponent] = 10 * POWERS[exponent - 1];
    }
  }

  private Digits() {}

  /** Returns how many digits start here, up to {@link #MAX_LENGTH}. */
  public static int length(byte[] bytes, int at) {
    int count = count(Bytes.word(bytes, at));
    return count < Long.BYTES ? count : Long.BYTES + count(Bytes.word(bytes, at + Long.BYTES));
  }

  /**
   * Returns a bit for each of {@link #WINDOW} bytes, which is set unless the byte is a digit. The
   * bits after a byte that is not ASCII may be wrong.
   */
  public static long others(byte[] bytes, int at) {
    return othersOfHalf(bytes, at) | othersOfHalf(bytes, at + 32) << 32;
  }

  private static long othersOfHalf(byte[] bytes, int at) {
    return others(Bytes.word(bytes, at))
        | others(Bytes.word(bytes, at + 8)) << 8
        | others(Bytes.word(bytes, at + 16)) << 16
        | others(Bytes.word(bytes, at + 24)) << 24;
  }

  /** The product gathers the top bits in the last byte. */
  private static long others(long word) {
    return (topBitsOfOthers(word) * 0x0002040810204081L) >>> 56;
  }

  /** Returns the value of 1 to {@link #MAX_LENGTH} digits. */
  public static long value(byte[] bytes, int at, int length) {
    if (length <= Long.BYTES) {
      return decode(bytes, at, length);
    }
    int more = length - Long.BYTES;
    return decode(bytes, at, Long.BYTES) * POWERS[more] + decode(bytes, at + Long.BYTES, more);
  }

  /** Returns a number with some more digits, perhaps none, written after it. */
  static long append(long number, byte[] bytes, int at, int length) {
    return length == 0 ? number : number * POWERS[length] + value(bytes, at, length);
  }

  /** Counts the leading digits. */
  private static int count(long word) {
    return Long.numberOfTrailingZeros(topBitsOfOthers(word)) >>> 3;
  }

  /** Adding 0x76 lifts any value above 9 into its top bit; only a byte past ASCII carries. */
  private static long topBitsOfOthers(long word) {
    long digits = word ^ ZEROS;
    return ((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L;
  }

  private static long decode(byte[] bytes, int at, int count) {
    return decode((Bytes.word(bytes, at) ^ ZEROS) << -(count << 3));
  }

  /** Joins neighbours into pairs, the pairs into fours, and those into eight digits. */
  static long decode(long aligned) {
    long pairs = ((aligned * (1 + (10 << 8))) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * (1 + (10_000L << 32))) >>> 32;
  }
}
