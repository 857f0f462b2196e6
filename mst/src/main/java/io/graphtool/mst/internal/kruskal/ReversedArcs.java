package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Drops each edge that is the one before it backwards, and no better. Files of arcs often list a
 * two-way edge like that, and one cheap pass then halves the time and the memory of all that
 * follows.
 */
final class ReversedArcs {
  private static final int SAMPLE_WORDS = 16;

  /** The pass costs about a tenth of what the search spends on an edge. */
  private static final int MIN_IN_SAMPLE = SAMPLE_WORDS * Long.SIZE / 8;

  private ReversedArcs() {}

  /** Returns whether a sample shows that the pass is worth it. */
  static boolean areCommon(EdgeList graph, EdgeOrder order) {
    int sampled = 0;
    for (int i = 0; i < SAMPLE_WORDS; i++) {
      int word = (int) ((long) i * BitVector.wordCountFor(graph.edgeCount()) / SAMPLE_WORDS);
      sampled += Long.bitCount(reversesIn(word, graph, order));
    }
    return sampled >= MIN_IN_SAMPLE;
  }

  static void remove(BitVector edges, EdgeList graph, EdgeOrder order, Workers workers) {
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            edges.setWord(word, edges.word(word) & ~reversesIn(word, graph, order));
          }
        });
  }

  private static long reversesIn(int word, EdgeList graph, EdgeOrder order) {
    int first = word << 6;
    int end = first + Math.min(Long.SIZE, graph.edgeCount() - first);
    long reverses = 0;
    for (int edge = Math.max(first, 1); edge < end; edge++) {
      if (graph.source(edge) == graph.target(edge - 1)
          && graph.target(edge) == graph.source(edge - 1)
          && order.key(edge) >= order.key(edge - 1)) {
        reverses |= 1L << edge;
      }
    }
    return reverses;
  }
}
