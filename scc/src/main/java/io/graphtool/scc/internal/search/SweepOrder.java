package io.graphtool.scc.internal.search;

import io.graphtool.core.internal.runtime.Workers;

/**
 * How the threads share a sweep. A sweep builds on what it has found so far, and a thread cannot
 * build on a range that another has not finished. No result depends on the order, but the number of
 * sweeps does.
 */
public enum SweepOrder {
  /**
   * Threads take short ranges in turn, so an arc that is longer than those ends in finished work.
   */
  INTERLEAVED,

  /** Each thread takes one long strip, so few short arcs cross from one thread's to another's. */
  STRIPS,

  /** The calling thread does it all. */
  SERIAL;

  /** The vertices in a range: some 20 µs of work. */
  public static final int RANGE_VERTICES = 1 << 12;

  /** Covers the indices below {@code size} with ranges of at most {@code grain}, going up. */
  void run(int size, int grain, Workers workers, Workers.RangeTask body) {
    switch (this) {
      case INTERLEAVED -> workers.forEachRange(size, grain, body);
      case SERIAL -> workers.forEachRangeInOrder(size, grain, body);
      case STRIPS -> {
        long count = workers.threadCount();
        workers.forEachTask(
            workers.threadCount(),
            (worker, strip) -> {
              long end = size * (strip + 1L) / count;
              for (long from = size * (long) strip / count; from < end; from += grain) {
                workers.checkCancelled();
                body.run(worker, (int) from, (int) Math.min(from + grain, end));
              }
            });
      }
    }
  }
}
