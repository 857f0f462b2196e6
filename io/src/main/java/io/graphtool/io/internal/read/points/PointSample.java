package io.graphtool.io.internal.read.points;

import static io.graphtool.io.Remedy.Option.HEADER;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.ColumnNames;
import io.graphtool.io.internal.read.tables.Fields;
import io.graphtool.io.internal.read.tables.MissingValues;
import io.graphtool.io.internal.read.tables.Row;
import io.graphtool.io.internal.read.tables.TextTable;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** The start of a table of points: its header, if it has one, and what its columns hold. */
final class PointSample {
  /** Fewer rows could count up, or all have fractions, by chance. */
  private static final int MIN_ROWS_FOR_A_PATTERN = 3;

  private static final int FIRST_YEAR = 1800;

  /**
   * More would only slow the start, as each cell is judged before the JIT has compiled anything.
   */
  private static final int MAX_ROWS_JUDGED = 100;

  /** The names of the columns, or none. */
  final List<String> header = new ArrayList<>();

  /** The sampled rows below the header; at least one. */
  final List<Row> body;

  final int width;

  /** The line after the header, or else that of the first point. */
  final long firstLine;

  private final Reading reading;
  private final char separator;

  PointSample(Reading reading, TextTable text) {
    this.reading = reading;
    separator = text.separator();
    List<Row> rows = text.rows();
    while (rows.size() > 1 && isTitle(rows.get(0), below(rows))) {
      rows.get(0).warnOfSkippedTitle(reading);
      rows = below(rows);
    }
    Boolean stated = reading.settings.header;
    if (!rows.isEmpty() && (stated != null ? stated : isHeader(rows.get(0), below(rows)))) {
      header.addAll(rows.get(0).cells());
      firstLine = rows.get(0).line() + 1 + String.join("", header).lines().skip(1).count();
      rows = below(rows);
    } else {
      firstLine = rows.isEmpty() ? 1 : rows.get(0).line();
    }
    if (rows.isEmpty()) {
      throw new BadInput("the file holds no points", "fetch or export it again");
    }
    body = rows;
    int usualWidth = Row.usualWidth(body);
    if (header.isEmpty() && stated == null) {
      addNamesInComment(text.sample(), usualWidth);
    } else if (header.size() == usualWidth - 1 && !header.isEmpty() && hasRowNames()) {
      header.add(0, "");
    }
    // Without a header, the rows that end in missing values must not hide a column.
    width = header.isEmpty() ? Math.max(usualWidth, body.get(0).width()) : header.size();
  }

  private static List<Row> below(List<Row> rows) {
    return rows.subList(1, rows.size());
  }

  private static boolean isTitle(Row row, List<Row> below) {
    return row.filledCount() == 1
        && !row.hasAnyNumber()
        && !below.get(0).hasAnyNumber()
        && below.get(0).filledCount() > 1;
  }

  /** R leaves the column of its row names out of the header. */
  private boolean hasRowNames() {
    return (body.get(0).isQuoted(0) || !holdsNumbers(0) || countsRows(0))
        && Row.values(body, 0).size() == body.size();
  }

  private boolean isHeader(Row first, List<Row> below) {
    boolean wordAboveNumbers = false;
    boolean fraction = false;
    for (int column = 0; column < first.width(); column++) {
      String cell = first.cell(column);
      fraction |= isNumber(cell) && Sample.wholeNumber(cell) < 0;
      wordAboveNumbers |= isWord(cell) && holdsNumbers(below, column);
    }
    String corner = first.cell(0);
    if (!first.hasAnyNumber() || PointNames.isKey(corner) || ColumnNames.isHeading(corner)) {
      return !MissingValues.isMissing(corner) || corner.isEmpty() || wordAboveNumbers;
    }
    // Beside a measurement, a word or an empty cell is a fault in the first point.
    if (!fraction && (wordAboveNumbers || (corner.isEmpty() && isIndex(below)))) {
      return true;
    }
    return isNumberedHeader(first, below);
  }

  private static boolean isIndex(List<Row> rows) {
    return !holdsNumbers(rows, 0)
        || (!Row.hasFractions(rows, 0) && Row.values(rows, 0).size() == rows.size());
  }

  /** pandas calls the columns 0, 1, 2 and so on if they have no names. Others may be years. */
  private boolean isNumberedHeader(Row first, List<Row> below) {
    int start = first.hasNumber(0) ? 0 : 1;
    long base = Sample.wholeNumber(first.cell(start));
    boolean counts = base >= 0;
    boolean aboveFractions = below.size() >= MIN_ROWS_FOR_A_PATTERN;
    for (int column = start; counts && column < first.width(); column++) {
      counts = Sample.wholeNumber(first.cell(column)) == base + column - start;
      for (int row = 0; aboveFractions && row < MIN_ROWS_FOR_A_PATTERN; row++) {
        aboveFractions &= below.get(row).cell(column).indexOf('.') >= 0;
      }
    }
    boolean asPandas = base == 0 && start == 0 && separator != Fields.BLANKS;
    boolean several = first.width() - start > 1;
    boolean years = start > 0 && several && base >= FIRST_YEAR;
    if (counts && ((aboveFractions && asPandas) || years)) {
      reading.warn(
          first.line(),
          "read as the names of the columns",
          "{} reads it as a point",
          Remedy.of(HEADER, false));
      return true;
    }
    if (counts && several && (aboveFractions || asPandas)) {
      reading.warn(first.line(), "read as a point", "{} skips it", Remedy.of(HEADER, true));
    }
    return false;
  }

  /** NumPy's {@code savetxt} writes its header as a comment. */
  private void addNamesInComment(Sample sample, int usualWidth) {
    Cursor in = sample.cursor();
    while (in.hasLine() && in.line + 2 < body.get(0).line()) {
      in.skipLine();
    }
    if (body.get(0).line() > 1 && in.hasLine() && in.take('#')) {
      String between = separator == Fields.BLANKS ? "\\s+" : Pattern.quote("" + separator);
      String[] names = in.rest().strip().split(between, -1);
      for (int column = 0; names.length == usualWidth && column < usualWidth; column++) {
        header.add(names[column].strip());
      }
    }
  }

  /** Returns whether most of a column's values are numbers. The others will then be refused. */
  boolean holdsNumbers(int column) {
    return holdsNumbers(body, column);
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    int numbers = 0;
    int others = 0;
    for (int row = 0; row < rows.size() && numbers + others < MAX_ROWS_JUDGED; row++) {
      String cell = rows.get(row).cell(column);
      if (!MissingValues.isMissing(cell)) {
        boolean number = isNumber(cell);
        numbers += number ? 1 : 0;
        others += number ? 0 : 1;
      }
    }
    return numbers > 0 && numbers >= others;
  }

  /** Returns whether a column is 0, 1, 2 and so on, or 1, 2, 3. */
  boolean countsRows(int column) {
    long first = Sample.wholeNumber(body.get(0).cell(column));
    boolean counts = (first == 0 || first == 1) && body.size() >= MIN_ROWS_FOR_A_PATTERN;
    for (int row = 1; counts && row < body.size(); row++) {
      counts = Sample.wholeNumber(body.get(row).cell(column)) == first + row;
    }
    return counts;
  }

  /** Returns the sampled rows with just these columns, whose numbers show the decimal mark. */
  List<Row> cellsIn(int[] columns) {
    List<Row> rows = new ArrayList<>();
    for (Row row : body) {
      List<String> cells = new ArrayList<>();
      for (int column : columns) {
        cells.add(row.cell(column));
      }
      rows.add(new Row(row.line(), cells, new BitSet()));
    }
    return rows;
  }

  boolean isDistinct(int column) {
    return Row.values(body, column).size() == body.size();
  }

  /** Even 1O is a mistyped number rather than a word. */
  private static boolean isWord(String cell) {
    return !MissingValues.isMissing(cell) && !isNumber(cell) && !Numbers.isDigit(cell.charAt(0));
  }

  /** In any locale's spelling. A date is none, though it has the same characters. */
  private static boolean isNumber(String cell) {
    int dash = cell.lastIndexOf('-');
    int lastDot = cell.lastIndexOf('.');
    boolean dotted =
        lastDot != cell.indexOf('.') && lastDot - cell.lastIndexOf('.', lastDot - 1) < 4;
    return Row.looksLikeNumber(cell)
        && !dotted
        && (dash <= 0 || (cell.charAt(dash - 1) | 0x20) == 'e');
  }
}
