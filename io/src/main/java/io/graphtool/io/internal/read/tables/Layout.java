package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;
import static io.graphtool.io.Remedy.Option.FORMAT;
import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Which column of a table holds what, judged from its heading and a sample of its rows. */
final class Layout {
  static final int NONE = ColumnNames.NONE;

  private static final Set<String> KEYS = Set.of("id", "vertex", "node", "index", "edge", "edgeid");

  int source;
  int target = 1;
  int weight = NONE;

  /** The most fields that a row may have. */
  int width;

  /** Whether an arrow or a dash stands between the ends. */
  boolean hasArrows;

  /** Whether NetworkX's dictionary of attributes follows the ends. */
  final boolean hasDictionary;

  /** The names of the columns, which are none without a header. */
  final List<String> names = new ArrayList<>();

  private final Reading reading;
  private final List<Row> body;
  private final int line;

  Layout(Reading reading, Heading heading, Preamble preamble, char separator) {
    this.reading = reading;
    this.body = heading.body;
    Row header = heading.header;
    line = header != null ? header.line() : body.isEmpty() ? 0 : body.get(0).line();
    hasDictionary = header == null && !body.isEmpty() && body.get(0).cell(2).startsWith("{");
    if (header != null) {
      addNames(header);
    } else if (!preamble.konect) {
      addNamesInComment(preamble.lastComment, separator);
    }
    try {
      findEnds();
      if (names.isEmpty()) {
        placeWithoutNames(preamble.konect);
      } else {
        placeByNames();
      }
    } catch (BadInput bad) {
      throw bad.at(line);
    }
  }

  private void addNames(Row header) {
    boolean rowNames = !body.isEmpty();
    for (Row row : body) {
      rowNames &= row.width() == header.width() + 1;
    }
    // R gives the column of row names no name at all; the rows tell it from a stray last field.
    if (rowNames && !header.cell(0).isEmpty() && hasRowNames()) {
      names.add("");
      boolean certain = Row.isNumeric(body, 0) && body.get(0).isQuoted(0);
      if (!certain && reading.settings.endColumns == null) {
        reading.warn(
            line,
            "column 1 has no name, and is skipped as R's row names",
            "{} reads it",
            Remedy.of(END_COLUMNS, "1", "2"));
      }
    }
    names.addAll(header.cells());
  }

  private boolean hasRowNames() {
    Set<String> seen = new HashSet<>();
    for (Row row : body) {
      boolean name = row.isQuoted(0) || Sample.wholeNumber(row.cell(0)) >= 1;
      if (!name || !seen.add(row.cell(0))) {
        return false;
      }
    }
    return true;
  }

  /** A comment counts as a header only if it places the weight. */
  private void addNamesInComment(String comment, char separator) {
    List<String> words =
        List.of(
            comment.split(separator == Fields.BLANKS ? "\\s+" : Pattern.quote("" + separator), -1));
    String wanted = Objects.requireNonNullElse(reading.settings.namedWeight(), "weight");
    if (words.size() == Row.usualWidth(body) && ColumnNames.indexOf(words, wanted) >= 2) {
      names.addAll(words);
    } else if (words.size() == Row.usualWidth(body) && reading.settings.endColumns == null) {
      Doubts.aboutEndsInComment(reading, words, line);
    }
  }

  private void findEnds() {
    List<String> chosen = reading.settings.endColumns;
    if (chosen != null) {
      source = column(chosen.get(0), END_COLUMNS);
      target = column(chosen.get(1), END_COLUMNS);
    } else if (ColumnNames.namesBothEnds(names)) {
      int pair = ColumnNames.likelierPair(names);
      source = pair != NONE ? pair : ColumnNames.source(names);
      target = pair != NONE ? pair + 1 : ColumnNames.target(names);
      if (pair != NONE || ColumnNames.hasRivalSources(names)) {
        warnOfChosenEnds();
      }
    } else if (!names.isEmpty()) {
      guessEndsFromNames();
    } else if (!body.isEmpty() && body.get(0).width() > 2) {
      hasArrows = Directions.isArrow(body.get(0).cell(1));
      target = hasArrows ? 2 : 1;
    }
  }

  private void guessEndsFromNames() {
    if (isMatrix()) {
      throw new BadInput(
          "this is a matrix with named rows and columns",
          "export it as a table of edges, or as Matrix Market");
    }
    for (int column = 0; column + 1 < names.size(); column++) {
      if (ColumnNames.arePair(names.get(column), names.get(column + 1))) {
        source = column;
        target = column + 1;
        return;
      }
    }
    source = names.get(0).isEmpty() || names.get(0).startsWith("Unnamed") ? 1 : 0;
    source += cell(source).equalsIgnoreCase("weight") ? 1 : 0;
    target = source + 1;
    if (KEYS.contains(ColumnNames.letters(cell(source)))
        || cell(target).equalsIgnoreCase("weight")) {
      throw new BadInput(
          "no columns are called source and target, so this may be a table of vertices",
          "name the table of edges, or its two columns with {}",
          Remedy.of(END_COLUMNS));
    }
    if (names.size() > target + (ColumnNames.indexOf(names, "weight") > target ? 2 : 1)) {
      warnOfChosenEnds();
    }
  }

  private void warnOfChosenEnds() {
    reading.warn(
        line,
        "edges lead from "
            + BadInput.quote(cell(source))
            + " to "
            + BadInput.quote(cell(target))
            + "",
        "{} names other columns",
        Remedy.of(END_COLUMNS));
  }

  private boolean isMatrix() {
    boolean square =
        body.size() > 1
            && (body.size() < names.size() || !cell(1).equals("0")) // pandas numbers both alike.
            && cell(1).equals(body.get(0).cell(0))
            && cell(2).equals(body.get(1).cell(0));
    boolean numbers = names.size() > 4 && cell(0).isEmpty() && !Row.isNumeric(body, 0);
    for (int column = 1; numbers && column < names.size(); column++) {
      numbers = Row.isNumeric(body, column);
    }
    return square || numbers;
  }

  private String cell(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  private void placeByNames() {
    width = Math.max(names.size(), Math.max(source, target) + 1);
    String named = reading.settings.namedWeight();
    if (named != null) {
      weight = column(named, WEIGHT);
    } else if (!reading.settings.ignoresWeights()) {
      weight = ColumnNames.indexOf(names, "weight");
    }
    for (int column = 0;
        weight == NONE && reading.keepsWeights() && column < names.size();
        column++) {
      boolean key =
          names.get(column).isEmpty() || KEYS.contains(ColumnNames.letters(names.get(column)));
      boolean direction = ColumnNames.letters(names.get(column)).endsWith("directed");
      if (column != source
          && column != target
          && !key
          && !direction
          && Row.isNumeric(body, column)) {
        reading.warnOfUnusedNumbers(line, names.get(column));
        return;
      }
    }
  }

  private void placeWithoutNames(boolean konect) {
    String named = reading.settings.namedWeight();
    int usual = Math.max(source, target) + 1;
    if (named != null && !hasDictionary) {
      weight = column(named, WEIGHT);
    } else if (!reading.settings.ignoresWeights()) {
      weight = usual;
    }
    int narrowest = Integer.MAX_VALUE;
    boolean integers = true;
    for (Row row : body) {
      width = Math.max(width, row.width());
      narrowest = Math.min(narrowest, row.width());
      integers &= Sample.areWholeNumbers(row.cells());
    }
    boolean settled = konect || hasDictionary || reading.settings.endColumns != null;
    boolean ragged =
        width > usual + 1 && narrowest < width && (integers || reading.settings.ignoresWeights());
    if (!settled
        && (ragged
            || (body.size() > 1
                && body.get(0).cell(0).endsWith(":")
                && body.get(1).cell(0).endsWith(":")))) {
      throw new BadInput(
          "the rows have " + narrowest + " to " + width + " fields, as adjacency lists do",
          "put one edge on each line, or pass {} or {}",
          Remedy.of(FORMAT, GraphFormat.METIS),
          Remedy.of(END_COLUMNS, "1", "2"));
    }
    if (!settled && width > usual + 1 && named == null) {
      reading.warn(
          line,
          "of " + width + " columns, those after the weight are ignored",
          "{} and {} choose others",
          Remedy.of(END_COLUMNS),
          Remedy.of(WEIGHT));
    }
    width = settled ? Limits.COLUMNS : Math.max(width, usual + 1);
  }

  private int column(String name, Remedy.Option option) {
    int column = ColumnNames.indexOf(names, name);
    long number = Sample.wholeNumber(name);
    int available = names.size();
    for (Row row : body) {
      available = Math.max(available, row.width());
    }
    if (column == NONE && (number < 1 || number > available)) {
      StringBuilder choices = new StringBuilder("a number from 1 to " + available);
      for (String known : names.subList(0, Math.min(names.size(), 8))) {
        choices.append(", ").append(BadInput.quote(known));
      }
      throw new BadInput(
          "there is no column " + BadInput.quote(name), "give {} " + choices, Remedy.of(option));
    }
    return column != NONE ? column : (int) number - 1;
  }
}
