package io.graphtool.io.internal.read;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;
import static io.graphtool.io.Remedy.Option.FORMAT;
import static io.graphtool.io.Remedy.Option.POINTS;
import static java.util.Objects.requireNonNull;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.matrices.MatrixLayout;
import io.graphtool.io.internal.read.matrices.MatrixReader;
import io.graphtool.io.internal.read.matrices.PhylipReader;
import io.graphtool.io.internal.read.tables.EdgeTable;
import io.graphtool.io.internal.read.tables.Fit;
import io.graphtool.io.internal.read.tables.NeighbourLists;
import io.graphtool.io.internal.read.tables.NeighbourReader;
import io.graphtool.io.internal.read.tables.Row;
import io.graphtool.io.internal.read.tables.TableReader;
import io.graphtool.io.internal.read.tables.TextTable;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.source.Advice;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the rows of a text are: edges, a matrix, lists of neighbours or points. Each
 * interpretation is tested against the same sample, and the one with the best {@link Fit} is taken.
 * The user is told of any other that fits too, and of the reason if none does.
 */
final class RowFormats {
  /**
   * One way to take the rows.
   *
   * @param remedy the option that insists on it
   * @param format what the file then is, or null if it is no graph
   */
  private record Interpretation(
      String name, Fit fit, Remedy remedy, @Nullable GraphFormat format) {}

  private final Reading reading;
  private final TextTable text;

  /** Those that fit. Of two that fit equally well, the earlier is taken. */
  private final List<Interpretation> fitting = new ArrayList<>();

  private @Nullable EdgeTable edges;
  private @Nullable MatrixLayout matrix;
  private @Nullable NeighbourLists neighbours;

  private RowFormats(Reading reading) {
    this.reading = reading;
    this.text = TextTable.of(reading);
  }

  /** Reads a decoded text with rows, and returns what it turned out to be. */
  static GraphFormat read(Reading reading, Lines lines) {
    RowFormats formats = new RowFormats(reading);
    GraphFormat format = formats.choose();
    Formats.checkOptions(reading.settings, format);
    switch (format) {
      case PHYLIP -> PhylipReader.read(reading, lines);
      case MATRIX -> MatrixReader.read(reading, lines, requireNonNull(formats.matrix));
      case ADJACENCY_LIST, SIF ->
          NeighbourReader.read(reading, lines, requireNonNull(formats.neighbours));
      default -> TableReader.read(reading, lines, requireNonNull(formats.edges));
    }
    return format;
  }

  private GraphFormat choose() {
    int earlierWarnings = reading.warnings().size();
    testAll();
    if (fitting.isEmpty()) {
      throw refusal();
    }
    Interpretation best = fitting.get(0);
    for (Interpretation other : fitting) {
      best = other.fit.compareTo(best.fit) > 0 ? other : best;
    }
    if (best.format == null) {
      throw refusalOfPoints();
    }
    boolean areEdges = best.remedy.option() == END_COLUMNS;
    if (!areEdges) {
      reading.forgetFindingsAfter(earlierWarnings);
    }
    if (best.fit != Fit.CERTAIN) {
      warnOfOthers(best);
    }
    return best.format;
  }

  private void testAll() {
    GraphFormat stated = reading.settings.format;
    if (stated == GraphFormat.PHYLIP) {
      addFormat("PHYLIP's distances", Fit.CERTAIN, GraphFormat.PHYLIP);
    } else if (stated == GraphFormat.MATRIX) {
      testMatrix();
    } else if (stated == GraphFormat.ADJACENCY_LIST || stated == GraphFormat.SIF) {
      testNeighbours();
    } else {
      edges = new EdgeTable(reading, text);
      Interpretation asEdges =
          new Interpretation("edges", edges.fit(), edges.remedy(), text.format());
      String weight = reading.settings.namedWeight();
      boolean open =
          stated != GraphFormat.EDGE_LIST
              && reading.settings.endColumns == null
              && (weight == null || weight.equalsIgnoreCase("weight"));
      if (open) {
        testMatrix();
      }
      // Labels such as start and end make a matrix look like edges, so a certain one comes first.
      add(!fitting.isEmpty() && fitting.get(0).fit == Fit.CERTAIN ? fitting.size() : 0, asEdges);
      if (open && asEdges.fit != Fit.CERTAIN) {
        testNeighbours();
        add(
            fitting.size(),
            new Interpretation("points", edges.fitAsPoints(), Remedy.of(POINTS), null));
      }
    }
  }

  private void testMatrix() {
    Fit phylip = PhylipReader.fit(reading, text);
    addFormat("PHYLIP's distances", phylip, GraphFormat.PHYLIP);
    matrix = phylip == Fit.NONE ? MatrixLayout.of(reading, text) : null;
    addFormat("a matrix", matrix == null ? Fit.NONE : matrix.fit(), GraphFormat.MATRIX);
  }

  private void testNeighbours() {
    neighbours = new NeighbourLists(reading, text);
    addFormat("adjacency lists", neighbours.fit(), neighbours.format());
  }

  private void addFormat(String name, Fit fit, GraphFormat format) {
    add(fitting.size(), new Interpretation(name, fit, Remedy.of(FORMAT, format), format));
  }

  private void add(int place, Interpretation interpretation) {
    if (interpretation.fit != Fit.NONE) {
      fitting.add(place, interpretation);
    }
  }

  private void warnOfOthers(Interpretation taken) {
    StringJoiner advice = new StringJoiner(", and ");
    List<Remedy> remedies = new ArrayList<>();
    for (Interpretation other : fitting) {
      if (!other.name.equals(taken.name)) {
        advice.add("{} reads them as " + other.name);
        remedies.add(other.remedy);
      }
    }
    if (!remedies.isEmpty()) {
      reading.warn(
          0, "the rows are read as " + taken.name, new Advice(advice.toString(), remedies));
    }
  }

  private BadInput refusal() {
    if (edges != null) {
      return requireNonNull(edges.objection());
    } else if (text.rows().isEmpty()) {
      return new BadInput("the file holds no graph", "fetch or export it again");
    }
    Row first = text.rows().get(0);
    return new BadInput(
            "the rows make no square or triangle of numbers (" + text.asSplit(first) + ")",
            "correct them, or leave out {}",
            Remedy.of(FORMAT))
        .at(first.line());
  }

  private BadInput refusalOfPoints() {
    Row first = text.rows().get(0);
    return new BadInput(
            "this seems to be a table of points, with no columns for the ends of edges ("
                + text.asSplit(first)
                + ")",
            "pass {} for the spanning tree of the points, or name the ends with {}",
            Remedy.of(POINTS),
            Remedy.of(END_COLUMNS))
        .at(first.line());
  }
}
