package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.check.Counterexample.Step;
import io.graphtool.scc.check.TransitionSystem.Steps;
import io.graphtool.scc.ltl.Ltl;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LtlCheckerTest {
  private static LtlChecker<Integer> fromZero(BiConsumer<Integer, Steps<Integer>> successors) {
    return LtlChecker.of(
        new TransitionSystem<>() {
          @Override
          public List<Integer> initialStates() {
            return List.of(0);
          }

          @Override
          public void successors(Integer state, Steps<Integer> steps) {
            successors.accept(state, steps);
          }
        });
  }

  /** A lock that is free in state 0, and held by process i in state i. */
  private static LtlChecker<Integer> lock(int processes) {
    LtlChecker<Integer> lock =
        fromZero(
            (state, steps) -> {
              for (int process = 1; state == 0 && process <= processes; process++) {
                steps.add("enter" + process, process);
              }
              if (state > 0) {
                steps.add("leave", 0);
              }
            });
    for (int process = 1; process <= processes; process++) {
      lock = lock.withProposition("in" + process, Integer.valueOf(process)::equals);
    }
    return lock;
  }

  /** Steps up by 1 or 3, and stops at 10 or above. */
  private static LtlChecker<Integer> climb() {
    return fromZero(
            (state, steps) -> {
              if (state < 10) {
                steps.add("step", state + 1);
                steps.add("leap", state + 3);
              }
            })
        .withProposition("ten", state -> state == 10);
  }

  private static String joined(String pattern, String operator, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(operator, "(", ")"));
  }

  @Test
  void fairnessTakesAnyNumberOfProcesses() {
    LtlChecker<Integer> weak = lock(200);
    LtlChecker<Integer> strong = weak;
    for (int process = 1; process <= 200; process++) {
      weak = weak.withWeakFairness("enter" + process);
      strong = strong.withStrongFairness("enter" + process);
    }
    assertThat(strong.findViolation(Ltl.parse(joined("GF in#", " & ", 200)))).isEmpty();
    assertThat(weak.findViolation(Ltl.parse("GF in1")).orElseThrow().cycle())
        .containsExactly(new Step<>(0, "enter2"), new Step<>(2, "leave"));
  }

  @Test
  void fairnessInTheFormulaNeedsNoTableau() {
    String assumptions = joined("(GF in# -> GF in1)", " & ", 100);
    assertThat(lock(100).findViolation(Ltl.parse(assumptions + " -> G(in7 -> F in1)"))).isEmpty();
  }

  @Test
  void aFormulaWithAnExponentialTableauIsRefused() {
    assertThat(lock(30).findViolation(Ltl.parse("!" + joined("F in#", " & ", 8)))).isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lock(30).findViolation(Ltl.parse("!" + joined("F in#", " & ", 30))))
        .withMessageContaining("limit of 10,000,000 entries");
  }

  @Test
  void theDeepestFormulaFitsTheStack() {
    assertThat(lock(1).findViolation(Ltl.parse("X[249] in1"))).isEmpty();
    assertThat(lock(1).findViolation(Ltl.parse("X[248] in1"))).isPresent();
  }

  @Test
  void anUnknownNameIsRefusedWithAdvice() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lock(2).findViolation(Ltl.parse("F leave")))
        .withMessage("the formula names leave, but the system has only in1, in2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lock(2).withActions("Free").findViolation(Ltl.parse("G Free")))
        .withMessageContaining("has \"Free\", which needs those quotes");
    assertThatIllegalArgumentException().isThrownBy(() -> lock(2).withWeakFairness("in1"));
  }

  @Test
  void aDeadlockCountsOnlyWithStuttering() {
    assertThat(climb().findViolation(Ltl.parse("F ten"))).isEmpty();
    assertThat(climb().withStuttering().findViolation(Ltl.parse("F ten")).orElseThrow())
        .satisfies(run -> assertThat(run.prefix()).hasSize(4))
        .satisfies(run -> assertThat(run.toString()).endsWith("leap\nfor ever 12  (stutters)"));
  }

  @Test
  void aBadStateComesWithAShortestPath() {
    assertThat(climb().findBrokenInvariant(state -> state != 7).orElseThrow().prefix())
        .containsExactly(
            new Step<>(0, "step"),
            new Step<>(1, "leap"),
            new Step<>(4, "leap"),
            new Step<>(7, null));
    assertThat(climb().findBrokenInvariant(state -> state < 13)).isEmpty();
    assertThat(climb().withStuttering().findDeadlock().orElseThrow().prefix())
        .hasSize(5)
        .endsWith(new Step<>(10, null));
    assertThat(lock(3).findDeadlock()).isEmpty();
  }

  @Test
  void findsAViolationInAModelWithNoEndAndNeverPassesOne() {
    AtomicInteger expansions = new AtomicInteger();
    LtlChecker<Integer> counter =
        fromZero(
                (state, steps) -> {
                  expansions.incrementAndGet();
                  steps.add("up", state + 1);
                  steps.add("reset", state == 5000 ? state : 0);
                })
            .withActions("up", "reset")
            .withProposition("zero", state -> state == 0)
            .withStateLimit(100_000);
    assertThat(counter.findViolation(Ltl.parse("G(up | reset) & G(reset -> F zero)")))
        .hasValueSatisfying(run -> assertThat(run.cycle()).hasSize(1));
    assertThat(expansions.get()).isLessThan(50_000);
    assertThat(counter.findViolation(Ltl.parse("zero & X(up | reset)"))).isEmpty();
    assertThatThrownBy(() -> counter.findViolation(Ltl.parse("G(up | reset)")))
        .isInstanceOf(StateLimitException.class);
    assertThatThrownBy(counter::findDeadlock).isInstanceOf(StateLimitException.class);
  }

  @Test
  void answersDoNotDependOnTheThreads() {
    LtlChecker<Integer> checker =
        fromZero(
                (state, steps) -> {
                  steps.add("double", 2 * state % 10_007);
                  steps.add("add", (state + 77) % 10_007);
                })
            .withProposition("far", state -> state == 9000)
            .withStrongFairness("add");
    Ltl formula = Ltl.parse("FG !far");
    Execution four = Execution.threads(4);
    var lasso = checker.findViolation(formula, Execution.threads(1)).orElseThrow();
    var path = checker.findBrokenInvariant(s -> s != 9000, Execution.threads(1)).orElseThrow();
    try (Workers fine = Workers.of(four, Workers.Scheduling.FINE)) {
      assertThat(checker.findViolation(formula, fine.execution())).contains(lasso);
      assertThat(checker.findBrokenInvariant(s -> s != 9000, fine.execution())).contains(path);
    }
  }
}
