package io.graphtool.examples;

import io.graphtool.scc.check.LtlChecker;
import io.graphtool.scc.check.TransitionSystem;
import io.graphtool.scc.ltl.Ltl;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A small model checker: can a process starve at a test-and-set lock, though the scheduler is fair?
 * It can under weak fairness, and the program prints how. Under strong fairness it cannot.
 */
public final class MutexChecker {
  private static final int PROCESSES = 2;

  private MutexChecker() {}

  private enum Phase {
    IDLE,
    WAITING,
    CRITICAL
  }

  /** A state is the phase of each process. */
  private static final class TestAndSetLock implements TransitionSystem<List<Phase>> {
    @Override
    public List<List<Phase>> initialStates() {
      return List.of(Collections.nCopies(PROCESSES, Phase.IDLE));
    }

    @Override
    public void successors(List<Phase> phases, Steps<List<Phase>> steps) {
      for (int process = 0; process < PROCESSES; process++) {
        if (phases.get(process) != Phase.WAITING || !phases.contains(Phase.CRITICAL)) {
          List<Phase> next = new ArrayList<>(phases);
          next.set(
              process,
              switch (phases.get(process)) {
                case IDLE -> Phase.WAITING;
                case WAITING -> Phase.CRITICAL;
                case CRITICAL -> Phase.IDLE;
              });
          steps.add("move" + process, next);
        }
      }
    }
  }

  public static void main(String[] args) {
    LtlChecker<List<Phase>> weak =
        LtlChecker.of(new TestAndSetLock())
            .withProposition("request", phases -> phases.get(0) == Phase.WAITING)
            .withProposition("grant", phases -> phases.get(0) == Phase.CRITICAL);
    LtlChecker<List<Phase>> strong = weak;
    for (int process = 0; process < PROCESSES; process++) {
      weak = weak.withWeakFairness("move" + process);
      strong = strong.withStrongFairness("move" + process);
    }
    System.out.println("weak fairness: process 0 " + fate(weak));
    System.out.println("strong fairness: process 0 " + fate(strong));
  }

  private static String fate(LtlChecker<List<Phase>> checker) {
    return checker
        .findViolation(Ltl.parse("G(request -> F grant)"))
        .map(starvation -> "starves\n" + starvation)
        .orElse("gets in");
  }
}
