package io.graphtool.scc.internal.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HashedStateTableTest {
  private static final int STATES = 20_000;

  /** Counts the calls of equals and compareTo. */
  @SuppressWarnings({"ArrayRecordComponent", "InconsistentHashCode"}) // The value fixes the code.
  private record State(int value, int code, long[] comparisons) implements Comparable<State> {
    @Override
    public boolean equals(Object other) {
      return other instanceof State that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
      return code;
    }

    @Override
    public int compareTo(State other) {
      comparisons[0]++;
      return Integer.compare(value, other.value);
    }
  }

  static Stream<Named<IntUnaryOperator>> hashCodes() {
    return Stream.of(
        Named.of("x << 32 | y", value -> Long.hashCode((long) (value / 128) << 32 | value % 128)),
        Named.of("constant", value -> 7),
        Named.of("in pairs", value -> value / 2),
        Named.of("high bits only", value -> value << 17),
        Named.of("distinct", value -> value));
  }

  @ParameterizedTest
  @MethodSource("hashCodes")
  void comparesNoMoreThanAHashMap(IntUnaryOperator codes) {
    long[] ours = {0};
    long[] theirs = {0};
    StateTable<State> table = new HashedStateTable<>();
    Map<State, Integer> map = new HashMap<>();
    for (int i = 0; i < 2 * STATES; i++) {
      int value = i % STATES;
      int code = codes.applyAsInt(value);
      int number = i;
      assertThat(table.intern(new State(value, code, ours), unused -> number)).isEqualTo(value);
      if (map.get(new State(value, code, theirs)) == null) {
        map.put(new State(value, code, theirs), number);
      }
    }
    assertThat(ours[0]).isLessThanOrEqualTo(theirs[0] + 2 * STATES);
    assertThat(table.find(new State(STATES, codes.applyAsInt(0), ours)))
        .isEqualTo(StateTable.ABSENT);
  }

  @Test
  void refusesArrays() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HashedStateTable<int[]>().intern(new int[1], unused -> 0))
        .withMessageContaining("ofOrdered");
  }
}
