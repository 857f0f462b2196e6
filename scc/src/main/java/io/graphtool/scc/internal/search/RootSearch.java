package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.ComponentLabels.pointerTo;
import static io.graphtool.scc.internal.search.ComponentLabels.smallestVertex;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The second half of {@link Colouring}: searches forward from all roots at once, each within its
 * own colour, and settles what it reaches.
 *
 * <p>A sweep goes from the lowest vertex up. It <i>expands</i> each vertex that has been settled,
 * by settling its successors of the same colour. So one sweep follows any number of arcs that lead
 * up. A vertex that is settled after the sweep has passed it takes another. When sweeps no longer
 * pay, one thread finishes the search.
 *
 * <p><b>Invariant.</b> Threads that race to settle a vertex write the same label. A word of {@code
 * unexpanded} has one writer. Only a sweep that expands nothing ends the search, and in such a
 * sweep no read can have been stale.
 *
 * <p><b>Progress.</b> Blocking, as each sweep is a parallel loop.
 */
final class RootSearch {
  private static final int RANGE_WORDS = SweepOrder.RANGE_VERTICES / Long.SIZE;

  /** The budget counts looks at a label. Settling a vertex on one thread takes about this many. */
  private static final int LOOKS_A_VERTEX = 16;

  /** While the search is still narrow, each thread may run ahead of it and spoil a sweep. */
  private static final int FREE_SWEEPS_A_THREAD = 2;

  private final Digraph graph;
  private final ComponentLabels labels;
  private final Workers workers;
  private final BitVector unexpanded;
  private final AtomicLong expansions = new AtomicLong();

  RootSearch(Digraph graph, ComponentLabels labels, Workers workers) {
    this(graph, labels, new BitVector(graph.vertexCount()), workers);
  }

  /** For a test that starts in the middle of a search. */
  RootSearch(Digraph graph, ComponentLabels labels, BitVector unexpanded, Workers workers) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    this.unexpanded = unexpanded;
  }

  void run(SweepOrder order, Set<Step> steps) {
    int words = unexpanded.wordCount();
    int[] nonRoots = workers.offsetsOfRanges(words, BitVector.BLOCK_WORDS, this::settleRoots);
    if (nonRoots[nonRoots.length - 1] == 0) {
      return;
    }
    if (!sweepInParallel(order)) {
      steps.add(Step.SEARCH_ROOTS_IN_ORDER);
      workers.forEachRangeInOrder(words, RANGE_WORDS, this::sweepUp);
      workers.forEachRangeInOrder(words, RANGE_WORDS, this::finishDepthFirst);
    }
  }

  /** Sweeps for as long as that pays, and returns whether the search is complete. */
  private boolean sweepInParallel(SweepOrder order) {
    long left = labels.unsettledCount();
    long freeLooks = left * FREE_SWEEPS_A_THREAD * workers.threadCount();
    for (WorkBudget budget = new WorkBudget(freeLooks, LOOKS_A_VERTEX); !budget.isSpent(); ) {
      order.run(unexpanded.wordCount(), RANGE_WORDS, workers, this::sweepUp);
      long gain = expansions.getAndSet(0);
      if (gain == 0) {
        return true;
      }
      budget.record(left + unexpanded.wordCount(), gain);
      left -= gain;
    }
    return false;
  }

  /** Notes the coloured vertices, settles the roots among them, and counts the others. */
  private int settleRoots(int fromWord, int toWord) {
    int roots = 0;
    for (int word = fromWord; word < toWord; word++) {
      long coloured = 0;
      int first = word * Long.SIZE;
      int end = first + Math.min(Long.SIZE, graph.vertexCount() - first);
      for (int vertex = first; vertex < end; vertex++) {
        int label = labels.get(vertex);
        coloured |= (long) (label >>> 31) << vertex;
        if (label == pointerTo(vertex)) {
          labels.set(vertex, ComponentLabels.settled(vertex));
          roots++;
        }
      }
      unexpanded.setWord(word, coloured);
    }
    return unexpanded.count(fromWord, toWord) - roots;
  }

  void sweepUp(int worker, int fromWord, int toWord) {
    int count = 0;
    for (int word = fromWord; word < toWord; word++) {
      long before = unexpanded.word(word);
      if (before != 0) {
        long after = expandSettled(word, before);
        unexpanded.setWord(word, after);
        count += Long.bitCount(before ^ after);
      }
    }
    expansions.addAndGet(count);
  }

  /** Expands those of a word's vertices that are settled, and returns the others. */
  private long expandSettled(int word, long vertices) {
    long left = vertices;
    // Counting up is faster than finding each bit, as most words are full or empty.
    for (int vertex = BitVector.lowest(word, vertices), last = BitVector.highest(word, vertices);
        vertex <= last;
        vertex++) {
      int label = labels.get(vertex);
      if (label > 0 && (vertices >>> vertex & 1) != 0) {
        left ^= 1L << vertex;
        int colour = pointerTo(smallestVertex(label));
        long first = graph.firstArc(vertex);
        for (int i = 0, degree = graph.outDegree(vertex); i < degree; i++) {
          int successor = graph.target(first + i);
          if (labels.get(successor) == colour) {
            labels.set(successor, label);
          }
        }
      }
    }
    return left;
  }

  private void finishDepthFirst(int worker, int fromWord, int toWord) {
    IntArrayList stack = new IntArrayList();
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = unexpanded.word(word); bits != 0; bits &= bits - 1) {
        int vertex = BitVector.lowest(word, bits);
        if (labels.isSettled(vertex) && unexpanded.contains(vertex)) {
          stack.push(vertex);
          expandAll(stack);
        }
      }
    }
  }

  private void expandAll(IntArrayList stack) {
    while (!stack.isEmpty()) {
      workers.checkCancelled();
      int vertex = stack.popInt();
      unexpanded.remove(vertex);
      int label = labels.get(vertex);
      for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        int successor = graph.target(arc);
        if (labels.get(successor) == pointerTo(smallestVertex(label))) {
          labels.set(successor, label);
          stack.push(successor);
        }
      }
    }
  }
}
