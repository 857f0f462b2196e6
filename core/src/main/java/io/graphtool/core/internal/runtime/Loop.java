package io.graphtool.core.internal.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One parallel loop: numbered tasks that threads claim from a counter.
 *
 * <p><b>Invariant.</b> Each task is claimed once, by a thread that is present. Nothing is left to
 * start once the caller's own {@link #join} has returned.
 *
 * <p><b>Progress.</b> Blocking, as all {@link SharedWork} is.
 */
final class Loop extends SharedWork {
  private final int taskCount;
  private final Workers.Task body;
  private final AtomicLong nextTask = new AtomicLong();

  Loop(int taskCount, Workers.Task body, int threadCount, long headStartNanos) {
    super(Math.min(taskCount, threadCount), headStartNanos);
    this.taskCount = taskCount;
    this.body = body;
  }

  /** Runs tasks until none is left or one has thrown. */
  @Override
  boolean perform(int worker) {
    for (long task; !hasFailed() && (task = nextTask.getAndIncrement()) < taskCount; ) {
      if (caller.isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      body.run(worker, (int) task);
    }
    return false;
  }

  @Override
  boolean isAwaited() {
    return true;
  }
}
