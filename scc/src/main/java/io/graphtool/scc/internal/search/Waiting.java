package io.graphtool.scc.internal.search;

import io.graphtool.core.internal.runtime.Workers;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** How a task waits for another that has started. A failure or an interrupt ends the wait. */
final class Waiting {
  /** About 50 µs. A longer wait suggests that the other task is large, or has no processor. */
  private static final int SPINS_BEFORE_SLEEP = 1 << 11;

  private static final long SLEEP_NANOS = 50_000;

  private Waiting() {}

  static void until(BooleanSupplier condition, Workers workers) {
    atMost(Long.MAX_VALUE, condition, workers);
  }

  /** Waits for about as long as so many spins take, and returns whether the condition came true. */
  static boolean atMost(long spins, BooleanSupplier condition, Workers workers) {
    for (long waited = 0; !condition.getAsBoolean(); ) {
      workers.checkCancelled();
      if (waited >= spins) {
        return false;
      } else if (waited < SPINS_BEFORE_SLEEP) {
        Thread.onSpinWait();
        waited++;
      } else {
        LockSupport.parkNanos(SLEEP_NANOS);
        waited += SPINS_BEFORE_SLEEP;
      }
    }
    return true;
  }
}
