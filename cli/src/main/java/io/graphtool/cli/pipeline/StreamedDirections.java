package io.graphtool.cli.pipeline;

import io.graphtool.io.EdgeBatch;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers which edges of a stream are directed. That takes no memory if all are like the first,
 * and else up to a bit an edge.
 */
public final class StreamedDirections {
  private static final int PAGE_EDGES = 1 << 20;

  private final Map<Long, BitSet> unlikeFirstByPage = new HashMap<>();
  private boolean firstIsDirected;

  public void add(EdgeBatch batch) {
    if (batch.firstPosition() == 0) {
      firstIsDirected = batch.isDirected(0);
    }
    for (int edge = 0; edge < batch.edgeCount(); edge++) {
      if (batch.isDirected(edge) != firstIsDirected) {
        long position = batch.firstPosition() + edge;
        unlikeFirstByPage
            .computeIfAbsent(position / PAGE_EDGES, page -> new BitSet())
            .set((int) (position % PAGE_EDGES));
      }
    }
  }

  public boolean isDirected(long position) {
    BitSet unlikeFirst = unlikeFirstByPage.get(position / PAGE_EDGES);
    return firstIsDirected
        != (unlikeFirst != null && unlikeFirst.get((int) (position % PAGE_EDGES)));
  }
}
