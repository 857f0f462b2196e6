package io.graphtool.io.internal.read.matrices;

import static io.graphtool.io.Remedy.Option.DIRECTED;
import static io.graphtool.io.Remedy.Option.DROP_ZEROS;
import static io.graphtool.io.Remedy.Option.KEEP_ZEROS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.matrices.MatrixSample.Symmetry;
import io.graphtool.io.internal.read.matrices.MatrixSample.Zeros;
import io.graphtool.io.internal.source.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of a dense matrix into edges, whatever format they come in.
 *
 * <p>A symmetric or triangular matrix is undirected, with one edge for each pair; any other has an
 * arc from row to column for each cell. Infinite cells and the diagonal's zeros are no edges. Other
 * zeros are edges in a distance matrix, and none in an adjacency matrix.
 *
 * <p>The first cells are held back until a {@link MatrixSample} has shown which case this is. The
 * rest stream through, and a checksum tells at the end whether they were symmetric too. Not
 * thread-safe.
 */
public final class MatrixEdges {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Reading reading;
  private final boolean distances;

  /** Null once it has been judged. */
  private @Nullable MatrixSample sample = new MatrixSample();

  private Batch held = new Batch();
  private Symmetry symmetry = Symmetry.NONE;
  private Zeros zeros = Zeros.ABSENT;

  /** Sums a hash of each cell above the diagonal, less that of each below it. */
  private long imbalance;

  private boolean transposed;
  private boolean sawZero;
  private boolean sawInfinity;

  /**
   * The caller declares the vertices to {@code reading} before it adds their cells.
   *
   * @param distances whether the format says that these are distances, as PHYLIP and TSPLIB do
   */
  public MatrixEdges(Reading reading, boolean distances) {
    this.reading = reading;
    this.distances = distances;
  }

  /**
   * Says that the cells will come column after column, each as an edge from its column to its row.
   */
  public void transpose() {
    transposed = true;
  }

  /**
   * Takes the next cells, each as an edge from its row to its column, and empties the batch. Empty
   * cells, and those with NaN, are to be left out.
   */
  public void add(Batch cells) {
    if (sample == null) {
      deliver(cells);
      return;
    }
    for (int cell = 0; cell < cells.size; cell++) {
      int copy = held.add(cells.sources[cell], cells.targets[cell]);
      held.weights.copy(copy, cells.weights, cell);
      sample.add(cells.sources[cell], cells.targets[cell], cells.weights.getDouble(cell));
    }
    cells.clear();
    if (sample.isFull()) {
      judge(sample);
    }
  }

  /** Delivers what is held back, and tells the user what was assumed. */
  public void finish() {
    if (sample != null) {
      judge(sample);
    }
    if (imbalance != 0) {
      throw new BadInput(
          "the first rows of the matrix are symmetric or triangular, but later ones are not",
          "correct it, or pass {} to read each cell as an arc",
          Remedy.of(DIRECTED, true));
    }
    if (sawInfinity) {
      reading.warn(0, "the infinite cells are read as no edges");
    }
    if (sawZero && !zeros.isCertain()) {
      warnOfZeros();
    }
    reading.describe("matrix", symmetry.description);
    if (sawZero) {
      reading.describe("zeros", zeros.areEdges() ? "edges of weight 0" : "no edges");
    }
  }

  private void warnOfZeros() {
    if (zeros.areEdges()) {
      reading.warn(
          0,
          "zeros off the diagonal are read as edges of weight 0, as in a distance matrix",
          "{} reads them as no edges",
          Remedy.of(DROP_ZEROS));
    } else {
      reading.warn(
          0,
          "zeros are read as no edges, as in an adjacency matrix",
          "{} reads them as distances of 0",
          Remedy.of(KEEP_ZEROS));
    }
  }

  private void judge(MatrixSample cells) {
    Symmetry shown = cells.symmetry(reading.names().vertexCount());
    symmetry = Boolean.TRUE.equals(reading.settings.directed) ? Symmetry.NONE : shown;
    if (reading.settings.dropsZeros) {
      zeros = Zeros.NO_EDGES;
    } else {
      zeros = distances || reading.settings.keepsZeros ? Zeros.EDGES : cells.zeros(shown);
    }
    reading.setUndirected(symmetry != Symmetry.NONE);
    sample = null;
    deliver(held);
    held = new Batch();
  }

  private void deliver(Batch cells) {
    boolean reverses = transposed && symmetry == Symmetry.NONE;
    int kept = 0;
    for (int cell = 0; cell < cells.size; cell++) {
      int row = cells.sources[cell];
      int column = cells.targets[cell];
      double value = cells.weights.getDouble(cell);
      if (isEdge(row, column, value) && !isMirrored(row, column, value)) {
        cells.sources[kept] = reverses ? column : row;
        cells.targets[kept] = reverses ? row : column;
        cells.weights.copy(kept++, cells.weights, cell);
      }
    }
    cells.size = kept;
    reading.deliver(cells);
  }

  private boolean isEdge(int row, int column, double value) {
    if (row == column) {
      return !distances && value != 0 && !Double.isInfinite(value);
    } else if (value == 0) {
      sawZero = true;
      return zeros.areEdges();
    } else if (Double.isInfinite(value)) {
      sawInfinity = true;
      return false;
    }
    return true;
  }

  /** Returns whether a cell only repeats the one across the diagonal, and checks the symmetry. */
  private boolean isMirrored(int row, int column, double value) {
    if (symmetry == Symmetry.SYMMETRIC && row != column) {
      long pair = (long) Math.min(row, column) << 32 | Math.max(row, column);
      long hash = mix(mix(pair) ^ Double.doubleToRawLongBits(value + 0.0)); // Turns -0 into 0.
      imbalance += row < column ? hash : -hash;
      return row > column;
    }
    if (symmetry == (row < column ? Symmetry.LOWER : Symmetry.UPPER) && row != column) {
      imbalance = 1;
    }
    return false;
  }

  private static long mix(long value) {
    long product = (value ^ value >>> 32) * GOLDEN_RATIO;
    return product ^ product >>> 29;
  }
}
