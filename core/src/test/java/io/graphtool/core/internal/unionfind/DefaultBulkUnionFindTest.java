package io.graphtool.core.internal.unionfind;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.RandomEdges;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way is right on any graph, and not only on those that it is chosen for. */
final class DefaultBulkUnionFindTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void noWayLosesAnEdge(int threads) {
    for (int seed = 0; seed < 100; seed++) {
      EdgeList graph = RandomEdges.of(seed);
      if (graph.edgeCount() > 0) {
        assertRightAfter(graph, threads, (sets, edges) -> sets.uniteWithinShares(graph, edges));
        assertRightAfter(
            graph, threads, (sets, edges) -> GiantComponentSearch.settle(graph, edges, sets));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"RANDOM, 3000, 1", "RANDOM, 3000, 3", "RMAT, 12, 2", "RMAT, 12, 16"})
  void theGiantComponentSettlesNearlyAllEdges(GraphFamily family, int size, int threads) {
    EdgeList graph = family.edgeList(size);
    assertRightAfter(
        graph,
        threads,
        (sets, edges) -> {
          GiantComponentSearch.settle(graph, edges, sets);
          assertThat(edges.size()).isLessThan(graph.edgeCount() / 100);
        });
  }

  private static void assertRightAfter(
      EdgeList graph, int threads, BiConsumer<DefaultBulkUnionFind, BitVector> firstStep) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      var sets = new DefaultBulkUnionFind(new ParentArray(graph.vertexCount()), workers);
      BitVector edges = BitVector.full(graph.edgeCount());
      firstStep.accept(sets, edges);
      sets.uniteScattered(graph, edges);
      Partition parts = sets.intoPartition();
      assertThat(IntStream.range(0, graph.vertexCount()).map(parts::partOf).toArray())
          .isEqualTo(RandomEdges.expectedComponents(graph));
    }
  }
}
