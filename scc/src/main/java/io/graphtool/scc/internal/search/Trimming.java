package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Settles the vertices that have no live successor or no live predecessor but themselves, as each
 * is a component alone (McLendon and others, 2005). One pass over the forward arcs finds both
 * kinds. Passes go on only while each removes a good share, so a path does not take one a vertex.
 *
 * <p><b>Invariant.</b> A pass judges by the set that was live when it began, which nobody writes,
 * and a vertex's label is written by the owner of its word.
 *
 * <p><b>Progress.</b> Blocking, as each pass is two parallel loops.
 */
public final class Trimming {
  private static final int WORTHWHILE_SHARE = 4;
  private static final int MAX_PASSES = 8;

  private final Digraph graph;
  private final int[] labels;
  private final BitVector live;
  private final BitVector hasSuccessor;
  private final BitVector hasPredecessor;

  private Trimming(Digraph graph, int[] labels, BitVector live) {
    this.graph = graph;
    this.labels = labels;
    this.live = live;
    hasSuccessor = new BitVector(labels.length);
    hasPredecessor = new BitVector(labels.length);
  }

  /** Returns the vertices that are still live afterwards. */
  public static BitVector trim(Digraph graph, int[] labels, BitVector live, Workers workers) {
    for (int pass = 0, before = live.size(); pass < MAX_PASSES && before > 0; pass++) {
      Trimming trimming = new Trimming(graph, labels, live);
      workers.forEachRange(live.wordCount(), ComponentLabels.WORDS_A_TASK, trimming::markEnds);
      workers.forEachRange(
          live.wordCount(), ComponentLabels.WORDS_A_TASK, trimming::settleUnmarked);
      live = trimming.hasSuccessor.intersection(trimming.hasPredecessor);
      int after = live.size();
      if (before - after <= before / WORTHWHILE_SHARE) {
        break;
      }
      before = after;
    }
    return live;
  }

  private void markEnds(int worker, int fromWord, int toWord) {
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = live.word(word); bits != 0; bits &= bits - 1) {
        markArcsOf(BitVector.lowest(word, bits));
      }
    }
  }

  private void markArcsOf(int vertex) {
    boolean found = false;
    long end = graph.firstArc(vertex + 1);
    for (long arc = graph.firstArc(vertex); arc < end; arc++) {
      int successor = graph.target(arc);
      if (successor != vertex && live.contains(successor)) {
        hasPredecessor.addAtomically(successor);
        found = true;
      }
    }
    if (found) {
      hasSuccessor.add(vertex);
    }
  }

  private void settleUnmarked(int worker, int fromWord, int toWord) {
    for (int word = fromWord; word < toWord; word++) {
      long kept = hasSuccessor.word(word) & hasPredecessor.word(word);
      for (long bits = live.word(word) & ~kept; bits != 0; bits &= bits - 1) {
        int vertex = BitVector.lowest(word, bits);
        labels[vertex] = ComponentLabels.settled(vertex);
      }
    }
  }
}
