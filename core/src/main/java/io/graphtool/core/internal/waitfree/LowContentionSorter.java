package io.graphtool.core.internal.waitfree;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.sort.LongSorter;
import java.util.SplittableRandom;

/** Sorts with {@link LowContentionSort}, in O(n log n) expected steps and 24 more bytes a key. */
public final class LowContentionSorter implements LongSorter {
  public LowContentionSorter() {}

  @Override
  public void sort(long[] keys, Workers workers) {
    if (keys.length < 2) {
      return;
    }
    int participantCount = SortJob.participantCount(keys.length, workers);
    LowContentionSort.into(
            keys, keys, participantCount, new SplittableRandom(), workers::checkCancelled)
        .runOn(workers, participantCount);
  }
}
