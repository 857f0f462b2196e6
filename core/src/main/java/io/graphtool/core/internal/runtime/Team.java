package io.graphtool.core.internal.runtime;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help one caller. They join its current loop, and otherwise take steps of its
 * background work. With nothing to do they spin for a moment before they sleep, because waking a
 * thread takes longer than a short loop does.
 *
 * <p><b>Invariant.</b> A helper announces its thread and reads {@code wakeUps} before it looks for
 * work, and sleeps only while that count stands. Whoever makes work raises the count, and then
 * unparks the announced threads. All these accesses are volatile, so no wake-up is lost.
 *
 * <p><b>Progress.</b> Blocking, as {@link SharedWork} is.
 */
final class Team {
  /** About what it costs to put a thread to sleep and wake it again. */
  private static final long SPIN_NANOS = 50_000;

  /** An executor that takes longer than this to accept a task is waiting for a free thread. */
  private static final long EXECUTOR_TIMEOUT_NANOS = 200_000_000;

  private final Thread caller = Thread.currentThread();
  private final @Nullable Executor executor;

  /** By worker number, from 1. The first {@code threadCount} entries are published. */
  private final Helper[] helpers;

  private volatile int threadCount = 1;
  private final AtomicInteger wakeUps = new AtomicInteger();
  private volatile @Nullable Loop loop;
  private volatile @Nullable BackgroundWork background;
  private volatile boolean disbanded;

  /** Whether the caller is asking the executor for threads, and when it asked for the last. */
  private volatile boolean asking;

  private volatile long askedAt;
  private boolean executorIsFull;

  Team(int maxThreadCount, @Nullable Executor executor) {
    this.executor = executor;
    this.helpers = new Helper[maxThreadCount];
  }

  void run(Loop next) {
    if (isInLoop() || Thread.currentThread() != caller) {
      throw new IllegalStateException("parallel loops do not nest");
    }
    recruitUpTo(next.threadCount);
    loop = next;
    wake(next.threadCount);
    next.join(0);
    awaitEnd(next);
    loop = null;
    next.rethrowFailure();
  }

  /** Offers {@code work} to the helpers while {@code body} runs, in place of any earlier work. */
  void runBeside(BackgroundWork work, Runnable body) {
    BackgroundWork earlier = background;
    recruitUpTo(work.threadCount);
    background = work;
    wakeForBackground();
    try {
      body.run();
    } finally {
      work.close();
      awaitEnd(work);
      background = earlier;
      wakeForBackground();
    }
    work.rethrowFailure();
  }

  /** An interrupted thread cannot park, so its flag is cleared while it waits, and set again. */
  private void awaitEnd(SharedWork work) {
    boolean interrupted = false;
    for (long since = System.nanoTime(); !work.isOver(); pause(since)) {
      if (caller.isInterrupted()) {
        work.cancel();
        interrupted = Thread.interrupted();
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }

  boolean isInLoop() {
    return loop != null;
  }

  boolean isFailing() {
    Loop current = loop;
    return current != null && current.hasFailed();
  }

  void wakeForBackground() {
    BackgroundWork work = background;
    if (work != null) {
      wake(work.threadCount);
    }
  }

  /** Allocates nothing, since it must work on a full heap too. */
  void disband() {
    disbanded = true;
    wake(threadCount);
    boolean interrupted = false;
    for (int worker = 1; worker < threadCount; worker++) {
      Thread thread = helpers[worker].ownThread;
      while (thread != null && thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void recruitUpTo(int wanted) {
    if (threadCount >= wanted || executorIsFull) {
      return;
    }
    askedAt = System.nanoTime();
    asking = executor != null;
    wake(threadCount);
    try {
      while (threadCount < wanted && !executorIsFull) {
        askedAt = System.nanoTime();
        recruit(threadCount);
        executorIsFull = hasAskedTooLong();
      }
    } finally {
      asking = false;
    }
  }

  /** An executor may block until it has a free thread, and our own helpers may hold them all. */
  private boolean hasAskedTooLong() {
    return asking && System.nanoTime() - askedAt > EXECUTOR_TIMEOUT_NANOS;
  }

  private void recruit(int worker) {
    Helper helper = new Helper(worker);
    helpers[worker] = helper;
    threadCount = worker + 1;
    try {
      if (executor == null) {
        Thread thread = new Thread(helper, "graphtool-worker-" + worker);
        thread.setDaemon(true);
        helper.ownThread = thread;
        thread.start();
      } else {
        executor.execute(helper);
      }
    } catch (RejectedExecutionException | OutOfMemoryError refused) {
      // The executor or the system has no thread to give. Those that did come share the work.
    }
  }

  /** Wakes the helpers whose numbers are below {@code end}. */
  private void wake(int end) {
    wakeUps.incrementAndGet();
    for (int worker = Math.min(end, threadCount) - 1; worker > 0; worker--) {
      LockSupport.unpark(helpers[worker].thread);
    }
  }

  private static void pause(long waitingSince) {
    if (System.nanoTime() - waitingSince < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  private final class Helper implements Runnable {
    final int worker;
    volatile @Nullable Thread thread;

    /** The thread that the caller started for this helper, and must see end. */
    @Nullable Thread ownThread;

    private @Nullable Loop joined;

    Helper(int worker) {
      this.worker = worker;
    }

    @Override
    public void run() {
      Thread self = Thread.currentThread();
      if (self == caller) {
        return; // An executor that runs tasks in place has no thread to lend.
      }
      thread = self;
      // An interrupt here is the executor asking for its thread back.
      for (int seen = wakeUps.get(); !disbanded && !self.isInterrupted(); seen = wakeUps.get()) {
        if (hasAskedTooLong()) {
          break;
        } else if (asking) {
          LockSupport.parkNanos(EXECUTOR_TIMEOUT_NANOS / 4);
        } else if (!help()) {
          for (long since = System.nanoTime(); wakeUps.get() == seen && !self.isInterrupted(); ) {
            pause(since);
          }
        }
      }
      thread = null;
    }

    /** Returns false if there is nothing to do until the next wake-up. */
    private boolean help() {
      Loop current = loop;
      boolean isNewLoop = current != null && current != joined;
      SharedWork work = isNewLoop ? current : background;
      if (work == null) {
        return false;
      } else if (work.nanosUntilOpen() > 0) {
        LockSupport.parkNanos(work.nanosUntilOpen());
        return true;
      }
      joined = current;
      return work.join(worker) || isNewLoop;
    }
  }
}
