package io.graphtool.scc.internal.plan;

import io.graphtool.scc.internal.search.ForwardBackward;
import io.graphtool.scc.internal.search.SweepOrder;

/**
 * The sizes and budgets by which a {@link Plan} chooses. Tests pass small ones, so that small
 * graphs take every path.
 *
 * @param minParallel the fewest unsettled vertices that are not simply left to Tarjan's search
 * @param narrowSpan a graph is narrow if most arcs span fewer numbers than this
 * @param search the limits of a forward-backward search
 */
record Thresholds(int minParallel, int narrowSpan, ForwardBackward.Limits search) {
  /** Tarjan's search does this many in about a millisecond, ten times the start of a thread. */
  private static final int MIN_PARALLEL = 1 << 15;

  /** What one thread works on at a time. Arcs this short also let a search run from the cache. */
  private static final int NARROW_SPAN = SweepOrder.RANGE_VERTICES;

  /** Enough to save a backward search its slow first sweeps, and found in under a millisecond. */
  private static final int MIN_SEEDS = 1 << 11;

  /** The start and the end of a search are narrow in any graph. These cost about a millisecond. */
  private static final int FREE_LEVELS = 256;

  /** A bound on the worst case. Sweeps that gain little are given up long before. */
  private static final int MAX_BACKWARD_SWEEPS = 48;

  /** With fewer vertices, Tarjan's search is done before a reverse graph would be built. */
  private static final int MIN_REVERSED = 1 << 16;

  static final Thresholds DEFAULT =
      new Thresholds(
          MIN_PARALLEL,
          NARROW_SPAN,
          new ForwardBackward.Limits(MIN_SEEDS, FREE_LEVELS, MAX_BACKWARD_SWEEPS, MIN_REVERSED));
}
