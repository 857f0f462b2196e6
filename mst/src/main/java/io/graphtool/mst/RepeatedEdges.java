package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Drops each edge that is the one before it backwards, and no better. Files of arcs often list a
 * two-way edge like that, and one cheap pass then halves all later work.
 */
final class RepeatedEdges {
  private static final int SAMPLE_SIZE = 64;

  private RepeatedEdges() {}

  /** Does nothing unless a sample shows that the pass is worth it. */
  static void remove(BitVector edges, EdgeList graph, EdgeOrder order, Workers workers) {
    if (edges.wordCount() <= workers.grain(BitVector.BLOCK_WORDS)) {
      return;
    }
    int sampled = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      int word = (int) ((long) i * edges.wordCount() / SAMPLE_SIZE);
      sampled += Long.bitCount(repeatsIn(word, graph, order));
    }
    if (sampled < SAMPLE_SIZE * Long.SIZE / 4) {
      return;
    }
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            edges.setWord(word, edges.word(word) & ~repeatsIn(word, graph, order));
          }
        });
  }

  private static long repeatsIn(int word, EdgeList graph, EdgeOrder order) {
    int first = word << 6;
    int end = first + Math.min(Long.SIZE, graph.edgeCount() - first);
    long repeats = 0;
    for (int edge = Math.max(first, 1); edge < end; edge++) {
      if (graph.source(edge) == graph.target(edge - 1)
          && graph.target(edge) == graph.source(edge - 1)
          && order.key(edge) >= order.key(edge - 1)) {
        repeats |= 1L << edge;
      }
    }
    return repeats;
  }
}
