package io.graphtool.io.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.io.internal.collect.WeightColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static void assertSameBits(String text) {
    double expected = Double.parseDouble(text);
    if (Double.isFinite(expected)) {
      WeightColumn column = new WeightColumn(1);
      Numbers.parse(text, column, 0);
      if (Double.doubleToLongBits(column.getDouble(0)) != Double.doubleToLongBits(expected)) {
        throw new AssertionError(text + " gave " + column.getDouble(0) + ", not " + expected);
      }
    }
  }

  @Test
  void agreesWithTheJdkOnRandomDecimals() {
    Random random = new Random(1);
    for (int round = 0; round < 200_000; round++) {
      StringBuilder digits =
          new StringBuilder("0".repeat(random.nextInt(4) / 3 * random.nextInt(25)));
      random.ints(1 + random.nextInt(24), 0, 10).forEach(digits::append);
      digits.insert(random.nextInt(digits.length() + 1), '.');
      String exponent = random.nextBoolean() ? "" : "e" + (random.nextInt(700) - 350);
      assertSameBits((random.nextBoolean() ? "-" : "") + digits + exponent);
      assertSameBits(Double.toString(Double.longBitsToDouble(random.nextLong())));
    }
  }

  @Test
  void agreesWithTheJdkBesideHalfwayPoints() {
    Random random = new Random(2);
    for (int round = 0; round < 30_000; round++) {
      double low = Math.scalb(1 + random.nextDouble(), random.nextInt(400) - 200);
      BigDecimal half = new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        String text = half.round(new MathContext(17 + round % 3, mode)).toString();
        assertSameBits(text.contains(".") ? text : text + "e0");
      }
    }
    for (String text :
        List.of(
            "9007199254740993.0",
            "4.9e-324",
            "2.2250738585072011e-308",
            "1.7976931348623157E+308",
            "-0.0",
            "1e23",
            "18446744073709551616.0")) {
      assertSameBits(text);
    }
  }

  @Test
  void keepsIntegersOfEveryLengthExact() {
    Random random = new Random(3);
    for (int round = 0; round < 20_000; round++) {
      long value = round < 2 ? Long.MAX_VALUE + round : random.nextLong() >> random.nextInt(64);
      WeightColumn column = new WeightColumn(1);
      Numbers.parse(Long.toString(value), column, 0);
      assertThat(column.isIntegral()).isTrue();
      assertThat(column.getLong(0)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-", ".", "e5", "1e", "1e+", "1..2", "0x10", "1f", "1_000", "--1", "1e5.0"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> Numbers.parse(text, new WeightColumn(1), 0))
        .hasMessageContaining("is not a number");
  }
}
