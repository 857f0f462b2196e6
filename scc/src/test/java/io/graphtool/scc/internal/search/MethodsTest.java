package io.graphtool.scc.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.Numbering;
import io.graphtool.scc.Shapes;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each method on its own, also on graphs for which a plan would never choose it. */
final class MethodsTest {
  private static final int SEEDS = Integer.getInteger("scc.seeds", 96);

  private interface Method {
    void run(Digraph graph, ComponentLabels labels, Workers workers);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void eachSettlesWholeComponentsAndNothingElse(int threads) {
    Set<Step> steps = EnumSet.noneOf(Step.class);
    List<Method> methods =
        List.of(
            (graph, labels, workers) ->
                Colouring.settle(graph, labels, SweepOrder.INTERLEAVED, workers, steps),
            (graph, labels, workers) ->
                Colouring.settle(graph, labels, SweepOrder.STRIPS, workers, steps),
            Trimming::settle,
            Pieces::settle,
            (graph, labels, workers) -> ConcurrentTarjan.settle(graph, labels, 20, workers),
            (graph, labels, workers) -> ConcurrentTarjan.settle(graph, labels, 2000, workers));
    List<Numbering> numberings = List.of(Numbering.values());
    long[] settled = new long[methods.size()];
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Digraph shape = seed % 2 == 0 ? Shapes.stateGraph(seed) : Shapes.random(seed);
        Digraph graph = numberings.get(seed / 2 % numberings.size()).applyTo(shape);
        int[] expected = Shapes.expectedComponents(graph);
        for (int index = 0; index < methods.size(); index++) {
          ComponentLabels labels = new ComponentLabels(graph.vertexCount());
          methods.get(index).run(graph, labels, workers);
          settled[index] += graph.vertexCount() - labels.unsettledCount();
          new Tarjan(graph, labels, workers).settleAll();
          assertThat(
                  IntStream.range(0, expected.length)
                      .map(labels.intoPartition(workers)::partOf)
                      .toArray())
              .as("method %d, seed %d", index, seed)
              .isEqualTo(expected);
        }
      }
    }
    assertThat(Arrays.stream(settled)).allMatch(count -> count > SEEDS);
    assertThat(steps).contains(Step.COLOUR_IN_ORDER, Step.COLOURS_TOO_SLOW);
  }

  @Test
  void trimmingGivesUpOnAPathThatLeadsDown() {
    int length = 100_000;
    ComponentLabels labels = new ComponentLabels(length);
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Trimming.settle(
          Shapes.withSuccessors(length, v -> new int[] {Math.max(v - 1, 0)}), labels, workers);
    }
    assertThat(length - labels.unsettledCount()).as("sweeps, at one vertex each").isBetween(1, 4);
  }

  @Test
  void eachRangeIsCutAtItsHighestPlaceThatNoArcCrossesDownwards() {
    Digraph graph = Shapes.digraph(14, 1, 13, 3, 2, 7, 5, 5, 4, 12, 7, 13, 13);
    try (Workers inThrees = Workers.fineGrained(Execution.threads(2))) {
      assertThat(Pieces.findCuts(graph, inThrees)).containsExactly(0, 2, 4, 14);
    }
  }

  @Test
  void aColourIsSuspectIfAChangeHasPassedIt() {
    SuspectColours suspects = new SuspectColours(10_000);
    suspects.recordChanges(2, 1000, 3000);
    suspects.recordChanges(1, 1001, 1002);
    suspects.recordChanges(4, 7000, 7040);

    assertThat(suspects.endSweep()).isEqualTo(7);
    assertThat(IntStream.of(800, 1001, 2000, 3000, 3200, 7040, 9999).filter(suspects::contains))
        .containsExactly(1001, 2000, 3000, 7040);
    assertThat(suspects.endSweep()).isZero();
    assertThat(suspects.contains(2000)).isFalse();
  }
}
