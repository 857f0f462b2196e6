package io.graphtool.io.internal.read.tables;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Sample;
import java.util.List;

/**
 * The start of a text with rows, split into fields, before it is known what the rows mean.
 *
 * @param separator what stands between fields, or {@link Fields#BLANKS}
 * @param rows the first rows that are neither empty nor comments
 */
public record TextTable(Sample sample, char separator, List<Row> rows) {
  /** A title, a header and enough rows to show a matrix's symmetry. */
  private static final int MIN_LINES = 6;

  /** Samples a decoded source, without consuming it. */
  public static TextTable of(Reading reading) {
    Sample sample = Sample.ofLines(reading.source, MIN_LINES);
    Separators separators = new Separators(sample);
    char separator = separators.find(reading.settings.format, reading.source.extension());
    List<Row> rows = separators.rowsBy(separator);
    boolean hinted =
        !rows.isEmpty() && rows.get(0).line() == 1 && Separators.isHint(rows.get(0).cell(0));
    return new TextTable(sample, separator, hinted ? rows.subList(1, rows.size()) : rows);
  }

  /** Returns whether the rows are all that the file has. */
  public boolean isComplete() {
    return sample.isWhole() && rows.size() < Row.SAMPLE_ROWS - 1;
  }

  /** Moves to a line, counted from 1, and has the blocks after it end between rows. */
  public void startAt(long line, Reading reading, Lines lines) {
    reading.describe("separator", separatorName());
    if (separator != Fields.BLANKS) {
      lines.cutAt(new RowBorder(separator));
    }
    lines.skipTo(line - 1);
  }

  /** Shows how a row was split, for a refusal. */
  public String asSplit(Row row) {
    return "split at " + separatorName() + ", the row is " + row.shown();
  }

  /** Returns the format of a table of edges with this separator. */
  public GraphFormat format() {
    return switch (separator) {
      case Fields.BLANKS -> GraphFormat.EDGE_LIST;
      case '\t' -> GraphFormat.TSV;
      default -> GraphFormat.CSV;
    };
  }

  private String separatorName() {
    return switch (separator) {
      case Fields.BLANKS -> "spaces";
      case '\t' -> "tabs";
      case ',' -> "commas";
      case ';' -> "semicolons";
      default -> "bars";
    };
  }
}
