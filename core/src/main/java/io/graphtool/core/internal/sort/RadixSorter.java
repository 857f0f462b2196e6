package io.graphtool.core.internal.sort;

import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;

/**
 * Parallel radix sort, least significant digit first, with a second array as scratch space. It
 * passes only over the bits in which the keys differ. Callers keep a position in the low 31 bits;
 * when those arrive in order they need no pass either, since every pass is stable.
 */
public final class RadixSorter implements LongSorter {
  /** Wider digits scatter to more cache lines than the first two cache levels hold. */
  private static final int MAX_DIGIT_BITS = 11;

  private static final long POSITION_BITS = Integer.MAX_VALUE;

  /** Fewer keys take less time to compare than the counters of the passes take to add up. */
  private static final int COMPARISON_SORT_LIMIT = 256;

  private static final int CHUNK = 1 << 16;

  @Override
  public void sort(long[] keys, Workers workers) {
    if (keys.length <= COMPARISON_SORT_LIMIT) {
      Arrays.sort(keys);
      return;
    }
    long unsorted = unsortedBits(keys, workers);
    if (unsorted == 0) {
      return;
    }
    int lowest = Long.numberOfTrailingZeros(unsorted);
    int width = Long.SIZE - Long.numberOfLeadingZeros(unsorted) - lowest;
    int passCount = (width - 1) / MAX_DIGIT_BITS + 1;
    int digitBits = (width - 1) / passCount + 1;

    long[] from = keys;
    long[] to = new long[keys.length];
    for (int pass = 0; pass < passCount; pass++) {
      new Pass(from, to, lowest + pass * digitBits, (1 << digitBits) - 1).run(workers);
      long[] sorted = to;
      to = from;
      from = sorted;
    }
    if (from != keys) {
      long[] sorted = from;
      workers.forEachRange(
          keys.length,
          CHUNK,
          (worker, start, end) -> System.arraycopy(sorted, start, keys, start, end - start));
    }
  }

  private static long unsortedBits(long[] keys, Workers workers) {
    long[] differing = new long[workers.threadCount()];
    long[] descents = new long[workers.threadCount()];
    workers.forEachRange(
        keys.length,
        CHUNK,
        (worker, start, end) -> {
          long differences = 0;
          long steps = 0;
          for (int i = Math.max(start, 1); i < end; i++) {
            differences |= keys[i] ^ keys[i - 1];
            steps |= (keys[i] & POSITION_BITS) - (keys[i - 1] & POSITION_BITS);
          }
          differing[worker] |= differences;
          descents[worker] |= steps;
        });
    boolean positionsAscend = union(descents) >= 0;
    return positionsAscend ? union(differing) & ~POSITION_BITS : union(differing);
  }

  private static long union(long[] bitSets) {
    long union = 0;
    for (long bits : bitSets) {
      union |= bits;
    }
    return union;
  }

  /** A stable distribution by one digit. */
  private static final class Pass {
    private final long[] from;
    private final long[] to;
    private final int shift;
    private final int mask;

    Pass(long[] from, long[] to, int shift, int mask) {
      this.from = from;
      this.to = to;
      this.shift = shift;
      this.mask = mask;
    }

    void run(Workers workers) {
      int grain = workers.grain(CHUNK);
      int[][] slots = new int[workers.rangeCount(from.length, CHUNK)][];
      workers.forEachRange(
          from.length, CHUNK, (worker, start, end) -> slots[start / grain] = count(start, end));
      int next = 0;
      for (int digit = 0; digit <= mask; digit++) {
        for (int[] ofChunk : slots) {
          int count = ofChunk[digit];
          ofChunk[digit] = next;
          next += count;
        }
      }
      workers.forEachRange(
          from.length, CHUNK, (worker, start, end) -> scatter(start, end, slots[start / grain]));
    }

    private int[] count(int start, int end) {
      int[] counts = new int[mask + 1];
      for (int i = start; i < end; i++) {
        counts[digit(from[i])]++;
      }
      return counts;
    }

    private void scatter(int start, int end, int[] slots) {
      for (int i = start; i < end; i++) {
        long key = from[i];
        to[slots[digit(key)]++] = key;
      }
    }

    /** Flipping the sign bit puts the negative keys first. */
    private int digit(long key) {
      return (int) ((key ^ Long.MIN_VALUE) >>> shift) & mask;
    }
  }
}
