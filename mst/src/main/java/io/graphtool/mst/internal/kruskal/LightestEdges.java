package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Finds each tree's lightest edge. Every edge is offered to a slot at each of its ends, which keeps
 * the earliest rank. Where there is room, each worker has slots of its own, which are merged
 * afterwards: it then needs no branch and no CAS, and no cache line passes between cores, which is
 * three times as fast. Otherwise all share one set of slots.
 *
 * <p><b>Invariant.</b> A slot holds the earliest rank that was offered to it. It only falls, so a
 * plain read that shows an earlier rank proves that an edge has lost.
 *
 * <p><b>Progress.</b> An offer is lock-free: its CAS fails only after another edge took the slot.
 * The round is blocking, as parallel loops are.
 */
final class LightestEdges {
  /** The edges whose winners are listed together, so that the list stays in the nearest cache. */
  private static final int BATCH = 1 << 9;

  /** The slots may take as much memory as a copy of the edges would. */
  private static final int MAX_SLOTS_AN_EDGE = EdgeBlock.STRIDE;

  private static final int MAX_SLOTS = Integer.MAX_VALUE - 8;

  private final Ranking ranking;
  private final Workers workers;

  /** A slot for each tree, which ends with the result, and then those of the other workers. */
  private final long[] slots;

  private int usableSlots;
  private int treeCount;
  private int copyCount;

  LightestEdges(int treeCount, long edgeCount, Ranking ranking, Workers workers) {
    this.ranking = ranking;
    this.workers = workers;
    long forAllWorkers = (long) workers.threadCount() * treeCount;
    long fitting = Math.min(HeapBudget.ofThisJvm().forOptionalCopies() / Long.BYTES, MAX_SLOTS);
    boolean affordable = forAllWorkers <= Math.min(MAX_SLOTS_AN_EDGE * edgeCount, fitting);
    slots = new long[affordable ? (int) forAllWorkers : treeCount];
    usableSlots = slots.length;
  }

  /** Gives away the slots that rounds with at most this many trees do not need. */
  SpareMemory releaseAllButFor(int maxTreeCount) {
    usableSlots = (int) Math.min(usableSlots, (long) workers.threadCount() * maxTreeCount);
    return new SpareMemory(slots, usableSlots);
  }

  /** Empties the slots. As the trees become fewer, there is room for each worker's own. */
  void startRound(int treeCount) {
    this.treeCount = treeCount;
    copyCount = usableSlots / treeCount >= workers.threadCount() ? workers.threadCount() : 1;
    workers.forEachRange(
        copyCount * treeCount,
        Trees.GRAIN,
        (worker, from, to) -> Arrays.fill(slots, from, to, Ranking.NONE));
  }

  void offer(EdgeBlock block, int worker) {
    if (copyCount == workers.threadCount()) {
      offerToOwn(block, worker * treeCount);
    } else {
      offerToShared(block);
    }
  }

  private void offerToOwn(EdgeBlock block, int firstSlot) {
    for (int edge = block.start(), end = block.end(); edge < end; edge += EdgeBlock.STRIDE) {
      long rank = block.rank(edge);
      int first = firstSlot + block.first(edge);
      int second = firstSlot + block.second(edge);
      slots[first] = ranking.earlier(rank, slots[first]);
      slots[second] = ranking.earlier(rank, slots[second]);
    }
  }

  private void offerToShared(EdgeBlock block) {
    for (int edge = block.start(), end = block.end(); edge < end; edge += EdgeBlock.STRIDE) {
      offerToShared(block.first(edge), block.rank(edge));
      offerToShared(block.second(edge), block.rank(edge));
    }
  }

  private void offerToShared(int tree, long rank) {
    long seen = (long) Atomic.SLOT.getOpaque(slots, tree);
    while (ranking.earlier(rank, seen) != seen
        && !Atomic.SLOT.compareAndSet(slots, tree, seen, rank)) {
      seen = (long) Atomic.SLOT.getVolatile(slots, tree);
    }
  }

  /** Ends the offers, and returns the trees that have an edge. */
  BitVector finishOffers() {
    BitVector withAnEdge = new BitVector(treeCount);
    workers.forEachRange(
        withAnEdge.wordCount(),
        Trees.GRAIN / Long.SIZE,
        (worker, fromWord, toWord) -> {
          for (int copy = 1; copy < copyCount; copy++) {
            merge(copy * treeCount, fromWord << 6, (int) Math.min((long) toWord << 6, treeCount));
          }
          for (int word = fromWord; word < toWord; word++) {
            withAnEdge.setWord(word, filledSlots(word));
          }
        });
    return withAnEdge;
  }

  private void merge(int firstSlot, int from, int to) {
    for (int tree = from; tree < to; tree++) {
      slots[tree] = ranking.earlier(slots[firstSlot + tree], slots[tree]);
    }
  }

  private long filledSlots(int word) {
    long filled = 0;
    for (int bit = 0, end = Math.min(Long.SIZE, treeCount - (word << 6)); bit < end; bit++) {
      filled |= ((slots[(word << 6) + bit] - Ranking.NONE) >>> 63) << bit;
    }
    return filled;
  }

  /**
   * Adds to the forest each edge of a block that is a tree's lightest, and hooks that tree onto the
   * other. Where it is the lightest of both, only the second is hooked, which leaves no cycle.
   */
  void hookWinners(EdgeBlock block, BulkUnionFind trees, BitVector forest) {
    int[] winners = new int[Math.min(BATCH, block.size())];
    for (int from = block.start(), to; from < block.end(); from = to) {
      to = from + Math.min(BATCH * EdgeBlock.STRIDE, block.end() - from);
      int count = listWinners(block, from, to, winners);
      hook(block, winners, count, trees, forest);
    }
  }

  /** Lists an edge by its index, or by the complement of that if it won only at its first end. */
  private int listWinners(EdgeBlock block, int from, int to, int[] winners) {
    int count = 0;
    for (int edge = from; edge < to; edge += EdgeBlock.STRIDE) {
      long rank = block.rank(edge);
      long lostAtFirst = -(slots[block.first(edge)] ^ rank) >>> 63;
      long lostAtSecond = -(slots[block.second(edge)] ^ rank) >>> 63;
      winners[count] = edge ^ -(int) lostAtSecond;
      count += 1 - (int) (lostAtFirst & lostAtSecond);
    }
    return count;
  }

  private static void hook(
      EdgeBlock block, int[] winners, int count, BulkUnionFind trees, BitVector forest) {
    for (int i = 0; i < count; i++) {
      int onlyAtFirst = winners[i] >> 31;
      int edge = winners[i] ^ onlyAtFirst;
      int first = block.first(edge);
      int second = block.second(edge);
      int swap = (first ^ second) & onlyAtFirst; // XOR with this swaps the ends, unless it is 0.
      trees.hook(second ^ swap, first ^ swap);
      forest.add(Ranking.edgeOf(block.rank(edge)));
    }
  }

  /** A class of its own, so that a run without an atomic access does not pay for the handle. */
  private static final class Atomic {
    static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);
  }
}
