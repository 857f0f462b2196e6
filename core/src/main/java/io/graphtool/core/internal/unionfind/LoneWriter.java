package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import java.util.Arrays;

/**
 * Rem's unions, for a thread that alone writes a stretch of a {@link SplicingUnionFind}'s entries.
 * It needs no CAS, and takes a batch of pairs forward one step at a time. A step has no branch to
 * mispredict, and the cache misses of different pairs overlap.
 *
 * <p><b>Invariant.</b> The forest's links and the unfinished pairs of all writers together connect
 * just what has been united. A step replaces one link and one pair by a link and a pair of the same
 * three elements. It may read another writer's entry; any parent that this ever had will do.
 *
 * <p><b>Progress.</b> Wait-free: each step lowers the larger element of its pair.
 */
final class LoneWriter {
  /** More pairs would push their own entries out of the first-level cache. */
  private static final int BATCH = 256;

  private final int[] parents;
  private final int firstOwn;
  private final int endOfOwn;
  private final int[] firsts = new int[BATCH + Long.SIZE];
  private final int[] seconds = new int[BATCH + Long.SIZE];
  private int count;

  /** The pairs whose next step would write another's entry, as two elements each. */
  private int[] setAside = {};

  private int setAsideLength;

  LoneWriter(int[] parents, int firstOwn, int ownCount) {
    this.parents = parents;
    this.firstOwn = firstOwn;
    this.endOfOwn = firstOwn + ownCount;
  }

  /** Adds the ends of the edges in one word of an {@link BitVector}. */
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
    advanceTo(count + Long.bitCount(edges));
  }

  void add(int first, int second) {
    put(count, first, second);
    advanceTo(count + 1);
  }

  /** Adds what another writer, which has stopped for good, left unfinished. */
  void takeOver(LoneWriter other) {
    other.flush();
    for (int i = 0; i < other.setAsideLength; i += 2) {
      add(other.setAside[i], other.setAside[i + 1]);
    }
  }

  int setAsideCount() {
    return setAsideLength / 2;
  }

  /** Unites all pairs but those set aside. Until then, a set may be in pieces. */
  void flush() {
    while (count > 0) {
      step();
    }
  }

  /** Starts from the parents, so that the cache misses fall here, where nothing waits for them. */
  private void put(int pair, int first, int second) {
    firsts[pair] = parents[first];
    seconds[pair] = parents[second];
  }

  private void advanceTo(int newCount) {
    count = newCount;
    while (count >= BATCH) {
      step();
    }
  }

  /** Of each pair, moves the element with the larger parent over to the smaller one. */
  private void step() {
    int[] parents = this.parents;
    int[] firsts = this.firsts;
    int[] seconds = this.seconds;
    int firstOwn = this.firstOwn;
    int endOfOwn = this.endOfOwn;
    int unfinished = 0;
    for (int pair = 0, end = count; pair < end; pair++) {
      int first = firsts[pair];
      int second = seconds[pair];
      int firstParent = parents[first];
      int secondParent = parents[second];
      int higher = Math.max(firstParent, secondParent);
      int lower = Math.min(firstParent, secondParent);
      int moved = first ^ ((first ^ second) & ((firstParent - secondParent) >> 31));
      if (moved < firstOwn || moved >= endOfOwn) {
        setAside(higher, lower);
        continue;
      }
      parents[moved] = lower;
      firsts[unfinished] = higher;
      seconds[unfinished] = lower;
      // The union goes on if the parents differed and the moved element was no root.
      unfinished += ((lower - higher) & (higher - moved)) >>> 31;
    }
    count = unfinished;
  }

  private void setAside(int first, int second) {
    if (first != second) {
      if (setAsideLength == setAside.length) {
        setAside = Arrays.copyOf(setAside, 2 * setAsideLength + BATCH);
      }
      setAside[setAsideLength++] = first;
      setAside[setAsideLength++] = second;
    }
  }
}
