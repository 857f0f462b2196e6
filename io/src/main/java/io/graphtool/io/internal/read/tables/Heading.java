package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.HEADER;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stands above the edges of a table: a title, a line of counts, the names of the columns. */
final class Heading {
  private static final int MAX_TITLE_ROWS = 5;

  private final Reading reading;

  /** The sampled rows below the heading. */
  List<Row> body;

  /** The names of the columns, if the table has them. */
  @Nullable Row header;

  /** A first row that may count the vertices and edges. */
  @Nullable Counts counts;

  Heading(Reading reading, Sample sample, List<Row> rows, Preamble preamble, char separator) {
    this.reading = reading;
    this.body = rows;
    if (!body.isEmpty() && Separators.isHint(body.get(0).cell(0)) && body.get(0).line() == 1) {
      take();
    }
    Boolean stated = reading.settings.header;
    int known = Boolean.FALSE.equals(stated) ? ColumnNames.NONE : ColumnNames.findHeader(body);
    skipTitle(known != ColumnNames.NONE ? known : titleRows(separator));
    if (body.isEmpty() || Boolean.FALSE.equals(stated)) {
      return;
    }
    if (known != ColumnNames.NONE || stated != null || isHeader(body.get(0), rest())) {
      header = take();
      return;
    }
    if (!preamble.konect && preamble.declaredEdges < 0) {
      counts = Counts.of(reading, body.get(0), rest(), Row.areAll(rows, sample));
    }
    if (counts != null && counts.skipped) {
      take();
    } else if (doubtsFirstEdge(body.get(0), separator)) {
      reading.warn(body.get(0).line(), "read as an edge", "{} skips it", Remedy.of(HEADER, true));
      counts = null;
    }
  }

  /** Returns the number of the first line after the heading, or more than any if there is none. */
  long firstLine() {
    if (!body.isEmpty()) {
      return body.get(0).line();
    }
    return header == null
        ? 1
        : header.line() + 1 + String.join("", header.cells()).lines().skip(1).count();
  }

  private Row take() {
    Row first = body.get(0);
    body = rest();
    return first;
  }

  private List<Row> rest() {
    return body.subList(1, body.size());
  }

  private void skipTitle(int rowCount) {
    if (rowCount > 0) {
      String title = String.join(" ", body.get(0).cells());
      reading.warn(body.get(0).line(), "skipped " + BadInput.quote(title) + " as a title");
      body = body.subList(rowCount, body.size());
    }
  }

  /** A title is a row that cannot be an edge, or words of another width above numbers. */
  private int titleRows(char separator) {
    int count = 0;
    for (; count < Math.min(MAX_TITLE_ROWS, body.size() - 1); count++) {
      Row row = body.get(count);
      List<Row> below = body.subList(count + 1, body.size());
      boolean words = separator == Fields.BLANKS && !row.hasNumber(0) && !row.hasNumber(1);
      boolean aboveNumbers =
          words
              && Row.isNumeric(below, 0)
              && Row.isNumeric(below, 1)
              && row.width() != Row.usualWidth(below)
              && !row.cell(0).equals("V1"); // R's header, which has no name for the row numbers.
      if (!aboveNumbers && (row.filledCount() >= 2 || Row.usualWidth(below) < 2)) {
        break;
      }
    }
    return count;
  }

  private boolean isHeader(Row first, List<Row> below) {
    boolean unnamedIndex =
        first.cell(0).isEmpty() && (below.isEmpty() || !below.get(0).cell(0).isEmpty());
    if (unnamedIndex || isChosenByName(first)) {
      return true;
    }
    for (String cell : first.cells()) {
      if (!cell.isEmpty() && Numbers.isDigit(cell.charAt(0))) {
        return false; // Even 1O is a mistyped number rather than a name.
      }
    }
    if (first.hasAnyNumber()) {
      return false;
    }
    if (ColumnNames.indexOf(first.cells(), "weight") >= 2 || first.cell(0).equalsIgnoreCase("id")) {
      return true;
    }
    if (recurs(first, below)) {
      return false;
    }
    for (int column = 0; column < first.width(); column++) {
      if (Row.isNumeric(below, column)) {
        reading.warn(
            first.line(),
            "read as the names of the columns",
            "{} reads it as an edge",
            Remedy.of(HEADER, false));
        return true;
      }
    }
    return hasTwinNames(first, below);
  }

  private boolean isChosenByName(Row first) {
    List<String> chosen =
        new ArrayList<>(Objects.requireNonNullElse(reading.settings.endColumns, List.of()));
    chosen.add(Objects.requireNonNullElse(reading.settings.namedWeight(), "1"));
    for (String name : chosen) {
      if (Sample.wholeNumber(name) < 0 && ColumnNames.indexOf(first.cells(), name) >= 0) {
        return true;
      }
    }
    return false;
  }

  private boolean hasTwinNames(Row first, List<Row> below) {
    String stem = ColumnNames.twinStem(first.cell(0), first.cell(1));
    boolean twins = !stem.isEmpty() && !below.isEmpty();
    for (Row row : below) {
      twins &= !ColumnNames.letters(row.cell(0)).startsWith(stem);
    }
    if (twins) {
      reading.warn(
          first.line(),
          "read as the names of the columns",
          "{} reads it as an edge",
          Remedy.of(HEADER, false));
    }
    return twins;
  }

  private static boolean recurs(Row first, List<Row> below) {
    List<String> ends = List.of(first.cell(0), first.cell(1));
    for (Row row : below) {
      if (ends.contains(row.cell(0)) || ends.contains(row.cell(1))) {
        return true;
      }
    }
    return false;
  }

  private boolean doubtsFirstEdge(Row first, char separator) {
    boolean narrow = first.width() == 2 && Row.usualWidth(body) > 2;
    boolean wide = body.size() > 2 && Sample.areWholeNumbers(first.cells());
    for (Row row : rest()) {
      wide &= row.width() < first.width();
    }
    boolean punctuated = separator != Fields.BLANKS && separator != '\t';
    boolean words = !first.hasAnyNumber() && (punctuated || body.size() > 2);
    // pandas numbers the columns that have no names.
    boolean numbered =
        punctuated && body.size() > 2 && first.cells().equals(List.of("0", "1", "2"));
    // A header may have a number, such as a year, for the name of a later column.
    boolean named =
        ColumnNames.namesBothEnds(first.cells())
            || (!first.hasNumber(0)
                && !first.hasNumber(1)
                && Row.isNumeric(rest(), 0)
                && Row.isNumeric(rest(), 1));
    return narrow || wide || ((words || numbered || named) && !recurs(first, rest()));
  }
}
