package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Finds the vertices that reach a set, bottom-up (Beamer, Asanović and Patterson, 2012): each one
 * looks for a successor in the set, and stops at the first. That reads only the forward arcs.
 * Sweeps go down and up in turn, and each builds on what it has found so far.
 *
 * <p><b>Invariant.</b> A word has one writer in a sweep. Only a sweep that adds nothing ends the
 * search, and in such a sweep no read can have been stale.
 *
 * <p><b>Progress.</b> Blocking, as each sweep is a parallel loop.
 */
final class BottomUpSearch {
  /** A sweep that adds less than this share of the vertices that it tried is a poor one. */
  private static final int POOR_SHARE = 16;

  /** Going down and going up may each be poor by chance. A third poor sweep is not. */
  private static final int MAX_POOR_SWEEPS = 3;

  private static final int GRAIN_IN_WORDS = 1 << 7;

  private final Digraph graph;
  private final BitVector reaching;
  private final BitVector region;
  private final Workers workers;

  /** Prepares to add to {@code reaching} the vertices that reach it within {@code region}. */
  BottomUpSearch(Digraph graph, BitVector reaching, BitVector region, Workers workers) {
    this.graph = graph;
    this.reaching = reaching;
    this.region = region;
    this.workers = workers;
  }

  /** Sweeps as long as that pays, and returns whether it found them all. */
  boolean run(int maxSweeps) {
    int regionSize = region.size();
    int found = reaching.size();
    int poorSweeps = 0;
    long lastGain = 0;
    for (int sweep = 0; sweep < maxSweeps; sweep++) {
      Workers.RangeTask body = sweep % 2 == 0 ? this::sweepDown : this::sweepUp;
      if (poorSweeps == 0) {
        workers.forEachRange(region.wordCount(), GRAIN_IN_WORDS, body);
      } else {
        // Where each block needs the one before, a second thread only runs ahead and spoils it.
        workers.forEachRangeInOrder(region.wordCount(), GRAIN_IN_WORDS, body);
      }
      int gain = reaching.size() - found;
      found += gain;
      workers.progress().report("searching back", found, regionSize);
      if (gain == 0 || found == regionSize) {
        return true;
      }
      // A gain that keeps doubling will soon be large.
      boolean poor = gain < (regionSize - found) / POOR_SHARE && gain < 2 * lastGain;
      if (poor && ++poorSweeps == MAX_POOR_SWEEPS) {
        break;
      }
      lastGain = gain;
    }
    return false;
  }

  private void sweepUp(int worker, int fromWord, int toWord) {
    for (int word = fromWord; word < toWord; word++) {
      for (long left = region.word(word) & ~reaching.word(word); left != 0; left &= left - 1) {
        tryVertex(BitVector.lowest(word, left));
      }
    }
  }

  /** The range is counted from the last word, so that the tasks too start at the top. */
  private void sweepDown(int worker, int from, int to) {
    for (int word = region.wordCount() - 1 - from; word >= region.wordCount() - to; word--) {
      long left = region.word(word) & ~reaching.word(word);
      for (; left != 0; left ^= Long.highestOneBit(left)) {
        tryVertex(BitVector.highest(word, left));
      }
    }
  }

  private void tryVertex(int vertex) {
    long first = graph.firstArc(vertex);
    for (int i = 0, degree = graph.outDegree(vertex); i < degree; i++) {
      if (reaching.contains(graph.target(first + i))) {
        reaching.add(vertex);
        return;
      }
    }
  }
}
