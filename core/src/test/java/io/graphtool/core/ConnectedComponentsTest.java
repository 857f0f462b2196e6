package io.graphtool.core;

import static io.graphtool.core.RandomEdges.componentsOf;
import static io.graphtool.core.RandomEdges.expectedComponents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFind;
import io.graphtool.core.unionfind.UnionFindFactory;
import io.graphtool.core.unionfind.UnionFindVariant;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ConnectedComponentsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void agreesWithJGraphT(int threads) {
    assertAgreement(Execution.threads(threads), 150);
  }

  @ParameterizedTest
  @EnumSource(UnionFindVariant.class)
  void anyUnionFindGivesTheSameNumbers(UnionFindVariant variant) {
    Execution execution = Execution.threads(3).withUnionFind(variant);
    assertAgreement(execution, 20);
    assertStreamingAgrees(RandomEdges.of(5), execution, 50);
  }

  private static void assertAgreement(Execution execution, int seeds) {
    try (Workers workers = Workers.fineGrained(execution)) {
      for (int seed = 0; seed < seeds; seed++) {
        EdgeList edges = RandomEdges.of(seed);
        assertThat(componentsOf(ConnectedComponents.of(edges, workers)))
            .as("seed %d", seed)
            .isEqualTo(expectedComponents(edges));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"RMAT, 13", "ROAD, 200"})
  void losesNoEdgeAtTheRealGrain(GraphFamily family, int size) {
    EdgeList edges = family.edgeList(size);
    assertThat(componentsOf(ConnectedComponents.of(edges, Execution.threads(3))))
        .isEqualTo(expectedComponents(edges));
  }

  @Test
  void answersQueries() {
    ConnectedComponents result =
        ConnectedComponents.of(EdgeList.of(5, new int[] {4, 3, 2}, new int[] {1, 4, 2}));
    assertThat(componentsOf(result)).containsExactly(0, 1, 2, 1, 1);
    assertThat(result.componentCount()).isEqualTo(3);
    assertThat(result.members(1)).containsExactly(1, 3, 4);
    assertThat(result.largestSize()).isEqualTo(result.size(1)).isEqualTo(3);
    assertThat(result.sameComponent(1, 3)).isTrue();
    assertThat(result.sameComponent(0, 2)).isFalse();
    assertThat(new ConnectedComponentsBuilder().build().componentCount()).isZero();
  }

  @Test
  void aPathOfAMillionInEitherOrderIsOneComponent() {
    int size = 1_000_000;
    int[] rising = IntStream.range(1, size).toArray();
    int[] falling = IntStream.of(rising).map(vertex -> size - vertex).toArray();
    for (int[] ends : new int[][] {rising, falling}) {
      EdgeList path = EdgeList.of(size, ends, IntStream.of(ends).map(end -> end - 1).toArray());
      assertThat(ConnectedComponents.of(path, Execution.threads(2)).largestSize()).isEqualTo(size);
    }
  }

  @Test
  void usesTheExecutionsUnionFind() {
    RuntimeException asked = new ArithmeticException("asked");
    UnionFindFactory factory =
        new UnionFindFactory() {
          @Override
          public UnionFind create(int size) {
            throw asked;
          }

          @Override
          public boolean isThreadSafe() {
            return true;
          }
        };
    Execution execution = Execution.threads(2).withUnionFind(factory);
    assertThatThrownBy(() -> ConnectedComponents.of(RandomEdges.of(1), execution)).isSameAs(asked);
    assertThatThrownBy(new ConnectedComponentsBuilder(execution)::build).isSameAs(asked);
  }

  @Test
  void streamingEqualsInMemoryAtEveryBatchSize() {
    for (int batchSize = 1; batchSize <= 70; batchSize++) {
      Execution execution = Execution.threads(batchSize < 8 ? 1 : 2);
      assertStreamingAgrees(RandomEdges.of(batchSize), execution, batchSize);
      assertStreamingAgrees(RandomEdges.of(7), Execution.threads(1), batchSize);
    }
  }

  @Test
  void streamingAgreesThoughVerticesKeepComingAfterAGiantHasFormed() {
    Random random = new Random(1);
    int[] sources =
        IntStream.range(0, 20_000).map(edge -> random.nextInt(100 + edge / 4)).toArray();
    int[] targets =
        IntStream.range(0, 20_000).map(edge -> random.nextInt(100 + edge / 4)).toArray();
    assertStreamingAgrees(EdgeList.of(5100, sources, targets), Execution.threads(2), 200);
  }

  private static void assertStreamingAgrees(EdgeList edges, Execution execution, int batchSize) {
    long before = Integer.MAX_VALUE - 1L;
    var builder =
        new ConnectedComponentsBuilder(() -> Workers.fineGrained(execution), batchSize, before);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      builder.add(edges.source(edge), edges.target(edge));
      if (edge == edges.edgeCount() / 2) {
        assertThat(builder.build().vertexCount()).isEqualTo(builder.vertexCount());
      }
    }
    assertThat(componentsOf(builder.ensureVertexCount(edges.vertexCount()).build()))
        .isEqualTo(expectedComponents(edges));
    assertThat(builder.edgeCount()).isEqualTo(before + edges.edgeCount());
  }

  @Test
  void theBuilderGoesOnAfterAnInterruptOrABadVertex() {
    ConnectedComponentsBuilder builder = new ConnectedComponentsBuilder().add(0, 2);
    assertThatIllegalArgumentException().isThrownBy(() -> builder.add(9, -1));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(builder::build).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(componentsOf(builder.build())).containsExactly(0, 1, 0);
  }
}
