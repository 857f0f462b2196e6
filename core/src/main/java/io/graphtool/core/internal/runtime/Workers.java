package io.graphtool.core.internal.runtime;

import io.graphtool.core.Execution;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one call, and its parallel loops. A public method opens one in a
 * try-with-resources and hands it down. Threads start with the first loop that has work for them,
 * so a small input never starts any.
 *
 * <p>A call may lead to another on the same thread, as when a reader's sink feeds a builder. The
 * inner call then uses the outer one's threads, if its execution asks for the same.
 *
 * <p>Only the thread that opened it may start a loop, and a loop's body may not start another.
 * Everything written before a loop is visible in it, and everything written in it is visible after.
 * A body is given a worker number below {@link #threadCount} that no other running body has, to
 * index scratch space with.
 */
public final class Workers implements AutoCloseable {
  /** One of a loop's numbered tasks. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int task);
  }

  /** The work on the indices from {@code from}, inclusive, to {@code to}, exclusive. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int worker, int from, int to);
  }

  /**
   * How loops are cut into tasks and handed out. No result and no choice of method depends on it.
   *
   * @param maxGrain the most indices in a task
   * @param headStartNanos how long a loop that this JVM has never run is left to the caller
   * @param observer wraps the body of each parallel loop, as a benchmark does to time its tasks
   */
  public record Scheduling(
      int maxGrain, long headStartNanos, @Nullable UnaryOperator<Task> observer) {
    public static final Scheduling DEFAULT =
        new Scheduling(Integer.MAX_VALUE, ColdCode.HEAD_START_NANOS, null);

    /** Tiny tasks that helpers join at once, so that threads meet even on a test's small input. */
    public static final Scheduling FINE = new Scheduling(3, 0, null);
  }

  /** More threads than this only take turns, while each costs scratch space and wake-ups. */
  private static final int MAX_THREADS =
      Math.max(32, 2 * Runtime.getRuntime().availableProcessors());

  private static final ThreadLocal<@Nullable Workers> INNERMOST = new ThreadLocal<>();

  private final Thread caller = Thread.currentThread();
  private final @Nullable Workers outer = INNERMOST.get();
  private final Execution execution;
  private final Scheduling scheduling;
  private final Progress progress;
  private final Team team;

  private Workers(Execution execution, @Nullable Scheduling chosen) {
    this.execution = execution;
    progress = new Progress(execution.progress().orElse(null));
    if (outer != null && outer.canLendTo(execution)) {
      team = outer.team;
      scheduling = chosen == null ? outer.scheduling : chosen;
    } else {
      team = new Team(threadCount(), execution.executor().orElse(null));
      scheduling = chosen == null ? Scheduling.DEFAULT : chosen;
    }
    INNERMOST.set(this);
  }

  public static Workers of(Execution execution) {
    return new Workers(execution, null);
  }

  /** For tests and benchmarks. Inner calls that use these threads are scheduled in the same way. */
  public static Workers of(Execution execution, Scheduling scheduling) {
    return new Workers(execution, scheduling);
  }

  /** For tests: short for {@link Scheduling#FINE}. */
  public static Workers fineGrained(Execution execution) {
    return of(execution, Scheduling.FINE);
  }

  private boolean canLendTo(Execution inner) {
    return !team.isInLoop()
        && inner.threadCount() == execution.threadCount()
        && inner.executor().equals(execution.executor());
  }

  public Execution execution() {
    return execution;
  }

  public Progress progress() {
    return progress;
  }

  public int threadCount() {
    return Math.min(execution.threadCount(), MAX_THREADS);
  }

  /** Returns the number of indices in a task. It is never the threshold for a choice of method. */
  public int grain(int preferred) {
    return Math.min(preferred, scheduling.maxGrain);
  }

  /**
   * Runs the tasks numbered below {@code taskCount}, started in order, and returns when all have
   * ended. After a task has thrown, no other starts, and the first exception is rethrown. Tasks may
   * all run on the calling thread, so one may wait only for a task that has started.
   */
  public void forEachTask(int taskCount, Task body) {
    run(taskCount, body, body.getClass());
  }

  private void run(int taskCount, Task body, Class<?> code) {
    if (taskCount <= 1 || threadCount() == 1) {
      forEachTaskInOrder(taskCount, body);
    } else {
      Task observed = scheduling.observer == null ? body : scheduling.observer.apply(body);
      team.run(new Loop(taskCount, observed, threadCount(), headStartNanos(code)));
    }
  }

  private long headStartNanos(Class<?> code) {
    return ColdCode.isFirstRunOf(code) ? scheduling.headStartNanos : 0;
  }

  /** Runs the tasks one after another on the calling thread. */
  public void forEachTaskInOrder(int taskCount, Task body) {
    for (int task = 0; task < taskCount; task++) {
      checkCancelled();
      body.run(0, task);
    }
  }

  /** Covers the indices below {@code size} with ranges of {@code grain(preferredGrain)} each. */
  public void forEachRange(int size, int preferredGrain, RangeTask body) {
    Task ranges = asRanges(size, grain(preferredGrain), body);
    run(rangeCount(size, preferredGrain), ranges, body.getClass());
  }

  /** Runs the ranges one after another on the calling thread. */
  public void forEachRangeInOrder(int size, int preferredGrain, RangeTask body) {
    forEachTaskInOrder(
        rangeCount(size, preferredGrain), asRanges(size, grain(preferredGrain), body));
  }

  /**
   * Counts something in each range of {@link #forEachRange}, and returns for each range, and for
   * the end, the sum of the counts before it.
   */
  public int[] offsetsOfRanges(int size, int preferredGrain, IntBinaryOperator count) {
    int grain = grain(preferredGrain);
    int[] offsets = new int[rangeCount(size, preferredGrain) + 1];
    RangeTask body = (worker, from, to) -> offsets[from / grain + 1] = count.applyAsInt(from, to);
    run(offsets.length - 1, asRanges(size, grain, body), count.getClass());
    for (int range = 1; range < offsets.length; range++) {
      offsets[range] += offsets[range - 1];
    }
    return offsets;
  }

  private static Task asRanges(int size, int grain, RangeTask body) {
    return (worker, range) -> {
      int from = range * grain;
      body.run(worker, from, from + Math.min(grain, size - from));
    };
  }

  /** Returns how many ranges {@link #forEachRange} makes. */
  public int rangeCount(int size, int preferredGrain) {
    return size == 0 ? 0 : (size - 1) / grain(preferredGrain) + 1;
  }

  /**
   * Runs {@code body} on the calling thread. Meanwhile, helpers that have no loop to join call
   * {@code step} again and again. The body may start loops, and must get done without any helper.
   * It returns when the steps under way have ended too, and then rethrows what a step threw.
   *
   * @param maxThreads the most threads that take part, the calling one included
   * @param step does a short piece of work, or returns false if there is none until {@link
   *     #wakeForBackground}
   */
  public void runWithBackground(int maxThreads, BooleanSupplier step, Runnable body) {
    int threads = Math.min(maxThreads, threadCount());
    team.runBeside(new BackgroundWork(step, threads, headStartNanos(step.getClass())), body);
  }

  /**
   * Returns an executor that runs its work at once, for the parts of background steps that any
   * number of threads can do side by side. The observer sees them as the tasks of one loop.
   */
  @SuppressWarnings("ThreadLocalUsage") // One for each call that a benchmark observes.
  public Executor observedSteps() {
    if (scheduling.observer == null) {
      return Runnable::run;
    }
    ThreadLocal<Runnable> current = new ThreadLocal<>();
    Task observed = scheduling.observer.apply((worker, task) -> current.get().run());
    return step -> {
      current.set(step);
      observed.run(0, 0);
    };
  }

  /** Tells the helpers that a background step may find work again. Any thread may. */
  public void wakeForBackground() {
    team.wakeForBackground();
  }

  /**
   * Throws if the caller was interrupted or another task of the loop has thrown. Loops check
   * between tasks; a long task, or one that waits, calls this itself. Any worker may.
   */
  public void checkCancelled() {
    if (caller.isInterrupted() || team.isFailing()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Ends the threads that this started, and gives back those that an executor lent. */
  @Override
  public void close() {
    INNERMOST.set(outer);
    if (outer == null || outer.team != team) {
      team.disband();
    }
  }
}
