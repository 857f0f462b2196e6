package io.graphtool.bench.problems;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Predicts the time of a call on 32 cores from a run on one. The call plans for 32 threads, but its
 * executor lends none, so the caller runs every task and each can be timed. Time within the tasks
 * of parallel loops is the work W, and all the rest is the serial time S.
 *
 * <p>The model leaves out the limits of the memory bus, contention, and the cost of waking threads.
 */
final class ManyCoreModel {
  static final int CORES = 32;

  private final LongSupplier clock;
  private final List<LoopTimes> loops = new ArrayList<>();

  ManyCoreModel(LongSupplier nanoClock) {
    clock = nanoClock;
  }

  /** The tasks of one parallel loop. */
  private final class LoopTimes implements Workers.Task {
    private final Workers.Task body;
    private long total;
    private long longest;

    LoopTimes(Workers.Task body) {
      this.body = body;
    }

    @Override
    public void run(int worker, int task) {
      long start = clock.getAsLong();
      body.run(worker, task);
      long nanos = clock.getAsLong() - start;
      total += nanos;
      longest = Math.max(longest, nanos);
    }
  }

  /**
   * Makes the call, and returns its answer and these figures: "serial" S, "work" W, "seconds" S +
   * W/32, "strict" the same where no loop is shorter than its longest task, and "loops".
   */
  Map<String, Object> measure(Function<Execution, Object> call) {
    loops.clear();
    Execution execution = Execution.threads(CORES).withExecutor(helper -> {});
    Workers.Scheduling timed = new Workers.Scheduling(Integer.MAX_VALUE, 0, this::timed);
    long start = clock.getAsLong();
    Object answer;
    try (Workers workers = Workers.of(execution, timed)) {
      answer = call.apply(workers.execution());
    }
    double whole = (clock.getAsLong() - start) / 1e9;
    double work = loops.stream().mapToLong(loop -> loop.total).sum() / 1e9;
    double strict =
        loops.stream().mapToLong(loop -> Math.max(loop.total / CORES, loop.longest)).sum() / 1e9;
    double serial = whole - work;
    return Map.of(
        "answer",
        answer,
        "serial",
        serial,
        "work",
        work,
        "seconds",
        serial + work / CORES,
        "strict",
        serial + strict,
        "loops",
        loops.size());
  }

  private Workers.Task timed(Workers.Task body) {
    LoopTimes loop = new LoopTimes(body);
    loops.add(loop);
    return loop;
  }
}
