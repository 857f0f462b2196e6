package io.graphtool.io.internal.read.tables;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.RowParser.Doubt;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.PlainRows;
import io.graphtool.io.internal.scan.PlainRows.Weight;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import org.jspecify.annotations.Nullable;

/** Reads one edge a row, with names for vertices: edge lists, CSV and TSV. */
public final class TableReader {
  private final Reading reading;
  private final Lines lines;
  private final Table table;
  private final NameTable names;
  private final @Nullable PlainRows plainRows;
  private boolean warnedOfMissingEnd;
  private boolean warnedOfComment;
  private boolean warnedOfQuote;

  private TableReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
    table = new Table(reading);
    names = reading.nameVertices(new NameTable());
    plainRows = plainRows(table);
  }

  /** Reads the table, and returns which kind it was. */
  public static GraphFormat read(Reading reading, Lines lines) {
    TableReader reader = new TableReader(reading, lines);
    reader.readRows();
    reader.checkWhole();
    return switch (reader.table.separator) {
      case Fields.BLANKS -> GraphFormat.EDGE_LIST;
      case '\t' -> GraphFormat.TSV;
      default -> GraphFormat.CSV;
    };
  }

  private static @Nullable PlainRows plainRows(Table table) {
    Layout layout = table.layout;
    boolean numbers = table.numbered && !table.preamble.bipartite && !layout.hasDictionary;
    boolean weighted = layout.weight == 2;
    boolean fits = weighted ? table.usualWidth <= 3 : layout.weight == Layout.NONE;
    if (!numbers || layout.source != 0 || layout.target != 1 || !fits) {
      return null;
    }
    return weighted || table.usualWidth == 2
        ? PlainRows.ofNames(
            table.separator, table.bareDecimalMark(), weighted ? Weight.OPTIONAL : Weight.ABSENT)
        : null;
  }

  private void readRows() {
    reading.setUndirected(table.preamble.undirected);
    if (table.separator != Fields.BLANKS) {
      lines.cutAt(new RowBorder(table.separator));
    }
    lines.skipTo(table.heading.firstLine() - 1);
    lines.parseBodyWith(Rows::new);
  }

  private void checkWhole() {
    Heading heading = table.heading;
    Layout layout = table.layout;
    long last = lines.lastLineNumber();
    table.preamble.checkWhole(reading, last);
    if (heading.counts != null && heading.counts.settle(reading)) {
      addAsLastEdge(heading.counts.row);
    }
    Row header = heading.header;
    if (reading.recordCount() == 0 && header == null && table.preamble.declaredEdges != 0) {
      throw new BadInput("the file holds no graph", "fetch or export it again").at(last);
    }
    if (table.attributes != null) {
      table.attributes.checkWhole(heading.body.get(0), last);
    }
    Doubts.aboutNames(reading, table, names);
    if (header != null
        && !header.hasAnyNumber()
        && ColumnNames.namesBothEnds(layout.names)
        && names.vertexOf(layout.names.get(layout.source)) >= 0
        && names.vertexOf(layout.names.get(layout.target)) >= 0) {
      reading.warn(
          header.line(), "the names of the columns recur as vertices; remove any repeated header");
    }
  }

  private void addAsLastEdge(Row row) {
    Block block = new Block();
    block.cursor.bytes = Bytes.padded(String.join(String.valueOf(table.separator), row.cells()));
    block.cursor.restart(block.cursor.bytes.length - Bytes.PADDING);
    Rows rows = new Rows();
    rows.parse(block);
    rows.complete(block);
    reading.deliver(block.batch);
  }

  private final class Rows implements BlockParser {
    private final PendingNames pending = new PendingNames(names);
    private final RowParser anyRow = new RowParser(table, pending);
    private final @Nullable SimpleRows simpleRows =
        plainRows == null && SimpleRows.suits(table) ? new SimpleRows(table, pending) : null;

    @Override
    public void parse(Block block) {
      while (scanFast(block.cursor, block.batch)) {
        anyRow.parse(block.cursor, block.batch);
        pending.lookUpIfDue(block.batch);
      }
      pending.lookUp(block.batch);
    }

    /** Returns whether a line is left that no fast path takes. */
    private boolean scanFast(Cursor in, Batch out) {
      if (plainRows != null) {
        return plainRows.scan(in, out);
      }
      return simpleRows != null ? simpleRows.scan(in, out) : in.hasLine();
    }

    @Override
    public void complete(Block block) {
      pending.resolve(block.batch);
      warnedOfMissingEnd = warnedOfMissingEnd || warn(anyRow.missingEnd);
      warnedOfComment = warnedOfComment || warn(anyRow.commentedEdge);
      warnedOfQuote = warnedOfQuote || warn(anyRow.strayQuote);
    }

    private boolean warn(@Nullable Doubt doubt) {
      if (doubt != null) {
        reading.warn(lines.numberOfLineInBlock(doubt.line()), doubt.message());
      }
      return doubt != null;
    }
  }
}
