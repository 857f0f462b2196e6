package io.graphtool.io.internal.read.matrices;

import java.util.Arrays;

/** The first cells of a matrix, which show whether it is symmetric and what its zeros mean. */
final class MatrixSample {
  enum Symmetry {
    NONE("an arc from row to column for each cell"),
    SYMMETRIC("symmetric"),
    LOWER("lower triangle"),
    UPPER("upper triangle");

    final String description;

    Symmetry(String description) {
      this.description = description;
    }
  }

  /** What the zeros off the diagonal are. */
  enum Zeros {
    EDGES,
    PROBABLY_EDGES,
    PROBABLY_NO_EDGES,
    NO_EDGES,
    /** The sample has none. Any later one is rare, as identical samples among distances are. */
    ABSENT;

    boolean areEdges() {
      return this != NO_EDGES && this != PROBABLY_NO_EDGES;
    }

    boolean isCertain() {
      return this == EDGES || this == NO_EDGES;
    }
  }

  /** Holds a matrix of 1,024 rows whole, in 8 MB. */
  private static final int MAX_CELLS = 1 << 20;

  /** If half the arcs of a directed graph have a reverse, so many in a row do once in 2^32. */
  private static final int ENOUGH_MIRRORED_PAIRS = 32;

  /**
   * Two samples at distance 0 are equally far from each other one, but for rounding and gaps in the
   * data. Columns of independent, uniform weights differ by a third of their sum.
   */
  private static final double MAX_RELATIVE_DIFFERENCE = 0.05;

  /** Bounds the time that comparing columns takes, to this many passes over the rows. */
  private static final int MAX_COMPARED_PAIRS = 1000;

  private static final double[] EMPTY = {};

  /** NaN stands for an empty cell, as does the end of a row. */
  private double[][] rows = {};

  private long capacity;
  private boolean full;
  private int lastRow;
  private long cellsAbove;
  private long cellsBelow;
  private long zeroCount;
  private double smallestNonZero = Double.POSITIVE_INFINITY;
  private double largestNonZero = Double.NEGATIVE_INFINITY;

  /** Takes a cell, unless the sample is full. */
  void add(int row, int column, double value) {
    full |= capacity > 2L * MAX_CELLS || cellsAbove + cellsBelow >= MAX_CELLS;
    if (full || row == column) {
      return;
    }
    makeRoom(row, column);
    rows[row][column] = value + 0.0;
    lastRow = row;
    cellsAbove += row < column ? 1 : 0;
    cellsBelow += row > column ? 1 : 0;
    if (value == 0) {
      zeroCount++;
    } else {
      smallestNonZero = Math.min(smallestNonZero, value);
      largestNonZero = Math.max(largestNonZero, value);
    }
  }

  private void makeRoom(int row, int column) {
    if (row >= rows.length) {
      int length = rows.length;
      rows = Arrays.copyOf(rows, Math.max(row + 1, 2 * length));
      Arrays.fill(rows, length, rows.length, EMPTY);
    }
    int length = rows[row].length;
    if (column >= length) {
      rows[row] = Arrays.copyOf(rows[row], Math.max(column + 1, 2 * length));
      Arrays.fill(rows[row], length, rows[row].length, Double.NaN);
      capacity += rows[row].length - length;
    }
  }

  /** Returns whether the matrix has more cells than the sample. */
  boolean isFull() {
    return full;
  }

  private double cell(int from, int to) {
    return from < rows.length && to < rows[from].length ? rows[from][to] : Double.NaN;
  }

  Symmetry symmetry(int order) {
    if (cellsAbove == 0 && cellsBelow > 0 && fillsTriangle(order, true)) {
      return Symmetry.LOWER;
    } else if (cellsBelow == 0 && cellsAbove > 0 && fillsTriangle(order, false)) {
      return Symmetry.UPPER;
    }
    long mirrored = 0;
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        double value = rows[row][column];
        if (Double.isNaN(value) || (full && Math.max(row, column) >= lastRow)) {
          continue;
        } else if (value != cell(column, row)) {
          return Symmetry.NONE;
        }
        mirrored += row < column && value != 0 ? 1 : 0;
      }
    }
    return !full || mirrored >= ENOUGH_MIRRORED_PAIRS ? Symmetry.SYMMETRIC : Symmetry.NONE;
  }

  /** With gaps in it, a triangle may just as well be the arcs of an acyclic graph. */
  private boolean fillsTriangle(int order, boolean lower) {
    long wholeRows = full ? lastRow : order;
    long leftOfDiagonal = wholeRows * (wholeRows - 1) / 2;
    long expected = lower ? leftOfDiagonal : wholeRows * (order - 1) - leftOfDiagonal;
    return cellsAbove + cellsBelow >= expected;
  }

  Zeros zeros(Symmetry symmetry) {
    boolean oneValue = smallestNonZero >= largestNonZero;
    if (zeroCount == 0) {
      return Zeros.ABSENT;
    } else if (oneValue && (largestNonZero == 1 || zeroCount == cellsAbove + cellsBelow)) {
      return Zeros.NO_EDGES;
    } else if (largestNonZero == Double.POSITIVE_INFINITY) {
      return Zeros.PROBABLY_EDGES; // Infinity stands for no edge here, so 0 has no need to.
    }
    double difference = largestDifferenceAtZeros(symmetry);
    if (difference <= MAX_RELATIVE_DIFFERENCE && smallestNonZero > 0) {
      return difference == 0 && !oneValue ? Zeros.EDGES : Zeros.PROBABLY_EDGES;
    }
    // Distances with one triangle set to 0 reach a half.
    boolean sparse = 3 * zeroCount >= 2 * (cellsAbove + cellsBelow);
    return sparse ? Zeros.NO_EDGES : Zeros.PROBABLY_NO_EDGES;
  }

  /** Compares the two columns that each zero joins, as those of identical samples are equal. */
  private double largestDifferenceAtZeros(Symmetry symmetry) {
    double largest = 0;
    int compared = 0;
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        if (rows[row][column] == 0 && compared++ < MAX_COMPARED_PAIRS) {
          largest = Math.max(largest, relativeDifference(row, column, symmetry));
        }
      }
    }
    return largest;
  }

  private double relativeDifference(int first, int second, Symmetry symmetry) {
    double difference = 0;
    double sum = 0;
    for (int other = 0; other < Math.max(rows.length, rows[0].length); other++) {
      double toFirst = distance(other, first, symmetry);
      double toSecond = distance(other, second, symmetry);
      if (!Double.isNaN(toFirst + toSecond)) {
        difference += Math.abs(toFirst - toSecond);
        sum += Math.abs(toFirst) + Math.abs(toSecond);
      }
    }
    return sum == 0 ? 0 : difference / sum;
  }

  private double distance(int from, int to, Symmetry symmetry) {
    double value = from == to ? 0 : cell(from, to);
    return Double.isNaN(value) && symmetry != Symmetry.NONE
        ? cell(/* from= */ to, /* to= */ from)
        : value;
  }
}
