package io.graphtool.mst;

import io.graphtool.core.internal.waitfree.LowContentionSorter;
import io.graphtool.core.internal.waitfree.WaitFreeSorter;
import io.graphtool.mst.internal.kruskal.ForestPlan;
import java.util.Locale;

/** How filter-Kruskal sorts its light edges. All give the same forest. */
public enum EdgeSort {
  /**
   * The default, and the fastest: a radix sort for a few edges, and for many Borůvka's rounds,
   * which need no sort.
   */
  RADIX,

  /** The sort of Shavit, Upfal and Zemach, in which no thread waits for another. Much slower. */
  WAIT_FREE,

  /** Their variant that keeps the threads apart. Much slower. */
  LOW_CONTENTION;

  ForestPlan plan() {
    return switch (this) {
      case RADIX -> ForestPlan.DEFAULT;
      case WAIT_FREE -> ForestPlan.sortingWith(new WaitFreeSorter());
      case LOW_CONTENTION -> ForestPlan.sortingWith(new LowContentionSorter());
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
