package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.testing.Interleavings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LightestEdgesTest {
  private static final EdgeList TWINS =
      EdgeList.of(2, new int[] {0, 1}, new int[] {1, 0}, Weights.of(new int[] {7, 3}));
  private static final EdgeOrder ORDER = new EdgeOrder(TWINS.weights(), false);
  private static final Ranking RANKING = new Ranking(new KeyRange(ORDER), ORDER);

  private static EdgeBlock blockOf(int edge) {
    EdgeBlock block = new EdgeBlock(1);
    block.fill(TWINS, new int[] {edge}, 1, RANKING);
    return block;
  }

  /** Two workers have slots of their own here, and three share them. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theLighterOfTwoRacingOffersWinsAtBothEnds(int threads) {
    try (Workers workers = Workers.of(Execution.threads(threads))) {
      Interleavings.explore(
          200,
          () -> {
            EdgeBlock heavy = blockOf(0);
            EdgeBlock light = blockOf(1);
            LightestEdges lightest = new LightestEdges(2, 2, RANKING, workers);
            lightest.startRound(2);
            Interleavings.concurrently(
                () -> lightest.offer(heavy, 0), () -> lightest.offer(light, 1));
            lightest.finishOffers();
            BitVector forest = new BitVector(2);
            BulkUnionFind trees = BulkUnionFind.of(2, workers);
            lightest.hookWinners(heavy, trees, forest);
            lightest.hookWinners(light, trees, forest);
            Interleavings.check(forest.word(0) == 0b10, "the heavier edge won");
          });
    }
  }

  @Test
  void racingCopiesNeverShareSpareMemory() {
    Interleavings.explore(
        100,
        () -> {
          SpareMemory memory = new SpareMemory(new long[5], 2);
          EdgeBlock[] blocks = {blockOf(0), blockOf(1)};
          Interleavings.concurrently(
              () -> blocks[0] = memory.copyOf(blocks[0]),
              () -> blocks[1] = memory.copyOf(blocks[1]));
          for (int edge = 0; edge < 2; edge++) {
            long rank = blocks[edge].rank(blocks[edge].start());
            Interleavings.check(Ranking.edgeOf(rank) == edge, "a copy was overwritten");
          }
        });
  }
}
