package io.graphtool.core.internal.unionfind;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFindVariant;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class FloodTest {
  @ParameterizedTest
  @CsvSource({"RANDOM, 3000, 1", "RANDOM, 3000, 3", "RMAT, 12, 2", "RMAT, 12, 16"})
  void settlesNearlyAllEdgesAndLosesNone(GraphFamily family, int size, int threads) {
    EdgeList graph = family.edgeList(size);
    BitVector edges = BitVector.full(graph.edgeCount());
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      SplicingUnionFind forest = new SplicingUnionFind(graph.vertexCount(), workers);
      Flood.settle(graph, edges, forest, workers);
      assertThat(edges.size()).isLessThan(graph.edgeCount() / 100);

      new EdgeUniter(graph, forest, workers).uniteScattered(edges);
      var expected = UnionFindVariant.SEQUENTIAL.create(graph.vertexCount());
      IntStream.range(0, graph.edgeCount())
          .forEach(edge -> expected.unite(graph.source(edge), graph.target(edge)));
      assertThat(forest.flatten(workers))
          .isEqualTo(IntStream.range(0, graph.vertexCount()).map(expected::find).toArray());
    }
  }
}
