package io.graphtool.bench.variants;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Times the passing of a cache line between cores, by two threads that count in turns. */
final class CoreLatency {
  private static final long TRIAL_NANOS = 200_000_000;
  private static final int STOP = -1;

  private CoreLatency() {}

  /** Returns the nanoseconds that a cache line takes to another thread and back. */
  static long roundTripNanos() {
    AtomicInteger counter = new AtomicInteger();
    CompletableFuture<Void> partner =
        CompletableFuture.runAsync(
            () -> {
              while (counter.get() != STOP) {
                incrementOnTurn(counter, 1);
              }
            });
    for (long start = System.nanoTime(); System.nanoTime() - start < TRIAL_NANOS; ) {
      incrementOnTurn(counter, 0);
    }
    int steps = counter.getAndSet(STOP);
    partner.join();
    return TRIAL_NANOS / Math.max(1, steps / 2);
  }

  private static void incrementOnTurn(AtomicInteger counter, int parity) {
    int steps = counter.get();
    if (steps % 2 == parity) {
      counter.compareAndSet(steps, steps + 1);
    }
  }
}
