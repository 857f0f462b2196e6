package io.graphtool.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplacementsTest {
  @Test
  @SuppressWarnings("try") // The calls inside take on the fine grain of the open Workers.
  void agreeWithRemovingEachLinkAndSolvingAgain() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int vertexCount = random.nextInt(1, 20);
      int edgeCount = random.nextInt(4 * vertexCount);
      int[] sources = random.ints(edgeCount, 0, vertexCount).toArray();
      int[] targets = random.ints(edgeCount, 0, vertexCount).toArray();
      for (int edge = 1; edge < edgeCount; edge += random.nextInt(1, 4)) {
        int earlier = random.nextBoolean() ? edge - 1 : random.nextInt(edge);
        sources[edge] = targets[earlier];
        targets[edge] = sources[earlier];
      }
      EdgeList graph =
          EdgeList.of(vertexCount, sources, targets, Graphs.randomWeights(edgeCount, random));
      int arcsInThree = random.nextInt(4);
      IntPredicate isArc = edge -> edge % 3 < arcsInThree;
      boolean maximum = random.nextBoolean();
      SpanningForest forest =
          maximum ? SpanningForest.maximum(graph) : SpanningForest.minimum(graph);
      Replacements found;
      try (Workers fine = Workers.fineGrained(Execution.threads(2))) {
        found = forest.replacements(isArc, Execution.threads(2));
      }
      for (int edge : forest.edgePositions()) {
        assertThat(found.replacementOf(edge))
            .as("seed %d, edge %d", seed, edge)
            .isEqualTo(bySolvingAgain(graph, forest.edgePositions(), edge, isArc, maximum));
      }
      assertThat(found.bridges())
          .isEqualTo(
              Arrays.stream(forest.edgePositions())
                  .filter(edge -> found.replacementOf(edge).isEmpty())
                  .toArray());
    }
  }

  private static OptionalInt bySolvingAgain(
      EdgeList graph, int[] forest, int failed, IntPredicate isArc, boolean maximum) {
    int[] reverses =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> isArc.test(edge) && isArc.test(failed))
            .filter(edge -> graph.source(edge) == graph.target(failed))
            .filter(edge -> graph.target(edge) == graph.source(failed))
            .toArray();
    int reverse = reverses.length == 0 ? failed : Graphs.sorted(graph, reverses, maximum)[0];
    int[] rest =
        IntStream.range(0, graph.edgeCount()).filter(e -> e != failed && e != reverse).toArray();
    return Arrays.stream(Graphs.jgraphtForest(graph.select(rest), maximum))
        .map(edge -> rest[edge])
        .filter(edge -> Arrays.binarySearch(forest, edge) < 0)
        .findFirst();
  }

  /** Here the search for forests drops an edge that is the one before it backwards. */
  @Test
  void aStreetListedTwiceReplacesItselfUnlessItIsTwoArcs() {
    int streets = 100_000;
    int[] sources = IntStream.range(0, 4 * streets).map(e -> e / 4 + e % 2).toArray();
    int[] targets = IntStream.range(0, 4 * streets).map(e -> e / 4 + 1 - e % 2).toArray();
    SpanningForest forest = SpanningForest.minimum(EdgeList.of(streets + 1, sources, targets));
    assertThat(forest.replacements().replacementOf(400)).hasValue(401);
    assertThat(forest.replacements(e -> true, Execution.allCores()).replacementOf(400))
        .hasValue(402);
  }

  @Test
  void walksALongCycleOnlyOnce() {
    int count = 300_000;
    int[] sources = IntStream.range(0, 2 * count - 2).map(e -> e < count - 1 ? e : 0).toArray();
    int[] targets = IntStream.range(0, 2 * count - 2).map(e -> e % (count - 1) + 1).toArray();
    Replacements found =
        SpanningForest.minimum(EdgeList.of(count, sources, targets)).replacements();
    assertThat(found.bridges()).isEmpty();
    assertThat(found.replacementOf(count - 2)).hasValue(2 * count - 3);
  }

  @Test
  void extraCostsSurviveExtremeWeights() {
    Weights longs = Weights.of(new long[] {Long.MIN_VALUE, Long.MAX_VALUE, 5});
    EdgeList graph = Graphs.of(3, longs, 0, 1, 0, 1, 1, 2);
    Replacements found = SpanningForest.minimum(graph).replacements();
    assertThat(found.extraCost(0)).isEqualTo(0x1p64);
    assertThat(found.extraCost(2)).isInfinite();
    assertThat(SpanningForest.maximum(graph).replacements().extraCost(1)).isEqualTo(0x1p64);
    assertThatIllegalArgumentException().isThrownBy(() -> found.replacementOf(1));
    double[] infinite = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    EdgeList twice = Graphs.of(2, Weights.of(infinite), 0, 1, 0, 1);
    assertThat(SpanningForest.minimum(twice).replacements().extraCost(0)).isZero();
  }

  @Test
  void aStreamHasNoneRatherThanOnlyBridges() {
    SpanningForestBuilder builder = SpanningForestBuilder.minimum();
    builder.add(0, 1, 1);
    builder.add(0, 1, 2);
    assertThatIllegalStateException().isThrownBy(builder.build().forest()::replacements);
  }
}
