package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/** Bounds on a set's keys, and the bits in which they may differ. */
public final class KeyRange {
  private final EdgeOrder order;
  long lowest = Long.MAX_VALUE;
  long highest = Long.MIN_VALUE;
  private long setInAny;
  private long setInAll = -1;

  /** Starts as the range of no edge; or for ints as theirs, which costs no pass over the edges. */
  public KeyRange(EdgeOrder order) {
    this.order = order;
    if (order.hasIntKeys()) {
      include(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 0);
    }
  }

  public static KeyRange of(BitVector edges, EdgeOrder order, Workers workers) {
    KeyRange whole = new KeyRange(order);
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> whole.widen(edges, from, to));
    return whole;
  }

  public long differingBits() {
    return setInAny ^ setInAll;
  }

  /** Takes in the edges of some words. Threads may do so together. */
  public void widen(BitVector edges, int fromWord, int toWord) {
    if (order.hasIntKeys()) {
      return;
    }
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    long any = 0;
    long all = -1;
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = edges.word(word); bits != 0; bits &= bits - 1) {
        long key = order.key(BitVector.lowest(word, bits));
        low = Math.min(low, key);
        high = Math.max(high, key);
        any |= key;
        all &= key;
      }
    }
    include(low, high, any, all);
  }

  private synchronized void include(long low, long high, long any, long all) {
    lowest = Math.min(lowest, low);
    highest = Math.max(highest, high);
    setInAny |= any;
    setInAll &= all;
  }
}
