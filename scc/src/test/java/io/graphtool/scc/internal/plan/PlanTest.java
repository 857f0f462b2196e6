package io.graphtool.scc.internal.plan;

import static io.graphtool.scc.internal.search.Step.COLOUR;
import static io.graphtool.scc.internal.search.Step.COLOURS_IN_VAIN;
import static io.graphtool.scc.internal.search.Step.CONCURRENT_TARJAN;
import static io.graphtool.scc.internal.search.Step.CONTRACT_CHAINS;
import static io.graphtool.scc.internal.search.Step.CONTRACT_TWO_WAY_ARCS;
import static io.graphtool.scc.internal.search.Step.CUT_INTO_PIECES;
import static io.graphtool.scc.internal.search.Step.FORWARD_BACKWARD;
import static io.graphtool.scc.internal.search.Step.TRIM;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.WatchedDigraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFindVariant;
import io.graphtool.scc.Numbering;
import io.graphtool.scc.Shapes;
import io.graphtool.scc.internal.search.ForwardBackward;
import io.graphtool.scc.internal.search.Step;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PlanTest {
  private static final int SEEDS = Integer.getInteger("scc.seeds", 240);
  private static final int MAX_READS_AN_ARC = 12;
  private static final Thresholds TINY =
      new Thresholds(3, 3, new ForwardBackward.Limits(2, 3, 3, 3));

  /** A job that works in three steps. It may abort, and so reach its last state early. */
  private static final int[][] ABORTING_JOB = {{1, 4}, {2, 4}, {3}, {4}, {}};

  /** The same with a step that may be tried again. */
  private static final int[][] RETRYING_JOB = {{1, 4}, {2, 4}, {1, 3}, {4}, {}};

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void autoTakesEveryStepAndFallBackAndIsRight(int threads) {
    Set<Step> expected = EnumSet.allOf(Step.class);
    if (threads == 1) {
      expected.removeAll(Set.of(CONCURRENT_TARJAN, CUT_INTO_PIECES));
    }
    assertThat(stepsOnRandomGraphs(true, Execution.threads(threads), SEEDS)).containsAll(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void bfsIsRightWithoutColouring(int threads) {
    assertThat(stepsOnRandomGraphs(false, Execution.threads(threads), SEEDS / 4))
        .contains(FORWARD_BACKWARD)
        .doesNotContain(COLOUR);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "STM") // Its library is optional.
  void anyUnionFindContracts(UnionFindVariant variant) {
    assertThat(stepsOnRandomGraphs(false, Execution.threads(3).withUnionFind(variant), 40))
        .contains(CONTRACT_CHAINS, CONTRACT_TWO_WAY_ARCS);
  }

  private static Set<Step> stepsOnRandomGraphs(boolean auto, Execution execution, int seeds) {
    try (Workers workers = Workers.fineGrained(execution)) {
      Plan plan = auto ? Plan.auto(TINY, workers) : Plan.bfs(TINY, workers);
      for (int seed = 0; seed < seeds; seed++) {
        Digraph graph =
            switch (seed % 4) {
              case 0 -> Shapes.stateGraph(seed);
              case 1 ->
                  Numbering.LOCALLY_RANDOM.applyTo(
                      Numbering.BREADTH_FIRST.applyTo(Shapes.random(seed)));
              default -> seed == 2 ? cycleThatLeadsDown(500) : Shapes.random(seed);
            };
        assertThat(parts(plan.solve(graph).intoPartition(workers)))
            .as("seed %d", seed)
            .isEqualTo(Shapes.expectedComponents(graph));
      }
      return plan.steps();
    }
  }

  /** Its loops, and its arcs to a last vertex, make it pass for a state graph. */
  private static Digraph cycleThatLeadsDown(int length) {
    return Shapes.withSuccessors(
        length + 1,
        v -> v == length ? new int[0] : new int[] {v, v, (v + length - 1) % length, length});
  }

  @Test
  void autoDecidesByTheShapeOfTheGraph() {
    assertThat(stepsOfAuto(family(GraphFamily.PHILOSOPHERS, 11))).containsExactly(COLOUR);
    assertThat(stepsOfAuto(family(GraphFamily.RETRY, 3))).containsExactly(COLOUR);
    assertThat(stepsOfAuto(family(GraphFamily.PRODUCT, 6))).containsExactly(CUT_INTO_PIECES);
    assertThat(
            stepsOfAuto(
                Shapes.withSuccessors(40_000, v -> new int[] {v, Math.max(v - 1, 0), v | 1, v})))
        .containsExactly(CUT_INTO_PIECES);
    assertThat(
            stepsOfAuto(
                Shapes.withSuccessors(
                    40_000,
                    v -> new int[] {(v + 1) % 40_000, (v + 200) % 40_000, Math.max(v - 200, 0)})))
        .startsWith(COLOUR);
    assertThat(stepsOfAuto(Shapes.product(ABORTING_JOB, 7)))
        .containsExactly(COLOUR, COLOURS_IN_VAIN, TRIM);
    assertThat(stepsOfAuto(Numbering.RANDOM.applyTo(Shapes.product(RETRYING_JOB, 7))))
        .containsExactly(CONCURRENT_TARJAN);
    assertThat(stepsOfAuto(family(GraphFamily.RMAT_SCC, 16))).startsWith(FORWARD_BACKWARD);
    assertThat(stepsOfAuto(family(GraphFamily.CHAIN, 100_000))).startsWith(CONTRACT_CHAINS);
    assertThat(stepsOfAuto(family(GraphFamily.ROAD, 300))).startsWith(CONTRACT_TWO_WAY_ARCS);
    assertThat(stepsOfAuto(Numbering.REVERSED.applyTo(family(GraphFamily.PRODUCT, 6))))
        .containsExactly(CUT_INTO_PIECES);
  }

  /** Plans for two threads and runs on one, so that the steps do not depend on the schedule. */
  private static Set<Step> stepsOfAuto(Digraph graph) {
    try (Workers workers = Workers.of(Execution.threads(2).withExecutor(helper -> {}))) {
      Plan plan = Plan.auto(Thresholds.DEFAULT, workers);
      plan.solve(graph);
      return plan.steps();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anArcIsReadAFewTimesInAnyNumbering(Numbering numbering) {
    int size = 40_000;
    int[] all = IntStream.range(0, size).toArray();
    List<Digraph> graphs =
        List.of(
            Shapes.withSuccessors(size, v -> new int[] {Math.min(v + 1, size - 1)}),
            Shapes.withSuccessors(size, v -> new int[] {(v + 1) % size, (v + 2) % size}),
            Shapes.withSuccessors(size, v -> v == 0 ? all : new int[] {v / 2}),
            // A zigzag to vertex 0, which each sweep follows by only two steps.
            Shapes.withSuccessors(
                size, v -> new int[] {v % 2 == 0 ? v + 1 : Math.max(v - 3, 0), v | 1}),
            family(GraphFamily.TORUS, 200),
            family(GraphFamily.SERVICE, 7),
            Shapes.product(RETRYING_JOB, 7));
    for (int index = 0; index < graphs.size(); index++) {
      Digraph graph = numbering.applyTo(graphs.get(index));
      for (int threads : new int[] {2, 16}) {
        LongAdder reads = new LongAdder();
        try (Workers workers = Workers.of(Execution.threads(threads))) {
          Partition found =
              Decomposition.auto(new WatchedDigraph(graph, reads::increment), workers);
          assertThat(parts(found)).isEqualTo(parts(Decomposition.tarjan(graph, workers)));
        }
        assertThat(reads.sum())
            .as("graph %d on %d threads", index, threads)
            .isLessThan(MAX_READS_AN_ARC * graph.arcCount());
      }
    }
  }

  private static Digraph family(GraphFamily family, int size) {
    return Digraph.of(family.edgeList(size));
  }

  private static int[] parts(Partition partition) {
    return IntStream.range(0, partition.vertexCount()).map(partition::partOf).toArray();
  }
}
