package io.graphtool.core.internal.sort;

import io.graphtool.core.internal.runtime.Workers;

/** Sorts the 64-bit keys into which callers pack a weight and a position. */
public interface LongSorter {
  /** Sorts {@code keys} in place, as {@link java.util.Arrays#sort(long[])} does. */
  void sort(long[] keys, Workers workers);
}
