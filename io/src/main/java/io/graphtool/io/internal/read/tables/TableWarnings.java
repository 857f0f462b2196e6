package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;
import static io.graphtool.io.Remedy.Option.FORMAT;
import static io.graphtool.io.Remedy.Option.WEIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of what is legal in a table, but probably not meant. */
final class TableWarnings {
  /** Fewer rows show a pattern by chance. */
  private static final int ENOUGH_ROWS = 10;

  /** A table with more names that are no numbers is not one of numbers at all. */
  private static final int MAX_ODD_NAMES = 10_000;

  /** The years 1990 and 2040, in seconds of Unix time. */
  private static final long EARLIEST_TIME = 631_152_000L;

  private static final long LATEST_TIME = 2_208_988_800L;

  static final String SKIPPED_COMMENT = "skipped as a comment";
  static final String QUOTE_THE_NAME = "put the name in quotes if it is an edge";

  private TableWarnings() {}

  /** Finds names that differ only in ways that nobody sees, or as 7 does from 7.0. */
  static void aboutNames(Reading reading, EdgeTable table, NameTable names) {
    aboutLists(reading, table, names);
    Map<String, String> spellings = new HashMap<>();
    for (Row row : names.hasOnlyNumbers() ? List.<Row>of() : table.heading.body) {
      for (String name : List.of(row.cell(table.columns.source), row.cell(table.columns.target))) {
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

  /** Finds a target that is several vertices with separators between them. */
  private static void aboutLists(Reading reading, EdgeTable table, NameTable names) {
    ListSyntax syntax = new ListSyntax(ListSyntax.Kind.LIST_IN_FIELD, "", false);
    for (Row row : names.hasOnlyNumbers() ? List.<Row>of() : table.heading.body) {
      String target = row.cell(table.columns.target);
      List<String> list = syntax.namesIn(List.of("", target));
      int vertices = 0;
      for (String name : list.size() > 2 ? list : List.<String>of()) {
        vertices += names.vertexOf(name) >= 0 ? 1 : 0;
      }
      if (vertices >= 2) {
        reading.warn(
            row.line(),
            BadInput.quote(target) + " is read as one name, but seems to list several",
            "in a table of two columns, {} reads it so",
            Remedy.of(FORMAT, GraphFormat.ADJACENCY_LIST));
        return;
      }
    }
  }

  /** In a column of doubles, pandas writes 7.0 and R writes 1e+05, wherever in the file. */
  private static void aboutRealNames(Reading reading, NameTable names) {
    int odd = 0;
    String rounded = null;
    for (int vertex = 0; vertex < names.vertexCount() && odd < MAX_ODD_NAMES; vertex++) {
      if (!names.isNumber(vertex)) {
        odd++;
        String name = names.nameOf(vertex);
        String integer = asInteger(name);
        if (!integer.equals(name) && names.vertexOf(integer) >= 0) {
          warnOfTwins(reading, 0, name, integer);
          return;
        }
        rounded = rounded == null && name.contains("E+") && !integer.equals(name) ? name : rounded;
      }
    }
    if (rounded != null) {
      reading.warn(
          0,
          BadInput.quote(rounded)
              + " is a number that a spreadsheet has shortened, so it may stand for several vertices",
          "export the ids as text");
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
    if (name.indexOf('+') > 0 && name.matches("\\d([.,]\\d++)?[eE]\\+\\d\\d")) {
      double value = Double.parseDouble(name.replace(',', '.'));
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

  /** Finds a comment above the rows that would be an edge to a vertex of the sample. */
  static void aboutLeadingComments(Reading reading, EdgeTable table) {
    List<Row> body = table.heading.body;
    Fields fields = new Fields(table.separator());
    int firstRow =
        table.numbered || body.isEmpty() || table.heading.line() == 1 ? 0 : body.get(0).line();
    for (Cursor in = table.text.sample().cursor();
        in.line + 1 < firstRow && in.hasLine();
        in.skipLine()) {
      String line = in.rest();
      if (line.length() > 1
          && "#%".indexOf(line.charAt(0)) >= 0
          && Character.isLetterOrDigit(line.charAt(1))
          && !line.contains("\"")) {
        fields.split(in);
        String target = fields.text(table.columns.target);
        boolean vertex =
            target.startsWith("#")
                || Row.values(body, table.columns.source).contains(target)
                || Row.values(body, table.columns.target).contains(target);
        if (fields.isComment() && fields.count() == table.usualWidth && vertex) {
          reading.warn(in.line + 1L, SKIPPED_COMMENT, QUOTE_THE_NAME);
          return;
        }
      }
    }
  }

  /** Says what is left out of a table without a header, and what its columns may really be. */
  static void aboutBareColumns(Reading reading, EdgeTable table) {
    List<Row> body = table.heading.body;
    Columns columns = table.columns;
    int next = columns.target + 1;
    int width = Row.maxWidth(body);
    int line = table.heading.line();
    boolean words = width > next && !table.weighted && !Row.isNumeric(body, next);
    if (words && table.separator() == Fields.BLANKS && !table.numbered) {
      reading.warn(
          line,
          "the words after column " + next + " are ignored",
          "put quotes around any name that holds a space");
    } else if (words && columns.target == 1 && !table.numbered && isRelation(body)) {
      reading.warn(
          line,
          "edges lead from column 1 to column 2",
          "{} reads the rows as subject, relation and object",
          Remedy.of(END_COLUMNS, "1", "3"));
    } else if (width > next + 1 && reading.settings.namedWeight() == null) {
      reading.warn(
          line,
          "of " + width + " columns, those after column " + (next + 1) + " are ignored",
          "{} and {} choose others",
          Remedy.of(END_COLUMNS),
          Remedy.of(WEIGHT));
    } else if (words && reading.keepsWeights() && reading.settings.namedWeight() == null) {
      reading.warn(line, "column " + (next + 1) + " holds no numbers, so each edge weighs 1");
    }
    aboutRowNumbersAndTimes(reading, body, columns, table.separator());
  }

  /** Returns whether the second column has fewer values than the third, and none of the first's. */
  private static boolean isRelation(List<Row> body) {
    Set<String> middle = Row.values(body, 1);
    return middle.size() <= Row.values(body, 2).size()
        && Collections.disjoint(middle, Row.values(body, 0));
  }

  /**
   * Finds row numbers in place of sources, and times in place of weights, where no header tells.
   */
  private static void aboutRowNumbersAndTimes(
      Reading reading, List<Row> body, Columns columns, char separator) {
    if (body.size() < ENOUGH_ROWS) {
      return;
    }
    Row first = body.get(0);
    boolean fromR = first.isQuoted(0);
    boolean rowNumbers = first.width() > 2 && (fromR || separator == ',');
    boolean path = true;
    boolean times =
        columns.weight != Columns.NONE
            && reading.keepsWeights()
            && reading.settings.namedWeight() == null;
    for (int index = 0; index < body.size() && (rowNumbers || times); index++) {
      Row row = body.get(index);
      long source = Sample.wholeNumber(row.cell(0));
      rowNumbers &= source == index + (fromR ? 1 : 0);
      path &= Sample.wholeNumber(row.cell(1)) == source + 1 || index == body.size() - 1;
      long weight = times ? Sample.wholeNumber(row.cell(columns.weight)) : 0;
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
          "the weights in column " + (columns.weight + 1) + " look like times",
          "{} ignores them",
          Remedy.of(WEIGHT, "none"));
    }
  }
}
