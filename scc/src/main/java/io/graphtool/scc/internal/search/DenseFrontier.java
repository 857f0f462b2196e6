package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Expands a wide frontier by a sweep in vertex order. The arcs are read as they lie in memory, and
 * a vertex that is found ahead of the sweep need not wait for the next level.
 *
 * <p>Each lane marks targets in a bit set of its own, without a branch or an atomic instruction. In
 * a shared set, every new vertex would take a cache line away from the other cores.
 *
 * <p><b>Invariant.</b> A lane's set has one writer, and so has each word of {@code seen} and {@code
 * expanded}. A mark that the sweep misses is picked up by the loop after it.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
final class DenseFrontier {
  /** Keeps the lanes' sets within 8 bytes a vertex. */
  private static final int MAX_LANES = 64;

  private static final int GRAIN_IN_WORDS = 1 << 7;

  private final Digraph graph;
  private final Workers workers;
  private final BitVector[] lanes;

  DenseFrontier(Digraph graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    int useful = workers.rangeCount((graph.vertexCount() >>> 6) + 1, GRAIN_IN_WORDS);
    lanes = new BitVector[Math.min(Math.min(workers.threadCount(), MAX_LANES), useful)];
    workers.forEachTask(
        lanes.length, (worker, lane) -> lanes[lane] = new BitVector(graph.vertexCount()));
  }

  /** Expands all that is seen but not expanded, and perhaps more. */
  void advance(BitVector seen, BitVector expanded) {
    int wordCount = seen.wordCount();
    int grain = workers.grain(GRAIN_IN_WORDS);
    AtomicInteger nextWord = new AtomicInteger();
    workers.forEachTask(
        lanes.length,
        (worker, lane) -> {
          for (int from; (from = nextWord.getAndAdd(grain)) < wordCount; ) {
            workers.checkCancelled();
            sweep(seen, expanded, lanes[lane], from, Math.min(from + grain, wordCount));
          }
        });
    workers.forEachRange(
        wordCount, BitVector.BLOCK_WORDS, (worker, from, to) -> gather(seen, from, to));
  }

  private void gather(BitVector seen, int fromWord, int toWord) {
    for (BitVector lane : lanes) {
      for (int word = fromWord; word < toWord; word++) {
        seen.addToWord(word, lane.word(word));
      }
    }
  }

  private void sweep(BitVector seen, BitVector expanded, BitVector own, int fromWord, int toWord) {
    gather(seen, fromWord, toWord);
    for (int word = fromWord; word < toWord; word++) {
      for (long waiting;
          (waiting = (seen.word(word) | own.word(word)) & ~expanded.word(word)) != 0; ) {
        expanded.addToWord(word, waiting);
        expandRuns(word, waiting, own);
      }
    }
  }

  /** Consecutive vertices have consecutive arcs, so a run of them needs only one loop. */
  private void expandRuns(int word, long vertices, BitVector own) {
    while (vertices != 0) {
      long afterRun = vertices + Long.lowestOneBit(vertices);
      long firstArc = graph.firstArc(BitVector.lowest(word, vertices));
      long endArc = graph.firstArc((word << 6) + Long.numberOfTrailingZeros(afterRun));
      for (long arc = firstArc; arc < endArc; arc++) {
        own.add(graph.target(arc));
      }
      vertices &= afterRun;
    }
  }
}
