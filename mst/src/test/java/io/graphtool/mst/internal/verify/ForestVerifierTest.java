package io.graphtool.mst.internal.verify;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.mst.Graphs;
import io.graphtool.mst.SpanningForest;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForestVerifierTest {
  private static final EdgeList KITE = kite(Weights.of(new int[] {1, 2, 3, 4}));

  private static void verify(EdgeList graph, boolean maximum, int... forest) {
    verify(graph, maximum, forest, Graphs.sorted(graph, forest, maximum));
  }

  private static void verify(EdgeList graph, boolean maximum, int[] forest, int[] sorted) {
    BitVector members = new BitVector(graph.edgeCount());
    Arrays.stream(forest).forEach(members::add);
    try (Workers workers = Workers.fineGrained(Execution.threads(2))) {
      ForestVerifier.verify(graph, members, sorted, maximum, workers);
    }
  }

  /** Were the first order trusted, edge 1 would seem to lose to edge 0, and the forest right. */
  @Test
  void trustsNothingOfTheSortThatItIsGiven() {
    for (int[] sorted : new int[][] {{2, 0, 3}, {0, 1, 3}, {0, 0, 3}, {0, 3}}) {
      assertThatIllegalStateException()
          .isThrownBy(() -> verify(KITE, false, new int[] {0, 2, 3}, sorted))
          .withMessageContaining("the forest's sort");
    }
  }

  @Test
  void rejectsACycle() {
    assertThatIllegalStateException()
        .isThrownBy(() -> verify(KITE, false, 0, 1, 2, 3))
        .withMessage("edge 2 closes a cycle");
  }

  @Test
  void rejectsAForestThatDoesNotSpan() {
    assertThatIllegalStateException()
        .isThrownBy(() -> verify(KITE, false, 0, 1))
        .withMessageContaining("does not span");
  }

  @Test
  void rejectsAWorseEdgeSwappedIn() {
    assertThatIllegalStateException()
        .isThrownBy(() -> verify(KITE, false, 0, 2, 3))
        .withMessageContaining("edge 1 beats its edge 2");
    assertThatIllegalStateException()
        .isThrownBy(() -> verify(KITE, true, 0, 1, 3))
        .withMessageContaining("edge 2 beats its edge 0");
  }

  @Property(tries = 200, seed = "4")
  void rejectsAnyOneEdgeChanged(@ForAll long seed) {
    EdgeList graph = Graphs.random(seed);
    int[] forest = SpanningForest.minimum(graph).edgePositions();
    Assume.that(forest.length > 0 && graph.edgeCount() > 1);
    SplittableRandom random = new SplittableRandom(seed);
    int changed = random.nextInt(forest.length);
    forest[changed] = (forest[changed] + random.nextInt(1, graph.edgeCount())) % graph.edgeCount();
    assertThatIllegalStateException().isThrownBy(() -> verify(graph, false, forest));
  }

  @Test
  void aForestIsCheckedAgainstTheGraphThatIsGiven() {
    SpanningForest forest = SpanningForest.minimum(KITE);
    forest.verify(kite(Weights.of(new double[] {1, 2, 30, 4})));
    Map.of(
            Graphs.of(5, Weights.ones(0)), "the graph has 5 vertices, not 4",
            Graphs.of(4, Weights.ones(0)), "the graph has no edge 0",
            kite(Weights.of(new int[] {1, 2, 0, 4})), "edge 2 beats its edge 1",
            kite(Weights.of(new int[] {1, 2, 3, 5})), "add up to 8",
            kite(Weights.of(new double[] {1, 2, 3, 4.5})), "add up to 7.5")
        .forEach(
            (other, reason) ->
                assertThatIllegalStateException()
                    .isThrownBy(() -> forest.verify(other))
                    .withMessageEndingWith(reason));
  }

  private static EdgeList kite(Weights weights) {
    return Graphs.of(4, weights, 0, 1, 1, 2, 2, 0, 2, 3);
  }
}
