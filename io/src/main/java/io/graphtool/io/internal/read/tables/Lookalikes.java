package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.List;

/** Refuses texts that split into rows and fields without a fault, but are no table of edges. */
final class Lookalikes {
  private static final String OR_INSIST = ", or pass {} if each row is an edge";
  private static final Remedy FIRST_COLUMNS = Remedy.of(END_COLUMNS, "1", "2");

  private Lookalikes() {}

  /** Refuses a square of numbers that is symmetric, or has zeros down its diagonal. */
  static void refuseBareMatrix(List<Row> rows, boolean complete) {
    int order = rows.isEmpty() ? 0 : rows.get(0).width();
    if (order < 3 || rows.size() < 2 || rows.size() > order || (complete && rows.size() < order)) {
      return;
    }
    boolean symmetric = true;
    boolean hollow = order > 3;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (row.width() != order || !row.hasNumber(0) || !row.hasNumber(1)) {
        return;
      }
      hollow &= consistsOf(row.cell(index), "0.,eE+-");
      for (int other = 0; other < index; other++) {
        symmetric &= row.cell(other).equals(rows.get(other).cell(index));
      }
    }
    if (symmetric || hollow) {
      throw new BadInput(
              "this seems to be a matrix of " + order + " rows and columns",
              "export it as a table of edges or as Matrix Market" + OR_INSIST,
              FIRST_COLUMNS)
          .at(rows.get(0).line());
    }
  }

  /**
   * Refuses rows such as {@code (1, 2)} or {@code 1 2;}, whose punctuation would join the names.
   */
  static void refuseOtherNotation(List<Row> rows, Layout layout) {
    Row example = null;
    int odd = 0;
    for (Row row : rows) {
      String source = row.cell(layout.source);
      String target = row.cell(layout.target);
      boolean listsTargets =
          Sample.wholeNumber(source) >= 0
              && target.contains(",")
              && consistsOf(target, "0123456789,.");
      if (listsTargets || isFragment(source) || isFragment(target)) {
        example = example == null ? row : example;
        odd++;
      }
    }
    if (example != null && 2 * odd > rows.size()) {
      throw new BadInput(
              "punctuation would become part of the names "
                  + BadInput.quote(example.cell(layout.source))
                  + " and "
                  + BadInput.quote(example.cell(layout.target)),
              "write each edge as two bare names on a line" + OR_INSIST,
              FIRST_COLUMNS)
          .at(example.line());
    }
  }

  private static boolean isFragment(String name) {
    int open = 0;
    for (int at = 0; at < name.length(); at++) {
      open += "([{".indexOf(name.charAt(at)) >= 0 ? 1 : 0;
      open -= ")]}".indexOf(name.charAt(at)) >= 0 ? 1 : 0;
    }
    return open != 0 || name.endsWith(",") || name.endsWith(";") || name.contains("\t");
  }

  private static boolean consistsOf(String text, String alphabet) {
    for (int at = 0; at < text.length(); at++) {
      if (alphabet.indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
