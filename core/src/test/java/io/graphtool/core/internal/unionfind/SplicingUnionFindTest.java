package io.graphtool.core.internal.unionfind;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.testing.Interleavings;
import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is not linearizable, so what counts is the state after each interleaving. */
final class SplicingUnionFindTest {
  /** The trees {5, 4, 3}, {2}, {1} and {0}, of which both threads move the same nodes. */
  @ParameterizedTest
  @CsvSource({"5, 1, 5, 0, 2", "5, 2, 4, 1, 2", "5, 0, 4, 0, 3", "3, 2, 3, 1, 2"})
  void racingUnionsLoseNoMergeAndCountEachOnce(int a, int b, int c, int d, int setsLeft) {
    try (Workers workers = Workers.of(Execution.threads(2))) {
      Lincheck.runConcurrentTest(
          100 * Interleavings.SCALE,
          () -> {
            SplicingUnionFind sets = new SplicingUnionFind(6, workers);
            sets.unite(5, 4);
            sets.unite(4, 3);
            AtomicInteger merges = new AtomicInteger();
            Thread other = new Thread(() -> merges.addAndGet(sets.unite(a, b) ? 1 : 0));
            other.start();
            merges.addAndGet(sets.unite(c, d) ? 1 : 0);
            join(other);
            boolean joined = sets.sameSet(a, b) && sets.sameSet(c, d) && sets.sameSet(5, 3);
            if (!joined || sets.setCount() != setsLeft || merges.get() != 4 - setsLeft) {
              throw new AssertionError("a merge was lost or counted twice");
            }
          });
    }
  }

  static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
