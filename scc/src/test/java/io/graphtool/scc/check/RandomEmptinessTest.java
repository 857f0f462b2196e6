package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to check emptiness, against brute force over sets of marks. */
class RandomEmptinessTest {
  private static void agreesWithBruteForce(
      int automata,
      int maxStates,
      Function<RandomAutomaton, Optional<? extends Lasso<? extends Number>>> check) {
    int nonEmpty = 0;
    for (int seed = 0; seed < automata; seed++) {
      RandomAutomaton automaton = new RandomAutomaton(seed, maxStates);
      Optional<? extends Lasso<? extends Number>> lasso = check.apply(automaton);
      assertThat(lasso.isPresent()).as("seed %d", seed).isEqualTo(automaton.hasAcceptedRun());
      lasso.ifPresent(automaton::replay);
      nonEmpty += lasso.isPresent() ? 1 : 0;
    }
    assertThat(nonEmpty).isBetween(automata / 5, automata * 4 / 5);
  }

  @Test
  void explicit() {
    agreesWithBruteForce(
        10_000,
        9,
        automaton -> {
          MarkedDigraph graph = automaton.explicit();
          Optional<Lasso<Integer>> lasso = graph.findLasso(automaton.acceptance());
          lasso.ifPresent(found -> graph.verify(found, automaton.acceptance()));
          return lasso;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void onTheFly(int threads) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      agreesWithBruteForce(
          700,
          30,
          automaton -> {
            ModelChecker<Long> checker = ModelChecker.ofLongs(automaton);
            Optional<Lasso<Long>> lasso =
                checker.onTheFly(3, workers).findLasso(automaton.acceptance().compile());
            lasso.ifPresent(found -> checker.verify(found, automaton.acceptance()));
            return lasso;
          });
    }
  }

  @Test
  void breadthFirstGivesOneLassoOnAnyThreads() {
    try (Workers workers = Workers.fineGrained(Execution.threads(3))) {
      agreesWithBruteForce(
          500,
          30,
          automaton -> {
            ModelChecker<Long> checker = ModelChecker.ofLongs(automaton);
            Optional<Lasso<Long>> lasso =
                checker.explore(workers).findLasso(automaton.acceptance().compile(), workers);
            assertThat(lasso)
                .isEqualTo(
                    checker.findLassoBreadthFirst(automaton.acceptance(), Execution.threads(1)));
            return lasso;
          });
    }
  }
}
