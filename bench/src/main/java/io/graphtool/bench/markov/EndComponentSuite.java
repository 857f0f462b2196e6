package io.graphtool.bench.markov;

import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.scc.StrongComponents;
import io.graphtool.scc.markov.EndComponents;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** End components over the strong components of the same graph, and their peak of live heap. */
public final class EndComponentSuite implements Suite {
  private static final long NANOS_BETWEEN_SAMPLES = 2_000_000;

  @Override
  public void run(Workspace workspace) throws IOException {
    int threads = workspace.threads();
    Report report = new Report("End components");
    for (ProcessFamily family : ProcessFamily.values()) {
      Race race =
          workspace
              .race()
              .kernel(
                  "strong components",
                  Target.NONE,
                  () -> {
                    Digraph graph = family.process().graph();
                    Execution execution = Execution.threads(threads);
                    return () -> StrongComponents.of(graph, execution).componentCount();
                  })
              .kernel(
                  "end components",
                  Target.atMost(5),
                  () -> {
                    DecisionProcess process = family.process();
                    Execution execution = Execution.threads(threads);
                    return () -> EndComponents.of(process, execution).componentCount();
                  });
      report.add(family, race);

      long empty = liveBytes();
      DecisionProcess process = family.process();
      long withModel = liveBytes();
      long peak = peakBytes(() -> EndComponents.of(process, Execution.threads(threads)));
      double transitions = process.transitionCount();
      report.figure(
          family,
          "bytes a transition, with the model",
          Target.atMost(24).amount((peak - empty) / transitions));
      report.figure(
          family, "of those, the model", Target.NONE.amount((withModel - empty) / transitions));
    }
  }

  /** Collects the garbage again and again while the work runs, and returns the most that lived. */
  private static long peakBytes(Runnable work) {
    CompletableFuture<Void> running = CompletableFuture.runAsync(work);
    long peak = 0;
    while (!running.isDone()) {
      LockSupport.parkNanos(NANOS_BETWEEN_SAMPLES);
      peak = Math.max(peak, liveBytes());
    }
    running.join();
    return peak;
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
