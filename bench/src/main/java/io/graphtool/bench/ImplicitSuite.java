package io.graphtool.bench;

import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.DiningPhilosophers;
import io.graphtool.scc.StrongComponents;
import io.graphtool.scc.check.LongStateSpace;
import io.graphtool.scc.check.ModelChecker;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/**
 * Strong components of a model that is given by its successor function: 14 dining philosophers,
 * whose states are all one component except for the deadlock.
 */
final class ImplicitSuite implements Suite {
  private static final int PHILOSOPHERS = 14;
  private static final int STATES = (int) Math.pow(3, PHILOSOPHERS) - 1;
  private static final int LAST_STATES = 10_000;

  @Override
  public void run(Workspace workspace) throws IOException {
    int threads = workspace.threads();
    Race race =
        workspace
            .race()
            .agreeingOn("answer")
            .kernel(
                "only exploring",
                Target.NONE,
                () -> () -> checker().countStates(Execution.threads(threads)))
            .kernel("exploring, then auto", Target.atMost(1.5), () -> () -> explicit(threads))
            .kernel("ufscc", Target.atMost(1.5), () -> () -> ufscc(threads))
            .kernel("ufscc on one thread", Target.NONE, () -> () -> ufscc(1));
    Report report = new Report("Implicit philosophers");
    Race.Results results = report.add(PHILOSOPHERS, race);
    double gain = results.seconds("ufscc on one thread") / results.seconds("ufscc");
    report.figure(PHILOSOPHERS, "ufscc's gain over one thread", Target.atLeast(1.3).ratio(gain));
    report.figure(PHILOSOPHERS, "ufscc's bytes a state", Target.atMost(64).amount(bytesPerState()));
  }

  private static ModelChecker<Long> checker() {
    DiningPhilosophers table = new DiningPhilosophers(PHILOSOPHERS);
    return ModelChecker.ofLongs(
        new LongStateSpace() {
          @Override
          public long[] initialStates() {
            return new long[] {DiningPhilosophers.ALL_THINKING};
          }

          @Override
          public void successors(long state, Transitions transitions) {
            table.forEachSuccessor(state, transitions::add);
          }
        });
  }

  /** Like {@link #ufscc}, returns the number of states if it finds the right components. */
  private static int explicit(int threads) {
    Execution execution = Execution.threads(threads);
    return StrongComponents.of(checker().explore(execution).digraph(), execution).largestSize() + 1;
  }

  private static int ufscc(int threads) {
    return checker().strongComponents(Execution.threads(threads)).largestSize() + 1;
  }

  /**
   * Returns ufscc's live heap at its peak. Nothing shrinks during the search, so that comes with
   * the last states, or else with the result. The final progress report is made after the stacks
   * are dropped and before the result takes an int for each state, so that int is added to it.
   */
  private static double bytesPerState() {
    long before = liveBytes();
    LongArrayList readings = new LongArrayList();
    Execution measuring =
        Execution.threads(2)
            .withProgress(
                (phase, done, total) -> {
                  if (done > STATES - LAST_STATES) {
                    readings.add(liveBytes() - before);
                  }
                });
    checker().strongComponents(measuring);
    Suite.checkAgreement("ufscc's last reports", readings.size() > 1, true);
    long withResult = readings.popLong() + (long) Integer.BYTES * STATES;
    return (double) readings.longStream().reduce(withResult, Math::max) / STATES;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
