package io.graphtool.core.internal.sort;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every sort must do. */
abstract class LongSorterContract {
  abstract LongSorter sorter();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void sortsEverySmallSize(int threadCount) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threadCount))) {
      for (int size = 0; size <= 70; size++) {
        for (KeyPattern pattern : KeyPattern.values()) {
          assertSorts(pattern.keys(size), workers);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void sortsManyKeys(KeyPattern pattern) {
    try (Workers workers = Workers.of(Execution.threads(3))) {
      assertSorts(pattern.keys(60_000), workers);
    }
  }

  @Test
  void stopsWhenInterrupted() {
    long[] keys = new Random(1).longs(200_000).toArray();
    try (Workers workers = Workers.of(Execution.threads(2))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> sorter().sort(keys, workers))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private void assertSorts(long[] keys, Workers workers) {
    long[] expected = keys.clone();
    Arrays.sort(expected);
    sorter().sort(keys, workers);
    assertArrayEquals(expected, keys);
  }
}
