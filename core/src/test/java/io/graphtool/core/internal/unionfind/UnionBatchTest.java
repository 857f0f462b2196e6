package io.graphtool.core.internal.unionfind;

import io.graphtool.testing.Interleavings;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class UnionBatchTest {
  /** The trees {0}, {1}, {2, 3}, {4, 5} and {6}; one batch owns 0 to 3, the other 4 to 6. */
  @ParameterizedTest
  @CsvSource({
    "3, 1, 5, 3, 6, 0, '[0, 1, 1, 1, 1, 1, 0]'",
    "3, 0, 5, 3, 5, 1, '[0, 0, 0, 0, 0, 0, 6]'",
    "5, 1, 3, 0, 6, 5, '[0, 1, 0, 0, 1, 1, 1]'"
  })
  void batchesThatReadEachOthersEntriesLoseNoUnion(
      int a, int b, int c, int d, int e, int f, String expectedRoots) {
    Interleavings.explore(
        100,
        () -> {
          ParentArray parents = new ParentArray(7);
          parents.splice(3, 2);
          parents.splice(5, 4);
          UnionBatch low = new UnionBatch(parents, 0, 4);
          UnionBatch high = new UnionBatch(parents, 4, 7);
          Interleavings.concurrently(
              () -> {
                high.add(c, d);
                high.add(e, f);
                high.flush();
              },
              () -> {
                low.add(a, b);
                low.flush();
              });
          UnionBatch last = new UnionBatch(parents, 0, 7);
          last.takeOver(low);
          last.takeOver(high);
          last.flush();
          int[] roots = new int[7];
          Arrays.setAll(roots, parents::find);
          Interleavings.check(Arrays.toString(roots).equals(expectedRoots), "a union was lost");
        });
  }
}
