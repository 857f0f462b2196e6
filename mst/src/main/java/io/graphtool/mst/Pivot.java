package io.graphtool.mst;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The border between light and heavy edges. Light are those with a smaller key, and those with this
 * key in the words up to {@code lastWord}: so equal weights split as well as distinct ones.
 */
record Pivot(long key, int lastWord) {
  static final int SAMPLE_SIZE = 4096;

  /** Estimates the pivot that makes {@code lightCount} of the edges light, and one at the least. */
  static Pivot sample(BitVector edges, int edgeCount, long lightCount, EdgeOrder order) {
    int[] sample = stratifiedSample(edges, edgeCount);
    long[] keys = new long[sample.length];
    for (int i = 0; i < sample.length; i++) {
      keys[i] = order.key(sample[i]);
    }
    Arrays.sort(keys);
    int rank = (int) (lightCount * sample.length / edgeCount);
    int equalsBefore = 0;
    while (equalsBefore < rank && keys[rank - equalsBefore - 1] == keys[rank]) {
      equalsBefore++;
    }
    int index = 0;
    while (order.key(sample[index]) != keys[rank] || equalsBefore-- > 0) {
      index++;
    }
    return new Pivot(keys[rank], sample[index] >> 6);
  }

  /** Draws one edge from each of equal shares, so the sample ascends. */
  private static int[] stratifiedSample(BitVector edges, int edgeCount) {
    int[] sample = new int[Math.min(SAMPLE_SIZE, edgeCount)];
    SplittableRandom random = new SplittableRandom(edgeCount);
    int word = 0;
    int edgesBefore = 0;
    for (int i = 0; i < sample.length; i++) {
      int wanted =
          (int) ((long) i * edgeCount / sample.length) + random.nextInt(edgeCount / sample.length);
      while (edgesBefore + Long.bitCount(edges.word(word)) <= wanted) {
        edgesBefore += Long.bitCount(edges.word(word++));
      }
      long bits = edges.word(word);
      for (int skipped = edgesBefore; skipped < wanted; skipped++) {
        bits &= bits - 1;
      }
      sample[i] = BitVector.lowest(word, bits);
    }
    return sample;
  }

  /**
   * Moves the light edges out of {@code edges}, into a set of their own. It widens the range by
   * their keys while those are in the cache.
   */
  BitVector takeLightEdges(BitVector edges, EdgeOrder order, KeyRange range, Workers workers) {
    BitVector light = edges.emptyCopy();
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            long heavy = heavyAmong(word, edges.word(word), order);
            light.setWord(word, edges.word(word) ^ heavy);
            edges.setWord(word, heavy);
          }
          range.widen(light, from, to);
        });
    return light;
  }

  private long heavyAmong(int word, long edges, EdgeOrder order) {
    boolean equalsAreLight = word <= lastWord;
    if (!equalsAreLight && key == Long.MIN_VALUE) {
      return edges;
    }
    long heaviestLight = equalsAreLight ? key : key - 1;
    long heavy = 0;
    if (edges == -1) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        heavy |= (signIfLess(heaviestLight, order.key((word << 6) + bit)) >>> 63) << bit;
      }
      return heavy;
    }
    for (long bits = edges; bits != 0; bits &= bits - 1) {
      long isHeavy = signIfLess(heaviestLight, order.key(BitVector.lowest(word, bits))) >> 63;
      heavy |= isHeavy & Long.lowestOneBit(bits);
    }
    return heavy;
  }

  /** Negative exactly if {@code a < b}: half the difference, which cannot overflow. No branch. */
  private static long signIfLess(long a, long b) {
    return ((a ^ b) >> 1) - (~a & b);
  }
}
