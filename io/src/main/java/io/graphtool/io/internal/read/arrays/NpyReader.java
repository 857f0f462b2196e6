package io.graphtool.io.internal.read.arrays;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.matrices.MatrixEdges;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.TableStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graph in a NumPy array. A square is a matrix, and a vector is the upper triangle of
 * one, as SciPy's {@code pdist} gives it. Two or three columns are a table of edges, and so are two
 * rows of integers, as in PyTorch Geometric's {@code edge_index}.
 */
public final class NpyReader {
  private static final int CELLS_PER_BATCH = 1 << 13;
  private static final int MAX_EDGE_WIDTH = 3;

  private final Reading reading;
  private final NpyArray array;
  private final Batch cells = new Batch();

  private NpyReader(Reading reading) {
    this.reading = reading;
    this.array = NpyArray.open(reading.source);
  }

  /** Reads a matrix, or returns a table of edges for the readers of those. */
  public static @Nullable TableStream read(Reading reading) {
    NpyReader reader = new NpyReader(reading);
    NpyArray array = reader.array;
    reading.describe(
        "array", array.rows() + (array.isVector() ? " values" : " x " + array.columns()));
    if (array.isVector()) {
      reader.readCondensed();
    } else if (array.rows() == array.columns() && reading.settings.endColumns == null) {
      reader.readSquare();
    } else {
      return reader.edgeTable();
    }
    return null;
  }

  private void readSquare() {
    int order = reading.numberVertices(array.rows(), 0);
    MatrixEdges edges = new MatrixEdges(reading, false);
    if (array.isColumnMajor()) {
      edges.transpose();
    }
    for (int row = 0; row < order; row++) {
      readCells(edges, row, 0, order);
    }
    finish(edges);
    if (order > 1 && order <= MAX_EDGE_WIDTH && array.isIntegral()) {
      reading.warn(
          0,
          "the array is read as a matrix",
          "{} reads each row as an edge",
          Remedy.of(END_COLUMNS, "1", "2"));
    }
  }

  private void readCondensed() {
    long count = Math.round((1 + Math.sqrt(1 + 8.0 * (double) array.rows())) / 2);
    int order = reading.numberVertices(count, 0);
    if (count * (count - 1) / 2 != array.rows()) {
      throw new BadInput(
          "a vector of " + array.rows() + " values is no triangle of distances",
          "save a square matrix, or what pdist gives");
    }
    reading.warn(
        0, "the vector is read as the distances among " + order + " points, in pdist's order");
    MatrixEdges edges = new MatrixEdges(reading, true);
    for (int row = 0; row < order; row++) {
      readCells(edges, row, row + 1, order);
    }
    finish(edges);
  }

  private void readCells(MatrixEdges edges, int row, int from, int to) {
    for (int column = from; column < to; column++) {
      if (array.isIntegral()) {
        int cell = cells.add(row, column);
        cells.weights.setLong(cell, array.nextLong());
      } else {
        addUnlessNaN(row, column, array.nextDouble());
      }
      if (cells.size == CELLS_PER_BATCH) {
        edges.add(cells);
      }
    }
    reading.advance((long) (to - from) * array.bytesPerValue());
  }

  private void addUnlessNaN(int row, int column, double value) {
    if (!Double.isNaN(value)) {
      int cell = cells.add(row, column);
      cells.weights.setDouble(cell, value);
    }
  }

  private void finish(MatrixEdges edges) {
    array.expectEnd();
    edges.add(cells);
    edges.finish();
  }

  private TableStream edgeTable() {
    boolean narrow = array.columns() >= 2 && array.columns() <= MAX_EDGE_WIDTH;
    boolean byRows = narrow || (reading.settings.endColumns != null && array.columns() >= 2);
    if (!byRows && !(array.rows() == 2 && array.isIntegral())) {
      throw NpyTable.noGraph(array);
    }
    return new NpyTable(array, byRows);
  }
}
