package io.graphtool.core.internal.waitfree;

/** Hears where an element belongs. It may hear the same from several threads, even at once. */
@FunctionalInterface
interface Placement {
  void put(int place, int element);

  /**
   * Copies each key to its place. A harmless race: all who write one place write the same key, and
   * each does so before the volatile mark that tells the others it is there.
   */
  static Placement copying(long[] unsorted, long[] sorted) {
    return (place, element) -> sorted[place] = unsorted[element];
  }
}
