package io.graphtool.scc.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFindVariant;
import io.graphtool.scc.Shapes;
import io.graphtool.scc.internal.search.ComponentLabels;
import io.graphtool.scc.internal.search.Step;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ParallelSolverTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStepAndFallBackIsTakenAndRight(boolean auto) {
    assertThat(stepsOnRandomGraphs(auto, Execution.threads(2), 300)).contains(Step.values());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "STM") // Its library is optional.
  void anyUnionFindContractsAndSplits(UnionFindVariant variant) {
    assertThat(stepsOnRandomGraphs(false, Execution.threads(3).withUnionFind(variant), 40))
        .contains(Step.CONTRACT_CHAINS, Step.CONTRACT_TWO_WAY_ARCS, Step.SPLIT);
  }

  private static Set<Step> stepsOnRandomGraphs(boolean auto, Execution execution, int seeds) {
    Set<Step> steps = EnumSet.noneOf(Step.class);
    try (Workers workers = Workers.fineGrained(execution)) {
      for (int seed = 0; seed < seeds; seed++) {
        Digraph graph = Shapes.random(seed);
        int[] labels =
            auto
                ? ParallelSolver.auto(graph, workers, steps)
                : ParallelSolver.bfs(graph, workers, steps);
        Partition found = ComponentLabels.toPartition(labels, workers);
        assertThat(IntStream.range(0, graph.vertexCount()).map(found::partOf).toArray())
            .as("seed %d", seed)
            .isEqualTo(Shapes.expectedComponents(graph));
      }
    }
    return steps;
  }

  @Test
  void autoDecidesByTheShapeOfTheGraph() {
    assertThat(stepsOfAuto(GraphFamily.PHILOSOPHERS, 11))
        .containsExactlyInAnyOrder(Step.FORWARD_BACKWARD, Step.TRIM);
    assertThat(stepsOfAuto(GraphFamily.CHAIN, 100_000)).containsExactly(Step.CONTRACT_CHAINS);
    assertThat(stepsOfAuto(GraphFamily.ROAD, 300)).containsExactly(Step.CONTRACT_TWO_WAY_ARCS);
    assertThat(stepsOfAuto(GraphFamily.TORUS, 500)).isEmpty();
    assertThat(stepsOfAuto(GraphFamily.PRODUCT, 6)).isEmpty();
  }

  private static Set<Step> stepsOfAuto(GraphFamily family, int size) {
    Set<Step> steps = EnumSet.noneOf(Step.class);
    try (Workers workers = Workers.of(Execution.threads(2))) {
      ParallelSolver.auto(Digraph.of(family.edgeList(size)), workers, steps);
    }
    return steps;
  }
}
