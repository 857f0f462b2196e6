package io.graphtool.core.internal.waitfree;

import java.util.Arrays;

/**
 * The run of elements that one group of participants sorts, as its candidate for the top levels of
 * the pivot tree. Invariant and progress are those of {@link WaitFreeSort}.
 */
final class SortedSlice {
  private final int firstElement;
  private final Registers order;
  private final WaitFreeSort sort;

  SortedSlice(long[] keys, int firstElement, int length, Runnable beforeStep) {
    Registers order = new Registers(length, 0, beforeStep);
    this.firstElement = firstElement;
    this.order = order;
    this.sort =
        new WaitFreeSort(
            Arrays.copyOfRange(keys, firstElement, firstElement + length), order::set, beforeStep);
  }

  void sort(Participant participant) {
    sort.participate(participant);
  }

  boolean contains(int element) {
    return element >= firstElement && element < firstElement + order.length();
  }

  /** Meaningful once some participant's {@link #sort} has returned. */
  int elementAt(int place) {
    return firstElement + order.get(place);
  }
}
