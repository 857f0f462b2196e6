package io.graphtool.scc.internal.emptiness;

import java.util.Arrays;

/** Lists of small numbers, as arrays. */
final class IntLists {
  private IntLists() {}

  static int[] sortedDistinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int value : sorted) {
      if (count == 0 || sorted[count - 1] != value) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  static boolean contains(int[] sorted, int value) {
    return Arrays.binarySearch(sorted, value) >= 0;
  }

  /** Returns, for each value below {@code bound}, the indices of the lists that hold it. */
  static int[][] invert(int[][] lists, int bound) {
    int[] counts = new int[bound];
    for (int[] list : lists) {
      for (int value : list) {
        counts[value]++;
      }
    }
    int[][] inverse = new int[bound][];
    for (int value = 0; value < bound; value++) {
      inverse[value] = new int[counts[value]];
    }
    for (int index = lists.length - 1; index >= 0; index--) {
      for (int value : lists[index]) {
        inverse[value][--counts[value]] = index;
      }
    }
    return inverse;
  }
}
