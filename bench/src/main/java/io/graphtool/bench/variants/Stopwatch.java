package io.graphtool.bench.variants;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/** Times runs in this JVM, for tables with too many cells to fork one for each. Checks answers. */
final class Stopwatch {
  /** A run in a table is interrupted after this long. */
  static final int LIMIT_MILLIS = 1500;

  private static final int MAX_REPEATS = 9;
  private static final double CELL_MILLIS = 30;
  private static final long WARM_UP_NANOS = 400_000_000;

  private Stopwatch() {}

  /** Gives the compiler time for a run, which must be a short one. */
  static void warmUp(LongSupplier run) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      long unused = run.getAsLong();
    }
  }

  /** Returns the median milliseconds of as many runs as a cell has time for, or infinity. */
  static double cell(String competitor, LongSupplier run, long expected) {
    double[] millis = new double[MAX_REPEATS];
    int repeats = 0;
    for (double spent = 0; repeats < MAX_REPEATS && spent < CELL_MILLIS; repeats++) {
      millis[repeats] = limited(competitor, run, expected);
      spent += millis[repeats];
    }
    return median(Arrays.copyOf(millis, repeats));
  }

  /** Returns the median milliseconds of each run, after half as many rounds to warm up. */
  static double[] inTurns(String competitor, int rounds, long expected, LongSupplier... runs) {
    double[][] millis = new double[runs.length][rounds];
    for (int round = -(rounds + 1) / 2; round < rounds; round++) {
      for (int run = 0; run < runs.length; run++) {
        millis[run][Math.max(0, round)] = once(competitor, runs[run], expected);
      }
    }
    return Arrays.stream(millis).mapToDouble(Stopwatch::median).toArray();
  }

  static String format(double millis) {
    return Double.isInfinite(millis) ? ">" + LIMIT_MILLIS : Table.number(millis);
  }

  private static double limited(String competitor, LongSupplier run, long expected) {
    Thread runner = Thread.currentThread();
    CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
    CompletableFuture<Void> alarm =
        timedOut
            .completeOnTimeout(true, LIMIT_MILLIS, MILLISECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    runner.interrupt();
                  }
                });
    try {
      return once(competitor, run, expected);
    } catch (CancellationException tooSlow) {
      return Double.POSITIVE_INFINITY;
    } finally {
      timedOut.complete(false);
      alarm.join();
      Thread.interrupted();
    }
  }

  private static double once(String competitor, LongSupplier run, long expected) {
    long start = System.nanoTime();
    long answer = run.getAsLong();
    double millis = (System.nanoTime() - start) / 1e6;
    Suite.checkAgreement(competitor, answer, expected);
    return millis;
  }

  static double median(double[] values) {
    Arrays.sort(values);
    return values[(values.length - 1) / 2];
  }
}
