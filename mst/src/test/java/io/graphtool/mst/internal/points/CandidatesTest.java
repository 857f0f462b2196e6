package io.graphtool.mst.internal.points;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.mst.Metric;
import io.graphtool.testing.Interleavings;
import org.junit.jupiter.api.Test;

class CandidatesTest {
  @Test
  void theBestOfConcurrentOffersLeads() {
    KdTree tree;
    try (Workers workers = Workers.of(Execution.threads(1))) {
      tree = new KdTree(Embedding.of(new double[] {0, 3, 5, 6}, 1, Metric.MANHATTAN), 4, workers);
    }
    NeighbourSearch[] searches = new NeighbourSearch[3];
    for (int slot = 0; slot < searches.length; slot++) {
      searches[slot] = new NeighbourSearch(tree, Fragments.singletons(tree), 1);
      searches[slot].setBound(Double.POSITIVE_INFINITY, Pairs.LAST);
      searches[slot].findNeighbours(slot, KdTree.ROOT);
    }
    Interleavings.explore(
        200,
        () -> {
          Candidates candidates = new Candidates(tree, 1);
          Interleavings.concurrently(
              () -> offer(candidates, 0, searches),
              () -> offer(candidates, 1, searches),
              () -> offer(candidates, 2, searches));
          Interleavings.check(candidates.takeLeader(0) == 2, "a longer edge leads");
        });
  }

  private static void offer(Candidates candidates, int slot, NeighbourSearch[] searches) {
    candidates.store(slot, searches[slot], 1);
    candidates.offer(slot, 0);
  }
}
