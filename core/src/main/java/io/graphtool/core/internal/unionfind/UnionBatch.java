package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import java.util.Arrays;

/**
 * Pairs that wait to be united by a thread that alone writes a range of a {@link ParentArray}. They
 * all move forward a step at a time, so that their cache misses overlap. A pair whose next step
 * would write outside the range is set aside, for a batch that later has the whole array.
 *
 * <p><b>Invariant.</b> The array's links and the unfinished pairs of all batches together connect
 * just what has been united. A step replaces one link and one pair by a link and a pair of the same
 * three elements.
 *
 * <p><b>Progress.</b> Blocking. No method waits, and each step lowers the larger element of its
 * pair; but a pair that is set aside is united only after every other thread has stopped.
 */
final class UnionBatch {
  /** More pairs would push their own entries out of the first-level cache. */
  private static final int FULL = 256;

  final int[] firsts = new int[FULL + Long.SIZE];
  final int[] seconds = new int[FULL + Long.SIZE];
  final int firstOwn;
  final int endOfOwn;
  private final ParentArray parents;
  private int count;

  /** The pairs that were set aside, as two elements each. */
  private int[] setAside = {};

  private int setAsideLength;

  UnionBatch(ParentArray parents, int firstOwn, int endOfOwn) {
    this.parents = parents;
    this.firstOwn = firstOwn;
    this.endOfOwn = endOfOwn;
  }

  /** Adds the ends of the edges in one word of a {@link BitVector}. */
  void addEdges(EdgeList graph, int word, long edges) {
    if (edges == -1) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        put(count + bit, graph.source((word << 6) + bit), graph.target((word << 6) + bit));
      }
    } else {
      int pair = count;
      for (long bits = edges; bits != 0; bits &= bits - 1) {
        int edge = BitVector.lowest(word, bits);
        put(pair++, graph.source(edge), graph.target(edge));
      }
    }
    count += Long.bitCount(edges);
    stepUntilBelow(FULL);
  }

  void add(int first, int second) {
    put(count++, first, second);
    stepUntilBelow(FULL);
  }

  /** Adds what another batch, whose thread has stopped for good, left unfinished. */
  void takeOver(UnionBatch other) {
    other.flush();
    for (int i = 0; i < other.setAsideLength; i += 2) {
      add(other.setAside[i], other.setAside[i + 1]);
    }
  }

  /** Unites all pairs but those set aside. Until then, a set may be in pieces. */
  void flush() {
    stepUntilBelow(1);
  }

  /** Starts from the parents, so that the cache misses fall here, where nothing waits for them. */
  private void put(int pair, int first, int second) {
    firsts[pair] = parents.parentOf(first);
    seconds[pair] = parents.parentOf(second);
  }

  private void stepUntilBelow(int limit) {
    while (count >= limit) {
      count = parents.spliceStep(this, count);
    }
  }

  void setAside(int first, int second) {
    if (first != second) {
      if (setAsideLength == setAside.length) {
        setAside = Arrays.copyOf(setAside, 2 * setAsideLength + FULL);
      }
      setAside[setAsideLength++] = first;
      setAside[setAsideLength++] = second;
    }
  }

  int setAsideCount() {
    return setAsideLength / 2;
  }
}
