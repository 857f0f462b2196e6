package io.graphtool.io.internal.read.matrices;

/**
 * The order in which TSPLIB lists a matrix. A triangle by columns is the other triangle by rows, as
 * the matrix is symmetric.
 */
enum TsplibLayout {
  FULL_MATRIX,
  UPPER_ROW,
  LOWER_ROW,
  UPPER_DIAG_ROW,
  LOWER_DIAG_ROW,
  UPPER_COL,
  LOWER_COL,
  UPPER_DIAG_COL,
  LOWER_DIAG_COL;

  int firstColumn(int row) {
    return switch (this) {
      case UPPER_ROW, LOWER_COL -> row + 1;
      case UPPER_DIAG_ROW, LOWER_DIAG_COL -> row;
      default -> 0;
    };
  }

  /** Returns the column after a row's last. */
  int endColumn(int row, int order) {
    return switch (this) {
      case LOWER_ROW, UPPER_COL -> row;
      case LOWER_DIAG_ROW, UPPER_DIAG_COL -> row + 1;
      default -> order;
    };
  }
}
