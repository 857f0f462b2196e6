package io.graphtool.mst.internal.points;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.mst.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PointVerifierTest {
  /** The best tree without one edge is the nearest miss, and on a lattice only a tie-break off. */
  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "CLUSTERS", "LATTICE", "ALL_EQUAL"})
  void refusesEveryRunnerUp(PointShape shape) {
    CoordinateSpace space = shape.space(200, 2, Metric.EUCLIDEAN, 1);
    List<Integer> points = IntStream.range(0, 200).boxed().toList();
    try (Workers workers = Workers.of(Execution.threads(1))) {
      EdgeList tree = PointTree.of(space, workers);
      for (int edge = 0; edge < tree.edgeCount(); edge += 3) {
        long banned = Pairs.of(tree.source(edge), tree.target(edge));
        Space without =
            new FunctionSpace<>(
                points, (a, b) -> Pairs.of(a, b) == banned ? 1e9 : space.distance(a, b));
        EdgeList runnerUp = PointTree.of(without, workers);
        assertThatIllegalStateException()
            .isThrownBy(() -> PointVerifier.verify(space, runnerUp, workers))
            .withMessageContaining("not optimal");
      }
    }
  }

  @Test
  void refusesWhatIsNoTreeOfThePoints() {
    assertRefused("are no tree of 3 points", new double[] {1}, 0, 1);
    assertRefused("edge 1 closes a cycle", new double[] {1, 1}, 0, 1, 1, 0);
    assertRefused("edge 1 weighs 1.0, but its ends are 2.0 apart", new double[] {1, 1}, 0, 1, 1, 2);
  }

  private static void assertRefused(String reason, double[] weights, int... ends) {
    int[] sources = new int[weights.length];
    int[] targets = new int[weights.length];
    Arrays.setAll(sources, edge -> ends[2 * edge]);
    Arrays.setAll(targets, edge -> ends[2 * edge + 1]);
    EdgeList edges = EdgeList.of(3, sources, targets, Weights.of(weights));
    Space space = Embedding.of(new double[] {0, 1, 3}, 1, Metric.EUCLIDEAN);
    try (Workers workers = Workers.of(Execution.threads(1))) {
      assertThatIllegalStateException()
          .isThrownBy(() -> PointVerifier.verify(space, edges, workers))
          .withMessageContaining(reason);
    }
  }
}
