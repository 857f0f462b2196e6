package io.graphtool.scc.internal.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeStateTableTest {
  private static final Comparator<Integer> ASCENDING = Comparator.naturalOrder();

  /** Random operations on the states {@code offset + 4 i}, beside a plain map. */
  private static void churn(TreeStateTable<Integer> tree, int offset) {
    Random random = new Random(offset);
    Map<Integer, Integer> expected = new HashMap<>();
    for (int step = 0; step < 40_000; step++) {
      int state = offset + 4 * random.nextInt(300);
      int number = step;
      boolean growing = step / 5000 % 2 == 0;
      assertThat(tree.find(state)).isEqualTo(expected.getOrDefault(state, StateTable.ABSENT));
      if (random.nextInt(50) > 0 == growing) {
        assertThat(tree.intern(state, absent -> number))
            .isEqualTo(expected.computeIfAbsent(state, absent -> number));
      } else {
        assertThat(tree.delete(state)).isEqualTo(expected.getOrDefault(state, StateTable.ABSENT));
        expected.remove(state);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void actsAsAMapWhileItGrowsAndShrinks(int threads) {
    TreeStateTable<Integer> tree = new TreeStateTable<>(ASCENDING, 2);
    try (Workers workers = Workers.of(Execution.threads(threads))) {
      workers.forEachTask(threads, (worker, offset) -> churn(tree, offset));
    }
  }

  /** A (2,4)-tree of n states has from log4(n) to log2(n) levels, and all leaves on the last. */
  private static void assertBalanced(TreeStateTable<Integer> tree, int size, int range) {
    int log2 = 31 - Integer.numberOfLeadingZeros(size);
    assertThat(IntStream.range(0, range).map(tree::depthOf).distinct().toArray()).hasSize(1);
    assertThat(tree.depthOf(0)).isBetween(log2 / 2, log2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1, 40_503})
  void theHeightIsLogarithmicInAnyOrder(int stride) {
    int size = 1 << 14;
    IntUnaryOperator order = i -> (i * stride) & (size - 1);
    TreeStateTable<Integer> tree = new TreeStateTable<>(ASCENDING, 2);
    IntStream.range(0, size).map(order).forEach(state -> tree.intern(state, absent -> state));
    assertBalanced(tree, size, size);
    IntStream.range(16, size).map(order).forEach(tree::delete);
    assertBalanced(tree, 16, size);
  }

  @Test
  void tenTimesTheStatesCostAFewMoreComparisonsEach() {
    assertThat(comparisonsPerState(100_000) - comparisonsPerState(10_000)).isBetween(1.0, 6.0);
  }

  private static double comparisonsPerState(int size) {
    AtomicLong comparisons = new AtomicLong();
    TreeStateTable<Integer> tree =
        new TreeStateTable<>(
            (first, second) -> {
              comparisons.incrementAndGet();
              return first.compareTo(second);
            });
    IntStream.range(0, size).forEach(state -> tree.intern(state, absent -> state));
    return (double) comparisons.get() / size;
  }

  @Test
  void aComparatorThatThrowsLeavesNoLockBehind() throws Exception {
    TreeStateTable<Integer> tree =
        new TreeStateTable<>(Comparator.comparing((Integer state) -> 1000 / state), 2);
    IntStream.rangeClosed(1, 20).forEach(state -> tree.intern(state, absent -> state));
    assertThatThrownBy(() -> tree.intern(0, absent -> 0)).isInstanceOf(ArithmeticException.class);
    assertThat(CompletableFuture.supplyAsync(() -> tree.find(7)).get(1, TimeUnit.MINUTES))
        .isEqualTo(7);
  }
}
