package io.graphtool.scc.internal.states;

import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;

/** Fills a state table by parallel breadth-first search, and keeps no transition. */
public final class Reachability {
  private static final int MIN_TASK = 16;
  private static final int MAX_TASK = 1024;

  private record Scout(Expander expander, PagedInts newcomers) {}

  private final NumberedSpace<?> space;
  private final int limit;
  private final Workers workers;
  private final Scout[] scouts;
  private final StateProgress progress;
  private int[] level;

  private Reachability(NumberedSpace<?> space, int limit, Workers workers) {
    this.space = space;
    this.limit = limit;
    this.workers = workers;
    scouts = new Scout[workers.threadCount()];
    progress = new StateProgress(space, workers);
    level = Arrays.stream(space.initialStates()).distinct().toArray();
  }

  /** Visits the reachable states, or stops soon after there are more than {@code limit}. */
  public static void explore(NumberedSpace<?> space, int limit, Workers workers) {
    Reachability search = new Reachability(space, limit, workers);
    while (search.level.length > 0) {
      int width = search.level.length;
      workers.forEachRange(width, taskSize(width, workers), search::expand);
      search.advance();
    }
    search.progress.report();
  }

  /** Small enough to share out a narrow level, as a successor function may be slow. */
  static int taskSize(int levelWidth, Workers workers) {
    return Math.max(MIN_TASK, Math.min(MAX_TASK, levelWidth / (8 * workers.threadCount())));
  }

  private void expand(int worker, int from, int to) {
    if (scouts[worker] == null) {
      PagedInts newcomers = new PagedInts();
      scouts[worker] = new Scout(space.newExpander().listingNewcomersIn(newcomers), newcomers);
    }
    Expander expander = scouts[worker].expander;
    for (int i = from; i < to && !space.hasMoreStatesThan(limit); i++) {
      workers.checkCancelled();
      expander.expand(level[i]);
    }
    progress.reportNowAndThen();
  }

  private void advance() {
    int width = 0;
    for (Scout scout : scouts) {
      width += scout == null ? 0 : scout.newcomers.size();
    }
    level = new int[width];
    for (Scout scout : scouts) {
      while (scout != null && scout.newcomers.size() > 0) {
        level[--width] = scout.newcomers.pop();
      }
    }
  }
}
