package io.graphtool.mst;

import io.graphtool.core.internal.sort.LongSorter;
import io.graphtool.core.internal.sort.RadixSorter;
import io.graphtool.core.internal.waitfree.LowContentionSorter;
import io.graphtool.core.internal.waitfree.WaitFreeSorter;
import java.util.Locale;

/** How filter-Kruskal sorts its light edges. All give the same forest. */
public enum EdgeSort {
  /** Parallel radix sort: the default, and the fastest. */
  RADIX,

  /** The sort of Shavit, Upfal and Zemach, in which no thread waits for another. Much slower. */
  WAIT_FREE,

  /** Their variant that keeps the threads apart. Much slower. */
  LOW_CONTENTION;

  LongSorter sorter() {
    return switch (this) {
      case RADIX -> new RadixSorter();
      case WAIT_FREE -> new WaitFreeSorter();
      case LOW_CONTENTION -> new LowContentionSorter();
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
