package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A row of the sample.
 *
 * @param line the number of its first line, from 1
 * @param cells the fields up to the last that is not empty
 * @param quoted which of them had quotes
 */
record Row(int line, List<String> cells, BitSet quoted) {
  private static final int SAMPLE_ROWS = 500;

  /** Returns the first rows that are neither empty nor comments, up to any that cannot be split. */
  static List<Row> of(Sample sample, char separator) {
    List<Row> rows = new ArrayList<>();
    Fields fields = new Fields(separator);
    try {
      for (Cursor in = sample.cursor();
          in.hasLine() && rows.size() < SAMPLE_ROWS;
          fields.finish(in)) {
        fields.split(in);
        if (fields.count() > 0 && !fields.isComment()) {
          BitSet quoted = new BitSet();
          for (int field = 0; field < fields.count(); field++) {
            quoted.set(field, fields.isQuoted(field));
          }
          rows.add(new Row(in.line + 1, fields.texts(), quoted));
        }
      }
    } catch (BadInput bad) {
      // The reader will meet it again, unless it is an effect of the sample's end.
    }
    return rows;
  }

  /** Returns whether {@code rows} are all that the file has. */
  static boolean areAll(List<Row> rows, Sample sample) {
    return sample.isWhole() && rows.size() < SAMPLE_ROWS;
  }

  /** Returns whether nine in ten of a column's cells look like numbers, and it has any. */
  static boolean isNumeric(List<Row> rows, int column) {
    int filled = 0;
    int numbers = 0;
    for (Row row : rows) {
      filled += row.cell(column).isEmpty() ? 0 : 1;
      numbers += row.hasNumber(column) ? 1 : 0;
    }
    return filled > 0 && 10 * numbers >= 9 * filled;
  }

  /** Returns the number of cells that most rows have. */
  static int usualWidth(List<Row> rows) {
    int widest = 0;
    for (Row row : rows) {
      widest = Math.max(widest, row.width());
    }
    int[] counts = new int[widest + 1];
    int usual = 0;
    for (Row row : rows) {
      usual = ++counts[row.width()] >= counts[usual] ? row.width() : usual;
    }
    return usual;
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isQuoted(int column) {
    return quoted.get(column);
  }

  int filledCount() {
    return cells.size() - Collections.frequency(cells, "");
  }

  /** Returns whether a cell is a number in any locale's spelling. */
  boolean hasNumber(int column) {
    String cell = cell(column);
    boolean digit = false;
    for (int at = 0; at < cell.length(); at++) {
      char letter = cell.charAt(at);
      digit |= Numbers.isDigit(letter);
      boolean exponent = digit && (letter == 'e' || letter == 'E');
      if (!Numbers.isDigit(letter) && !exponent && "+-.,\u2212".indexOf(letter) < 0) {
        return cell.length() <= "-infinity".length() && Numbers.isNumber(cell);
      }
    }
    return digit;
  }

  boolean hasAnyNumber() {
    for (int column = 0; column < width(); column++) {
      if (hasNumber(column)) {
        return true;
      }
    }
    return false;
  }
}
