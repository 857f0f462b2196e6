package io.graphtool.io.internal.read.tables;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.internal.scan.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what separates the fields of a table, and splits its sample no more often than needed. */
final class Separators {
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');
  private static final String EXCEL_HINT = "sep=";

  private final Sample sample;
  private final Map<Character, List<Row>> splits = new HashMap<>();

  Separators(Sample sample) {
    this.sample = sample;
  }

  /** Returns the sample's rows as a separator splits them. */
  List<Row> rowsBy(char separator) {
    List<Row> rows = splits.get(separator);
    if (rows == null) {
      rows = Row.of(sample, separator);
      splits.put(separator, rows);
    }
    return rows;
  }

  char find(@Nullable GraphFormat stated, String extension) {
    if (stated == GraphFormat.TSV) {
      return '\t';
    } else if (stated == GraphFormat.EDGE_LIST) {
      return Fields.BLANKS;
    } else if (stated == GraphFormat.SIF || (stated == null && extension.equals("sif"))) {
      return sample.text().indexOf('\t') >= 0 ? '\t' : Fields.BLANKS;
    }
    boolean punctuated = stated == GraphFormat.CSV;
    String firstLine = sample.cursor().rest();
    if (isHint(firstLine) && firstLine.length() > EXCEL_HINT.length()) {
      return firstLine.charAt(EXCEL_HINT.length());
    }
    String text = sample.text();
    for (char candidate : CANDIDATES) {
      if (text.indexOf(candidate) >= 0 && ColumnNames.findHeader(rowsBy(candidate)) >= 0) {
        return candidate;
      }
    }
    List<Row> byBlanks = rowsBy(Fields.BLANKS);
    if (!punctuated
        && ColumnNames.findHeader(byBlanks) == 0
        && byBlanks.get(0).width() == Row.usualWidth(byBlanks)) {
      return Fields.BLANKS;
    }
    boolean table = punctuated || extension.equals("csv") || extension.equals("tsv");
    for (char candidate : CANDIDATES) {
      if (text.indexOf(candidate) >= 0 && fits(candidate, rowsBy(candidate), byBlanks, table)) {
        return candidate;
      }
    }
    return punctuated ? ',' : Fields.BLANKS;
  }

  /** Returns whether a line is Excel's {@code sep=;}. */
  static boolean isHint(String line) {
    return line.toLowerCase(Locale.ROOT).startsWith(EXCEL_HINT)
        && line.length() <= EXCEL_HINT.length() + 1
        && (line.length() == EXCEL_HINT.length()
            || CANDIDATES.contains(line.charAt(EXCEL_HINT.length())));
  }

  private static boolean fits(char separator, List<Row> rows, List<Row> byBlanks, boolean table) {
    int split = 0;
    for (Row row : rows) {
      split += row.width() >= 2 && !(separator == ',' && isCutTuple(row)) ? 1 : 0;
    }
    if (split == 0 || 2 * split < rows.size()) {
      return false;
    }
    if (separator == '\t') {
      return !areNumbers(byBlanks)
          || isSquareWithGaps(rows)
          || (table && Row.usualWidth(rows) >= Row.usualWidth(byBlanks));
    }
    return !isListOfEdges(byBlanks, separator, table || split == rows.size());
  }

  /** In a list, several tabs in a row only align the fields. In a matrix they are empty cells. */
  private static boolean isSquareWithGaps(List<Row> rows) {
    int width = Row.maxWidth(rows);
    boolean gaps = width > 3 && rows.size() <= width && rows.get(0).cell(0).isEmpty();
    for (int column = 0; gaps && column < Math.min(width, rows.size()); column++) {
      gaps = !Row.values(rows, column).isEmpty();
    }
    return gaps;
  }

  private static boolean isCutTuple(Row row) {
    String first = row.cell(0);
    return !row.isQuoted(0)
        && (first.startsWith("(") || first.startsWith("["))
        && Fields.hasOpenBracket(first);
  }

  private static boolean areNumbers(List<Row> rows) {
    for (int column = 0; column < Row.usualWidth(rows); column++) {
      if (!Row.isNumeric(rows, column)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether blanks alone explain the rows, with the separator inside names or weights. */
  private static boolean isListOfEdges(List<Row> rows, char separator, boolean separatorIsLikely) {
    boolean inNames = false;
    for (Row row : rows) {
      boolean weighted = row.hasNumber(2) || row.cell(2).startsWith("{");
      if (row.width() < 2 || (row.width() > 2 && !weighted)) {
        return false;
      }
      inNames |= (row.cell(0) + row.cell(1)).indexOf(separator) >= 0;
    }
    return !inNames || !separatorIsLikely || separator == '|';
  }
}
