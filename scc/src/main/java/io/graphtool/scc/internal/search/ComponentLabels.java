package io.graphtool.scc.internal.search;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Bits;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;

/**
 * What the one array that all kernels share says of a vertex. Zero is unsettled, or live. A
 * positive label is final: the smallest vertex of the component, plus one. Negative labels are
 * {@link Tarjan}'s, for the vertices that it has open.
 *
 * <p>Kernels settle whole components, so each can go on with the subgraph of the live vertices.
 */
public final class ComponentLabels {
  public static final int UNSETTLED = 0;

  /** The words of a bit set in one task of a loop that reads their arcs. */
  static final int WORDS_A_TASK = 1 << 7;

  private ComponentLabels() {}

  public static int settled(int smallestVertex) {
    return smallestVertex + 1;
  }

  public static int smallestVertex(int settledLabel) {
    return settledLabel - 1;
  }

  /** Returns the unsettled vertices. None may be open. */
  public static BitVector live(int[] labels, Workers workers) {
    BitVector live = new BitVector(labels.length);
    workers.forEachRange(
        live.wordCount(),
        4 * WORDS_A_TASK,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            live.addToWord(word, Bits.whereEqual(labels, word << 6, UNSETTLED));
          }
        });
    return live;
  }

  /** Gives one label to all of a set. */
  public static void fill(int[] labels, BitVector vertices, int label, Workers workers) {
    workers.forEachRange(
        vertices.wordCount(),
        4 * WORDS_A_TASK,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            for (long bits = vertices.word(word); bits != 0; bits &= bits - 1) {
              labels[BitVector.lowest(word, bits)] = label;
            }
          }
        });
  }

  /** Takes over an array in which every vertex is settled. */
  public static Partition toPartition(int[] labels, Workers workers) {
    return Partition.ofSmallest(labels, settled(0), workers);
  }
}
