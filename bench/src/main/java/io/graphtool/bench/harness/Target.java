package io.graphtool.bench.harness;

import java.math.BigDecimal;

/** The range that a figure is meant to lie in. */
public record Target(double min, double max) {
  public static final Target NONE = new Target(0, Double.POSITIVE_INFINITY);

  public static Target atLeast(double min) {
    return new Target(min, NONE.max);
  }

  public static Target atMost(double max) {
    return new Target(NONE.min, max);
  }

  public Target onlyIf(boolean applies) {
    return applies ? this : NONE;
  }

  /** Returns a ratio beside this target, as in "5.90× (≥5)". */
  public String ratio(double ratio) {
    return Table.ratio(ratio) + verdict(ratio);
  }

  /** Returns an amount beside this target, as in "31.2 (misses ≤30)". */
  public String amount(double amount) {
    return Table.number(amount) + verdict(amount);
  }

  private String verdict(double figure) {
    if (equals(NONE) || Double.isNaN(figure)) {
      return "";
    }
    String bound = BigDecimal.valueOf(min > 0 ? min : max).stripTrailingZeros().toPlainString();
    return (figure < min || figure > max ? " (misses " : " (")
        + (min > 0 ? "≥" : "≤")
        + bound
        + ")";
  }
}
