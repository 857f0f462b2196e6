package io.graphtool.core.internal.graph;

/** Tests that give a bit instead of taking a branch, for outcomes that cannot be predicted. */
public final class Bits {
  private Bits() {}

  /** Returns 1 if two numbers, neither negative, are equal, and else 0. */
  public static long ifEqual(int first, int second) {
    return ((first ^ second) - 1L) >>> 63;
  }

  /** Returns 1 if the first number is less than the second, and else 0. */
  public static long ifLess(long first, long second) {
    // The sign of half the difference, which cannot overflow.
    return (((first ^ second) >> 1) - (~first & second)) >>> 63;
  }

  /** Returns a bit for each of the 64 entries from {@code first} on that has the value. */
  public static long whereEqual(int[] entries, int first, int value) {
    long bits = 0;
    for (int bit = 0, end = Math.min(Long.SIZE, entries.length - first); bit < end; bit++) {
      bits |= ifEqual(entries[first + bit], value) << bit;
    }
    return bits;
  }
}
