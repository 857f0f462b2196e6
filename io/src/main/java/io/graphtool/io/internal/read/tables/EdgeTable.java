package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text with rows, taken as one edge a row: all that its sample shows of how to read them. The
 * parsing threads share it.
 */
public final class EdgeTable {
  /** An edge has two ends, and often a weight and a time. More numbers are likelier coordinates. */
  private static final int MANY_NUMBERS = 5;

  final TextTable text;
  final Preamble preamble;
  final Heading heading;
  final Columns columns;
  final LocalNumbers numbers;
  final @Nullable DictionaryWeights dictionary;
  final int usualWidth;

  /** The most fields that a row may have. */
  final int maxWidth;

  /** Whether the rows are expected to have weights. */
  final boolean weighted;

  /** Whether the sources are numbers. */
  final boolean numbered;

  final boolean hasCountryCodes;

  /** Whether the file or the user says that the rows are edges. */
  private final boolean declared;

  private final @Nullable BadInput objection;

  /** Warns of what is doubtful if the rows are edges. */
  public EdgeTable(Reading reading, TextTable text) {
    this.text = text;
    preamble = new Preamble(text.sample());
    heading = new Heading(reading, text, preamble);
    List<Row> body = heading.body;
    columns = new Columns(reading, heading.names, body, heading.line());
    numbers = LocalNumbers.of(reading, body, columns.weight, columns.weight + 1, text.separator());
    dictionary = columns.hasDictionary ? new DictionaryWeights(reading) : null;
    usualWidth = Row.usualWidth(body);
    weighted = columns.weight != Columns.NONE && columns.hasValues(columns.weight);
    numbered = Row.isNumeric(body, columns.source);
    hasCountryCodes = !numbered && MissingValues.areCountryCodes(body, columns);
    declared = columns.hasNamedEnds || preamble.konect || columns.hasDictionary;

    int lastEnd = Math.max(columns.source, columns.target);
    if (!columns.names.isEmpty()) {
      maxWidth = Math.max(columns.names.size(), lastEnd + 1);
    } else {
      boolean hasSpareFields = declared || (columns.hasArrows && !weighted && usualWidth > 3);
      maxWidth = hasSpareFields ? Limits.COLUMNS : Math.max(Row.maxWidth(body), lastEnd + 2);
    }
    objection = declared || body.isEmpty() ? null : EdgeObjections.find(this);
    if (!declared && columns.names.isEmpty()) {
      TableWarnings.aboutBareColumns(reading, this);
    }
    TableWarnings.aboutLeadingComments(reading, this);
  }

  public Fit fit() {
    if (objection != null) {
      return Fit.NONE;
    }
    boolean namesWeight =
        ColumnNames.indexOf(columns.names, "weight") > columns.target && !hasFractionalEnds();
    return declared || (namesWeight && usualWidth < MANY_NUMBERS) ? Fit.CERTAIN : Fit.POSSIBLE;
  }

  /** Returns why the rows are no edges, if they are none. */
  public @Nullable BadInput objection() {
    return objection;
  }

  /** Returns the option that has the rows read as edges, whatever else they look like. */
  public Remedy remedy() {
    return Remedy.of(END_COLUMNS, "" + (columns.source + 1), "" + (columns.target + 1));
  }

  /** Returns how well the same rows and header fit a table of points. */
  public Fit fitAsPoints() {
    List<Row> body = heading.body;
    int numeric = 0;
    int coordinates = 0;
    for (int column = 0; !declared && column < Math.min(usualWidth, 2 * MANY_NUMBERS); column++) {
      boolean index = !columns.names.isEmpty() && ColumnNames.isIndex(columns.name(column));
      if (!index && !ColumnNames.isKey(columns.name(column)) && Row.isNumeric(body, column)) {
        numeric++;
        coordinates += ColumnNames.isCoordinate(columns.name(column)) ? 1 : 0;
      }
    }
    // In "1 565.0 575.0", the point is all that tells an id from its coordinates.
    boolean idFirst =
        !body.isEmpty()
            && numbered
            && !body.get(0).cell(0).contains(".")
            && body.get(0).cell(1).contains(".");
    boolean wide = numeric >= MANY_NUMBERS && Row.isNumeric(body, columns.target);
    boolean telling =
        objection != null || coordinates >= 2 || wide || idFirst || hasFractionalEnds();
    return numeric >= 2 && telling && !isRagged() ? Fit.POSSIBLE : Fit.NONE;
  }

  boolean hasFractionalEnds() {
    return Row.hasFractions(heading.body, columns.source)
        || Row.hasFractions(heading.body, columns.target);
  }

  /** Returns whether rows without a header differ in length by more than a missing weight. */
  boolean isRagged() {
    int widest = Row.maxWidth(heading.body);
    boolean ragged = false;
    for (Row row :
        columns.names.isEmpty() && widest > columns.target + 2 ? heading.body : List.<Row>of()) {
      ragged |= row.width() < widest;
    }
    return ragged;
  }

  char separator() {
    return text.separator();
  }

  /** Returns the decimal mark that a weight without quotes may have. */
  char bareDecimalMark() {
    return numbers.bareMark(separator());
  }
}
