package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import org.jspecify.annotations.Nullable;

/** Turns any row of a table into an edge, or says what is wrong with it. Not thread-safe. */
final class RowParser {
  /** A warning for a line of the block at hand, counted from 0. */
  record Doubt(int line, String message) {}

  private final Table table;
  private final Layout layout;
  private final Fields fields;
  private final PendingNames pending;

  /** The first end that may be a missing value. */
  @Nullable Doubt missingEnd;

  /** The first comment that may be an edge. */
  @Nullable Doubt commentedEdge;

  /** The first end whose quotes may have joined several fields or rows. */
  @Nullable Doubt strayQuote;

  RowParser(Table table, PendingNames pending) {
    this.table = table;
    this.layout = table.layout;
    this.fields = new Fields(table.separator);
    this.pending = pending;
  }

  void parse(Cursor in, Batch out) {
    fields.split(in);
    if (fields.isComment()) {
      noteComment(in);
    } else if (fields.count() > 0) {
      parseEdge(in, out);
    }
    fields.finish(in);
  }

  /** A name may start as a comment does: #java, or "% of sales". */
  private void noteComment(Cursor in) {
    boolean bareMark = table.separator == Fields.BLANKS && fields.end(0) - fields.start(0) == 1;
    if (commentedEdge == null
        && !table.numbered
        && !bareMark
        && fields.count() == table.usualWidth) {
      commentedEdge =
          new Doubt(in.line, "skipped as a comment; put the name in quotes if it is an edge");
    }
  }

  private void parseEdge(Cursor in, Batch out) {
    int edge = out.add(end(in, layout.source, "L"), end(in, layout.target, "R"));
    if (fields.count() > layout.width) {
      throw new BadInput(
          "the row has " + fields.count() + " fields, and those above at most " + layout.width,
          "put quotes around a field that holds a separator");
    }
    if (layout.weight != Layout.NONE && !fields.isMissing(layout.weight)) {
      parseWeight(in, out, edge);
    }
    Directions directions = table.directions;
    if (directions != null && !fields.isMissing(directions.column)) {
      out.undirected.set(edge, isUndirected(in, directions));
    }
  }

  private boolean isUndirected(Cursor in, Directions directions) {
    int start = fields.start(directions.column);
    int end = fields.end(directions.column);
    if (!directions.isKnown(in.bytes, start, end)) {
      if (layout.hasArrows) {
        throw new BadInput(
            "expected '->' or '--' between the ends, not "
                + BadInput.quote(fields.text(directions.column)),
            "write each edge as FROM -> TO or as A -- B");
      }
      throw new BadInput(
          "the direction "
              + BadInput.quote(fields.text(directions.column))
              + " is neither true nor false",
          "correct it, or pass {} or {}",
          Remedy.of(DIRECTED, true),
          Remedy.of(DIRECTED, false));
    }
    return directions.isUndirected(in.bytes, start, end);
  }

  private int end(Cursor in, int column, String side) {
    if (fields.isMissing(column)) {
      throw new BadInput(
          "the row has no "
              + (column == layout.source ? "source" : "target")
              + " in column "
              + (column + 1),
          "give each edge two ends, or fetch the file again if it is cut short");
    }
    if (missingEnd == null
        && !fields.isQuoted(column)
        && MissingValues.isMark(in.bytes, fields.start(column), fields.end(column))) {
      noteMissingEnd(in, fields.text(column));
    }
    if (strayQuote == null && table.separator == '\t' && fields.isQuoted(column)) {
      noteTab(in, column);
    }
    if (table.preamble.bipartite) {
      byte[] name = Bytes.padded(side + fields.text(column));
      return pending.encode(name, 0, name.length - Bytes.PADDING);
    }
    return pending.encode(in.bytes, fields.start(column), fields.end(column));
  }

  /** Many programs write TSV with no quoting at all, so that a quote is a letter like any other. */
  private void noteTab(Cursor in, int column) {
    int end = fields.end(column);
    if (Bytes.find(in.bytes, fields.start(column), end, '\t', '\t', '\t') < end) {
      strayQuote =
          new Doubt(
              in.line,
              "quotes make one name of "
                  + BadInput.quote(fields.text(column))
                  + ", tabs and all; if they belong to names, double them and put each name in quotes");
    }
  }

  private void noteMissingEnd(Cursor in, String mark) {
    if (!table.hasCountryCodes || !mark.equals("NA")) {
      missingEnd =
          new Doubt(
              in.line,
              BadInput.quote(mark)
                  + " is read as a vertex, but may be a missing value;"
                  + " remove such rows, or put it in quotes if it is a name");
    }
  }

  private void parseWeight(Cursor in, Batch out, int edge) {
    int start = fields.start(layout.weight);
    if (table.attributes == null) {
      table.numbers.parse(in.bytes, start, fields.end(layout.weight), out.weights, edge);
    } else {
      String dictionary = Bytes.text(in.bytes, start, in.lineEnd()).strip();
      table.attributes.parseWeight(dictionary, out.weights, edge);
    }
  }
}
