package io.graphtool.core.internal.unionfind;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.testing.Interleavings;
import java.util.Arrays;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LoneWriterTest {
  /** The trees {0}, {1}, {2, 3}, {4, 5} and {6}; one writer owns 0 to 3, the other 4 to 6. */
  @ParameterizedTest
  @CsvSource({
    "3, 1, 5, 3, 6, 0, '[0, 1, 1, 1, 1, 1, 0]'",
    "3, 0, 5, 3, 5, 1, '[0, 0, 0, 0, 0, 0, 6]'",
    "5, 1, 3, 0, 6, 5, '[0, 1, 0, 0, 1, 1, 1]'"
  })
  void writersThatReadEachOthersEntriesLoseNoUnion(
      int a, int b, int c, int d, int e, int f, String expectedRoots) {
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Lincheck.runConcurrentTest(
          100 * Interleavings.SCALE,
          () -> {
            SplicingUnionFind forest = new SplicingUnionFind(7, workers);
            forest.unite(3, 2);
            forest.unite(5, 4);
            LoneWriter low = new LoneWriter(forest.parents(), 0, 4);
            LoneWriter high = new LoneWriter(forest.parents(), 4, 3);
            Thread other =
                new Thread(
                    () -> {
                      low.add(a, b);
                      low.flush();
                    });
            other.start();
            high.add(c, d);
            high.add(e, f);
            high.flush();
            SplicingUnionFindTest.join(other);
            LoneWriter last = new LoneWriter(forest.parents(), 0, 7);
            last.takeOver(low);
            last.takeOver(high);
            last.flush();
            String roots = Arrays.toString(forest.flatten(workers));
            if (!roots.equals(expectedRoots)) {
              throw new AssertionError(roots);
            }
          });
    }
  }
}
