package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.HEADER;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A first row that may count what follows: {@code VERTICES EDGES}, perhaps with one or two more
 * numbers as in programming contests, or a matrix's {@code ROWS COLUMNS ENTRIES}. The sample says
 * whether to read it as an edge, and the end of the file whether that was right.
 */
final class CountsRow {
  /** Vertices, edges, and a source and a target. */
  private static final int MAX_WIDTH = 4;

  /** The bytes of {@code 1 2}, and of two long ids with a double and a time. */
  private static final int SHORTEST_ROW = 4;

  private static final int LONGEST_ROW = 64;

  /** In a list of one or two further edges, the first edge matches their number too easily. */
  private static final int MIN_TELLING_COUNT = 3;

  private static final Set<String> BARE_LISTS =
      Set.of("el", "wel", "edges", "edgelist", "csv", "tsv");

  final Row row;

  /** Whether the row is left out of the edges, at least until the end. */
  final boolean skipped;

  private final boolean shapedLikeEdge;

  /** How many rows would follow, by each way to read it that the sample allows. */
  private final List<Long> promised = new ArrayList<>();

  private CountsRow(Reading reading, Row row, List<Row> below, boolean complete) {
    this.row = row;
    long largestSource = 0;
    long largestTarget = 0;
    boolean sameWidth = false;
    for (Row edge : below) {
      largestSource = Math.max(largestSource, number(edge, 0));
      largestTarget = Math.max(largestTarget, number(edge, 1));
      sameWidth |= edge.width() == row.width();
    }
    shapedLikeEdge = sameWidth;
    boolean graph = Math.max(largestSource, largestTarget) <= number(row, 0);
    boolean matrix =
        row.width() == 3 && largestSource <= number(row, 0) && largestTarget <= number(row, 1);
    boolean likely = false;
    if (matrix && number(row, 2) >= below.size()) {
      promised.add(number(row, 2));
      boolean square = number(row, 0) == number(row, 1);
      likely = !sameWidth || (square && fits(reading, number(row, 2), below, complete));
    }
    if (graph && number(row, 1) >= below.size()) {
      promised.add(number(row, 0) == number(row, 1) ? promised.size() : 0, number(row, 1));
      likely |= !sameWidth || fits(reading, number(row, 1), below, complete);
    }
    if (graph && row.width() == 3 && !likely) {
      promised.add(number(row, 1) + number(row, 2)); // Queries follow the edges.
    }
    skipped = likely;
  }

  /**
   * Returns null if the row can be no counts.
   *
   * @param complete whether the rows below are all that the file has
   */
  static @Nullable CountsRow of(Reading reading, Row first, List<Row> below, boolean complete) {
    boolean shaped =
        first.width() >= 2 && first.width() <= MAX_WIDTH && Sample.areWholeNumbers(first.cells());
    long bound = Math.max(number(first, 0), number(first, 1));
    for (int index = 0; shaped && index < below.size(); index++) {
      long larger = Math.max(number(below.get(index), 0), number(below.get(index), 1));
      shaped = larger >= 0 && larger <= bound;
    }
    return shaped && !below.isEmpty() ? new CountsRow(reading, first, below, complete) : null;
  }

  private static long number(Row row, int column) {
    return Sample.wholeNumber(row.cell(column));
  }

  private static boolean fits(Reading reading, long edges, List<Row> below, boolean complete) {
    long size = reading.source.size();
    boolean fitsSize =
        size == Source.UNKNOWN_SIZE
            || (edges <= size / SHORTEST_ROW && edges >= size / LONGEST_ROW);
    return !BARE_LISTS.contains(reading.source.extension())
        && edges >= MIN_TELLING_COUNT
        && (complete ? edges == below.size() : fitsSize);
  }

  /** Tells the user how the row was read; returns true if it was skipped, but is an edge. */
  boolean settle(Reading reading) {
    long following = reading.recordCount() - (skipped ? 0 : 1);
    boolean confirmed = promised.contains(following);
    if (!skipped) {
      if (confirmed && following > 1) {
        reading.warn(
            row.line(),
            "read as an edge, though it might count the rows below",
            "{} or {} says which",
            Remedy.of(HEADER, true),
            Remedy.of(HEADER, false));
      }
      return false;
    }
    if (!confirmed && shapedLikeEdge) {
      reading.warn(
          row.line(),
          "read as the last edge, though it might be counts",
          "{} or {} says which",
          Remedy.of(HEADER, true),
          Remedy.of(HEADER, false));
      return true;
    }
    if (!confirmed && !reading.settings.lenient) {
      throw new BadInput(
              "the line seems to declare "
                  + promised.get(0)
                  + " edges, but "
                  + following
                  + " follow",
              "the file may be cut short; {} skips the line, and {} reads it as an edge",
              Remedy.of(HEADER, true),
              Remedy.of(HEADER, false))
          .at(row.line());
    }
    reading.warn(
        row.line(),
        "skipped as the counts of vertices and edges",
        "{} reads it as an edge",
        Remedy.of(HEADER, false));
    return false;
  }
}
