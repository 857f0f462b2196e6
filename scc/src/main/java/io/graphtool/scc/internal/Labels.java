package io.graphtool.scc.internal;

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
final class Labels {
  static final int UNSETTLED = 0;

  private Labels() {}

  static int settled(int smallestVertex) {
    return smallestVertex + 1;
  }

  static int smallestVertex(int settledLabel) {
    return settledLabel - 1;
  }

  /** Returns the unsettled vertices. None may be open. */
  static VertexSet live(int[] labels, Workers workers) {
    VertexSet live = new VertexSet(labels.length);
    workers.forEachRange(
        live.wordCount(),
        4 * VertexSet.GRAIN,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            live.addWordAsOwner(word, Bits.whereEqual(labels, word << 6, UNSETTLED));
          }
        });
    return live;
  }

  /** Gives one label to all of a set. */
  static void fill(int[] labels, VertexSet vertices, int label, Workers workers) {
    workers.forEachRange(
        vertices.wordCount(),
        4 * VertexSet.GRAIN,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            for (long bits = vertices.word(word); bits != 0; bits &= bits - 1) {
              labels[VertexSet.lowest(word, bits)] = label;
            }
          }
        });
  }

  /** Takes over an array in which every vertex is settled. */
  static Partition toPartition(int[] labels, Workers workers) {
    return Partition.ofSmallest(labels, settled(0), workers);
  }
}
