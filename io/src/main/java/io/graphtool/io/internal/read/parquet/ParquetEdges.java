package io.graphtool.io.internal.read.parquet;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.Columns;
import io.graphtool.io.internal.read.tables.Directions;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a Parquet table into edges, and decodes only the columns that those need. */
final class ParquetEdges {
  // The places of the columns among those that are read.
  private static final int SOURCE = 0;
  private static final int TARGET = 1;
  private static final int WEIGHT = 2;

  /** No code of {@link PendingNames}. */
  private static final int NO_END = Integer.MIN_VALUE;

  private final Reading reading;
  private final List<Integer> selected = new ArrayList<>();
  private final boolean weighted;
  private final @Nullable Directions directions;
  private final PendingNames pending;
  private final Batch batch = new Batch();
  private long rowsBefore;
  private boolean warnedOfEnd;
  private boolean warnedOfWeight;

  ParquetEdges(Reading reading, Columns columns) {
    this.reading = reading;
    this.weighted = columns.weight != Columns.NONE && reading.needsValues();
    this.directions = columns.directions;
    this.pending = new PendingNames(reading.nameVertices(new NameTable()));
    selected.addAll(List.of(columns.source, columns.target));
    if (weighted) {
      selected.add(columns.weight);
    }
    if (directions != null) {
      selected.add(directions.column);
    }
    Set<Integer> inGraph = new HashSet<>(selected);
    inGraph.add(columns.weight);
    reading.data.edgeColumns(columns.names, columns.names.size(), inGraph);
  }

  void read(Dataset dataset) throws IOException {
    if (selected.stream().anyMatch(column -> column >= dataset.names.size())) {
      throw new BadInput("no two columns hold the ends of edges", "add a source and a target");
    }
    if (dataset.parts.size() == 1) {
      reading.expectEdges(dataset.firstPartRows);
    }
    try (RowCursor rows = new RowCursor(dataset, selected, reading.workers)) {
      Runnable lookUp = () -> pending.lookUp(batch);
      for (int count = rows.next(); count > 0; ) {
        if (!addWholeColumns(rows, count)) {
          addRowByRow(rows, count);
        }
        rowsBefore += count;
        reading.advance(rows.bytesOf(count));
        count = rows.next(lookUp);
        pending.resolve(batch);
        reading.deliver(batch);
      }
    }
  }

  /** The usual case: ends that are small integers, with no nulls. Returns false for any other. */
  private boolean addWholeColumns(RowCursor rows, int count) {
    batch.reserve(count);
    if (directions != null
        || !copyInts(rows, SOURCE, batch.sources, count)
        || !copyInts(rows, TARGET, batch.targets, count)) {
      return false;
    }
    int[] intWeights = batch.weights.ints();
    if (!weighted || intWeights.length < count || !copyInts(rows, WEIGHT, intWeights, count)) {
      for (int row = 0; row < count; row++) {
        batch.weights.setLong(row, 1);
        if (weighted) {
          copyWeight(rows, row, row);
        }
      }
    }
    batch.size = count;
    return true;
  }

  /** Returns false unless all values are ints that are not negative. */
  private static boolean copyInts(RowCursor rows, int column, int[] into, int count) {
    if (!rows.type(column).isInteger() || !rows.values(column).nulls.isEmpty()) {
      return false;
    }
    long[] words = rows.values(column).words;
    long usedBits = 0;
    for (int row = 0; row < count; row++) {
      into[row] = (int) words[row];
      usedBits |= words[row];
    }
    return usedBits >= 0 && usedBits <= Integer.MAX_VALUE;
  }

  private void addRowByRow(RowCursor rows, int count) {
    for (int row = 0; row < count; row++) {
      int source = end(rows, SOURCE, row);
      int target = end(rows, TARGET, row);
      if (source == NO_END || target == NO_END) {
        declare(source == NO_END ? target : source, row);
        continue;
      }
      int edge = batch.add(source, target);
      if (weighted) {
        copyWeight(rows, row, edge);
      }
      if (directions != null) {
        batch.undirected.set(edge, isUndirected(directions, rows, row));
      }
      pending.lookUpIfDue(batch);
    }
  }

  private int end(RowCursor rows, int column, int row) {
    Values values = rows.values(column);
    if (values.nulls.get(row)) {
      return NO_END;
    }
    if (rows.type(column).meaning() == ColumnType.Meaning.TEXT) {
      int from = values.from(row);
      return from == values.to(row) ? NO_END : pending.encode(values.bytes, from, values.to(row));
    }
    String name = rows.type(column).name(values, row);
    return name.isEmpty() ? NO_END : pending.encode(name);
  }

  private void declare(int end, int row) {
    if (end != NO_END) {
      pending.declare(end, batch);
    }
    if (!warnedOfEnd) {
      warnedOfEnd = true;
      reading.warn(
          lineOf(row), "the row lacks an end; any other end of such a row is read as a vertex");
    }
  }

  private void copyWeight(RowCursor rows, int row, int edge) {
    if (!rows.values(WEIGHT).nulls.get(row)) {
      try {
        rows.type(WEIGHT).copyNumber(rows.values(WEIGHT), row, batch.weights, edge);
      } catch (BadInput bad) {
        throw bad.at(lineOf(row));
      }
    } else if (!warnedOfWeight) {
      warnedOfWeight = true;
      reading.warn(
          lineOf(row),
          "the row has no weight, and weighs 1, as does any other such row",
          "give every edge a weight");
    }
  }

  private boolean isUndirected(Directions column, RowCursor rows, int row) {
    int last = selected.size() - 1;
    byte[] cell = Bytes.padded(rows.type(last).text(rows.values(last), row));
    try {
      return cell.length > Bytes.PADDING
          && column.isUndirectedOrRefuse(cell, 0, cell.length - Bytes.PADDING);
    } catch (BadInput bad) {
      throw bad.at(lineOf(row));
    }
  }

  /** As in the same table as CSV, the header is line 1. */
  private long lineOf(int row) {
    return rowsBefore + row + 2;
  }
}
