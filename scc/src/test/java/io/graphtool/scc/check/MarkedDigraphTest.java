package io.graphtool.scc.check;

import static io.graphtool.scc.check.Acceptance.fin;
import static io.graphtool.scc.check.Acceptance.inf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.check.Lasso.Step;
import io.graphtool.scc.internal.emptiness.LassoSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarkedDigraphTest {
  private static Digraph digraph(int[]... successors) {
    int[] offsets = new int[successors.length + 1];
    for (int vertex = 0; vertex < successors.length; vertex++) {
      offsets[vertex + 1] = offsets[vertex] + successors[vertex].length;
    }
    return Digraph.of(offsets, Arrays.stream(successors).flatMapToInt(Arrays::stream).toArray());
  }

  private static int[] to(int... targets) {
    return targets;
  }

  /** One vertex with a loop for each set of marks. */
  private static MarkedDigraph flower(int petals, IntFunction<int[]> marks) {
    int[][] sets = IntStream.range(0, petals).mapToObj(marks).toArray(int[][]::new);
    return MarkedDigraph.of(digraph(new int[petals]), 0)
        .withArcMarks(Marks.indexed(IntStream.range(0, petals).toArray(), sets));
  }

  private static long stepsToProveEmpty(MarkedDigraph graph, Acceptance acceptance) {
    try (Workers workers = Workers.of(Execution.threads(1))) {
      LassoSearch search = new LassoSearch(graph.coloured(), acceptance.compile(), workers);
      assertThat(search.from(graph.initialVertices())).isNull();
      return search.stepCount();
    }
  }

  @Test
  void rabinAndStreettTogetherStayPolynomial() {
    Acceptance streett = Acceptance.all();
    for (int pair = 30; pair < 60; pair++) {
      streett = streett.and(fin(2 * pair).or(inf(2 * pair + 1)));
    }
    MarkedDigraph graph =
        flower(30, pair -> to(2 * pair, 2 * pair + 1, 60 + 2 * pair, 60 + (2 * pair + 3) % 60));
    assertThat(stepsToProveEmpty(graph, streett.and(Acceptance.rabin(30))))
        .isLessThan(30 * 30 * 30);
  }

  @Test
  void aCycleCollectsThousandsOfMarks() {
    MarkedDigraph graph = flower(3000, mark -> to(mark));
    Acceptance all = Acceptance.generalizedBuchi(3000);
    Lasso<Integer> lasso = graph.findLasso(all).orElseThrow();
    graph.verify(lasso, all);
    assertThat(lasso.length()).isEqualTo(3000);
    assertThat(graph.findLasso(Acceptance.generalizedBuchi(3001))).isEmpty();
  }

  @Test
  void aDeepConditionNeedsNoStack() {
    Acceptance parity = Acceptance.parityMinEven(100_000);
    assertThat(flower(1, petal -> to(99_998)).findLasso(parity)).isPresent();
    assertThat(flower(1, petal -> to(99_997)).findLasso(parity)).isEmpty();
    assertThat(parity.toString()).startsWith("Inf(0) | (Fin(1) & (Inf(2) | ");
  }

  @Test
  void theCycleNeedNotPassTheEntryOfItsComponent() {
    Digraph ring = digraph(to(1), to(2), to(3, 2), to(0));
    MarkedDigraph graph =
        MarkedDigraph.of(ring, 0).withVertexMarks(Marks.ofBits(new long[] {0, 0, 1, 0}));
    assertThat(graph.findLasso(Acceptance.buchi()))
        .contains(
            new Lasso<>(List.of(new Step<>(0, 0), new Step<>(1, 0)), List.of(new Step<>(2, 1))));
  }

  @Test
  void theNearestComponentIsTaken() {
    MarkedDigraph graph = MarkedDigraph.of(digraph(to(0), to(0), to(1, 3), to(3)), 2);
    assertThat(graph.findLasso(Acceptance.all()).orElseThrow().cycle())
        .containsExactly(new Step<>(3, 0));
  }

  @Test
  void verifyRejectsEachKindOfWrongLasso() {
    MarkedDigraph graph =
        MarkedDigraph.of(digraph(to(1), to(1, 1)), 0)
            .withArcMarks(Marks.ofBits(new long[] {1, 0, 1}));
    List<Step<Integer>> prefix = List.of(new Step<>(0, 0));
    graph.verify(new Lasso<>(prefix, List.of(new Step<>(1, 1))), inf(0));
    assertThatIllegalStateException()
        .isThrownBy(() -> graph.verify(new Lasso<>(prefix, List.of(new Step<>(1, 0))), inf(0)))
        .withMessage("the cycle does not satisfy Inf(0)");
    assertThatIllegalStateException()
        .isThrownBy(() -> graph.verify(new Lasso<>(List.of(), List.of(new Step<>(1, 1))), inf(0)))
        .withMessageContaining("not initial");
    assertThatIllegalStateException()
        .isThrownBy(() -> graph.verify(new Lasso<>(List.of(), prefix), inf(0)))
        .withMessage("transition 0 of 0 does not lead to 0");
  }

  @Test
  void refusesPartsThatDoNotFit() {
    Digraph loop = digraph(to(0));
    assertThatIllegalArgumentException().isThrownBy(() -> MarkedDigraph.of(loop, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MarkedDigraph.of(loop, 0).withArcMarks(Marks.ofBits(new long[2])))
        .withMessage("2 sets of marks for 1 arcs");
    assertThatIllegalArgumentException().isThrownBy(() -> Marks.indexed(to(1), new int[1][0]));
    assertThatIllegalArgumentException().isThrownBy(() -> inf(-1));
  }

  @Test
  void namedConditionsAreThoseOfTheHoaFormat() {
    assertThat(Acceptance.rabin(2)).hasToString("(Fin(0) & Inf(1)) | (Fin(2) & Inf(3))");
    assertThat(Acceptance.streett(2)).hasToString("(Fin(0) | Inf(1)) & (Fin(2) | Inf(3))");
    assertThat(Acceptance.parityMinEven(4)).hasToString("Inf(0) | (Fin(1) & (Inf(2) | Fin(3)))");
    assertThat(Acceptance.parityMinEven(3)).hasToString("Inf(0) | (Fin(1) & Inf(2))");
    assertThat(Acceptance.generalizedBuchi(0)).hasToString("t");
    assertThat(Acceptance.finWithout(1)).hasToString("Fin(!1)");
  }
}
