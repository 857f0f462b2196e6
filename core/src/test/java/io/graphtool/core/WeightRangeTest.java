package io.graphtool.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightRangeTest {
  private static final WeightRange ALL = WeightRange.ALL;

  @Test
  void comparesIntegersExactly() {
    long big = 1L << 53;
    Weights weights = Weights.of(new long[] {Long.MIN_VALUE, -1, 0, big, big + 1, Long.MAX_VALUE});
    assertThat(within(ALL.atMost(big), weights)).containsExactly(0, 1, 2, 3);
    assertThat(within(ALL.atLeast(big + 1), weights)).containsExactly(4, 5);
    assertThat(within(ALL.atLeast(-0.5).atMost(0.5), weights)).containsExactly(2);
    assertThat(within(ALL.atLeast(0x1p63), weights)).isEmpty();
    assertThat(within(ALL.atMost(Double.NEGATIVE_INFINITY).atLeast(0), weights)).isEmpty();
    assertThat(within(ALL.atMost(new BigDecimal("1e999999999")), weights)).hasSize(6);
  }

  @Test
  void comparesDoublesWithTheNearest() {
    Weights weights =
        Weights.of(new double[] {-0.0, 0.1, 0.9, Double.POSITIVE_INFINITY, Double.NaN});
    assertThat(within(ALL.atMost(new BigDecimal("0.1")), weights)).containsExactly(0, 1);
    assertThat(within(ALL.atLeast(0), weights)).hasSize(5);
    assertThat(within(ALL.atLeast(0.9).atMost(1).atMost(Double.POSITIVE_INFINITY), weights))
        .containsExactly(2);
    assertThatIllegalArgumentException().isThrownBy(() -> ALL.atMost(Double.NaN));
  }

  /** Edge i leaves vertex i. */
  private static int[] within(WeightRange range, Weights weights) {
    int[] ends = IntStream.range(0, weights.size()).toArray();
    EdgeList chosen = range.select(EdgeList.of(ends.length, ends, ends, weights));
    return IntStream.range(0, chosen.edgeCount()).map(chosen::source).toArray();
  }
}
