package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;
import static io.graphtool.io.Remedy.Option.WEIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of what is legal in a table, but probably not meant. */
final class Doubts {
  /** Fewer rows show a pattern by chance. */
  private static final int ENOUGH_ROWS = 10;

  private static final int MAX_ODD_NAMES = 10_000;

  /** The years 1990 and 2040, in seconds of Unix time. */
  private static final long EARLIEST_TIME = 631_152_000L;

  private static final long LATEST_TIME = 2_208_988_800L;

  private Doubts() {}

  /** Finds names that differ only in ways that nobody sees, or as 7 does from 7.0. */
  static void aboutNames(Reading reading, Table table, NameTable names) {
    Map<String, String> spellings = new HashMap<>();
    for (Row row : names.hasOnlyNumbers() ? List.<Row>of() : table.heading.body) {
      for (String name : List.of(row.cell(table.layout.source), row.cell(table.layout.target))) {
        String other = spellings.putIfAbsent(appearance(name), name);
        if (other != null && !other.equals(name)) {
          warnOfTwins(reading, row.line(), name, other);
          return;
        }
      }
    }
    if (table.numbered && !names.hasOnlyNumbers()) {
      aboutRealNames(reading, names);
    }
  }

  /** In a column of doubles, pandas writes 7.0 and R writes 1e+05, wherever in the file. */
  private static void aboutRealNames(Reading reading, NameTable names) {
    int odd = 0;
    for (int vertex = 0; vertex < names.vertexCount() && odd < MAX_ODD_NAMES; vertex++) {
      if (!names.isNumber(vertex)) {
        odd++;
        String name = names.nameOf(vertex);
        String integer = asInteger(name);
        if (!integer.equals(name) && names.vertexOf(integer) >= 0) {
          warnOfTwins(reading, 0, name, integer);
          return;
        }
      }
    }
  }

  private static void warnOfTwins(Reading reading, int line, String name, String other) {
    reading.warn(
        line,
        BadInput.quote(name)
            + " and "
            + BadInput.quote(other)
            + " look alike but are two vertices; spell them the same if they are one");
  }

  /**
   * Returns the digits of a whole number that is spelled as a real, and any other name as it is.
   */
  private static String asInteger(String name) {
    if (name.endsWith(".0") && Sample.wholeNumber(name.substring(0, name.length() - 2)) >= 0) {
      return name.substring(0, name.length() - 2);
    }
    if (name.indexOf('+') > 0 && name.matches("\\d(\\.\\d++)?e\\+\\d\\d")) {
      double value = Double.parseDouble(name);
      return value == (double) (long) value ? Long.toString((long) value) : name;
    }
    return name;
  }

  private static String appearance(String name) {
    if (name.getBytes(UTF_8).length == name.length()) {
      return asInteger(name.strip());
    }
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return composed.replace('\u2019', '\'').replace("\u200B", "").replace("\uFEFF", "").strip();
  }

  /** Finds a comment above the rows that names the ends in other columns than the first two. */
  static void aboutEndsInComment(Reading reading, List<String> words, int line) {
    int source = ColumnNames.source(words) + 1;
    int target = ColumnNames.target(words) + 1;
    if (source > 0 && target > 0 && (source != 1 || target != 2)) {
      reading.warn(
          line,
          "edges lead from column 1 to column 2",
          "{} follows the comment above",
          Remedy.of(END_COLUMNS, "" + source, "" + target));
    }
  }

  /**
   * Finds row numbers in place of sources, and times in place of weights, where no header tells.
   */
  static void aboutBareColumns(Reading reading, List<Row> body, Layout layout, char separator) {
    if (body.size() < ENOUGH_ROWS) {
      return;
    }
    Row first = body.get(0);
    boolean fromR = first.isQuoted(0);
    boolean rowNumbers = first.width() > 2 && (fromR || separator == ',');
    boolean path = true;
    boolean times =
        layout.weight != Layout.NONE
            && reading.keepsWeights()
            && reading.settings.namedWeight() == null;
    for (int index = 0; index < body.size() && (rowNumbers || times); index++) {
      Row row = body.get(index);
      long source = Sample.wholeNumber(row.cell(0));
      rowNumbers &= source == index + (fromR ? 1 : 0);
      path &= Sample.wholeNumber(row.cell(1)) == source + 1 || index == body.size() - 1;
      long weight = times ? Sample.wholeNumber(row.cell(layout.weight)) : 0;
      times &= weight >= EARLIEST_TIME && weight <= LATEST_TIME;
    }
    if (rowNumbers && !path) {
      reading.warn(
          first.line(),
          "column 1 is read as the source, but may number the rows",
          "{} skips it",
          Remedy.of(END_COLUMNS, "2", "3"));
    }
    if (times) {
      reading.warn(
          first.line(),
          "the weights in column " + (layout.weight + 1) + " look like times",
          "{} ignores them",
          Remedy.of(WEIGHT, "none"));
    }
  }
}
