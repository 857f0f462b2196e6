package io.graphtool.core.internal.waitfree;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.sort.LongSorter;

/** Sorts with {@link WaitFreeSort}, in O(n log n) expected steps and 32 more bytes a key. */
public final class WaitFreeSorter implements LongSorter {
  public WaitFreeSorter() {}

  @Override
  public void sort(long[] keys, Workers workers) {
    if (keys.length < 2) {
      return;
    }
    int participantCount = SortJob.participantCount(keys.length, workers);
    long[] unsorted = keys.clone();
    new WaitFreeSort(unsorted, Placement.copying(unsorted, keys), workers::checkCancelled)
        .runOn(workers, participantCount);
  }
}
