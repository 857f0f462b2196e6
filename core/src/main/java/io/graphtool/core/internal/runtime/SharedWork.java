package io.graphtool.core.internal.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Work that helpers join and leave, and whose end the caller awaits.
 *
 * <p><b>Invariant.</b> A thread counts as present from before it looks for something to do until
 * after it has done it. So once the caller knows that nothing is left to start, the work is over as
 * soon as nobody is present; a thread that arrives later finds nothing.
 *
 * <p><b>Progress.</b> Blocking: the caller waits for what has started, but never for a thread that
 * has not arrived.
 */
abstract class SharedWork {
  final Thread caller;

  /** Only the workers numbered below this take part. */
  final int threadCount;

  private final long opensAt;
  private final AtomicInteger present = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  SharedWork(int threadCount, long headStartNanos) {
    this.caller = Thread.currentThread();
    this.threadCount = threadCount;
    this.opensAt = System.nanoTime() + headStartNanos;
  }

  /** Does some of the work, and returns whether there may be more for this thread right away. */
  abstract boolean perform(int worker);

  /** As {@link #perform}, but keeps the first exception for the caller. */
  final boolean join(int worker) {
    if (worker >= threadCount) {
      return false;
    }
    present.incrementAndGet();
    try {
      return !hasFailed() && perform(worker);
    } catch (Throwable thrown) {
      fail(thrown);
      return false;
    } finally {
      if (present.decrementAndGet() == 0 && worker != 0 && isAwaited()) {
        LockSupport.unpark(caller);
      }
    }
  }

  /** Returns whether the caller may be waiting for the threads that are present. */
  abstract boolean isAwaited();

  final void cancel() {
    if (!hasFailed()) {
      fail(new CancellationException("interrupted"));
    }
  }

  /** Allocates nothing, as the heap may be full: the first CAS on a reference would. */
  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  /** Returns how much longer helpers should leave the work to the caller. */
  final long nanosUntilOpen() {
    return opensAt - System.nanoTime();
  }

  final boolean hasFailed() {
    return failure != null;
  }

  /** Meaningful once nothing is left to start. */
  final boolean isOver() {
    return present.get() == 0;
  }

  final void rethrowFailure() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }
}
