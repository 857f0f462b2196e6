package io.graphtool.scc.internal.ufscc;

import static io.graphtool.testing.Interleavings.SCALE;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.WatchedDigraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.SccAlgorithm;
import io.graphtool.scc.Shapes;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the steps of several searches on one thread, in seeded orders that include long stalls. */
class UfsccScheduleTest {
  @Test
  void anyScheduleOfStepsGivesTarjansComponents() {
    for (int seed = 0; seed < 10_000 * SCALE; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Digraph graph = randomGraph(random);
      int searches = 2 + random.nextInt(3);
      Ufscc ufscc = Ufscc.of(graph, searches, random.nextInt(40));
      while (!ufscc.isComplete()) {
        int id = random.nextInt(searches);
        for (int left = random.nextInt(1 << random.nextInt(5)); left >= 0; left--) {
          ufscc.step(id);
        }
      }
      StrongComponents expected =
          StrongComponents.of(graph, SccAlgorithm.TARJAN, Execution.threads(1));
      int[] vertices = IntStream.range(0, graph.vertexCount()).toArray();
      assertThat(Arrays.stream(vertices).map(ufscc::representative).toArray())
          .as("seed %d", seed)
          .isEqualTo(
              Arrays.stream(vertices)
                  .map(v -> expected.members(expected.componentOf(v))[0])
                  .toArray());
    }
  }

  /** Searches that take turns step by step are as 16 cores would run them. */
  @ParameterizedTest
  @CsvSource({"1, true", "1, false", "3, true"})
  void sixteenSearchesRepeatLittleOfALongCycleOrPath(int degree, boolean closed) {
    int length = 50_000;
    int[] order = IntArrays.shuffle(IntStream.range(0, length).toArray(), new Random(1));
    int arcCount = degree * (closed ? length : length - 1);
    int[] ends = new int[2 * arcCount];
    Arrays.setAll(ends, end -> order[(end / 2 / degree + end % 2) % length]);
    LongAdder reads = new LongAdder();
    Ufscc ufscc =
        Ufscc.of(new WatchedDigraph(Shapes.digraph(length, ends), reads::increment), 16, 100);

    for (int turn = 0; !ufscc.isComplete(); turn++) {
      ufscc.step(turn % 16);
    }

    assertThat(IntStream.range(0, length).map(ufscc::representative).distinct().count())
        .isEqualTo(closed ? 1 : length);
    assertThat(reads.sum()).isBetween((long) arcCount, 3L * arcCount);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16})
  void threadsAgreeWithKosarajuOnSmallGraphs(int threads) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      for (int seed = 0; seed < 50; seed++) {
        Digraph graph = Shapes.random(100L * threads + seed);
        Partition found = Ufscc.components(graph, true, workers);
        assertThat(IntStream.range(0, graph.vertexCount()).map(found::partOf).toArray())
            .as("seed %d", seed)
            .isEqualTo(Shapes.expectedComponents(graph));
      }
    }
  }

  private static Digraph randomGraph(Random random) {
    int[] offsets = new int[3 + random.nextInt(20)];
    for (int vertex = 1; vertex < offsets.length; vertex++) {
      offsets[vertex] = offsets[vertex - 1] + random.nextInt(5);
    }
    int vertexCount = offsets.length - 1;
    return Digraph.of(offsets, random.ints(offsets[vertexCount], 0, vertexCount).toArray());
  }
}
