package io.graphtool.bench.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A Markdown table, printed a row at a time. NaN stands for a figure that was not measured. */
public final class Table {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  public Table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  /** Prints a row. Doubles get three digits. */
  public void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String ratio(double ratio) {
    return Double.isFinite(ratio) ? number(ratio) + "×" : "-";
  }

  public static String number(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, THREE_DIGITS).toPlainString() : "-";
  }
}
