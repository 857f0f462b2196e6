package io.graphtool.io.internal.read.lines;

import io.graphtool.io.internal.collect.Batch;

/**
 * Follows a list of edges to see whether it walks one triangle of the adjacency matrix row by row.
 * Such a list has only so many cells left after its last edge, which can prove that it is whole.
 */
final class TriangleOrder {
  private boolean lower = true;
  private boolean upper = true;
  private int row = -1;
  private int column = -1;

  /** Takes the next edges. */
  void follow(Batch batch) {
    for (int edge = 0; (lower || upper) && edge < batch.size; edge++) {
      int source = batch.sources[edge];
      int target = batch.targets[edge];
      boolean ascends = source > row || (source == row && target > column);
      lower &= ascends && source >= target;
      upper &= ascends && source <= target;
      row = source;
      column = target;
    }
  }

  /** Returns whether the list could go on with this many edges, none of them a loop. */
  boolean hasRoomFor(long edgeCount, long vertexCount) {
    long laterRows = vertexCount - 1 - row;
    long belowDiagonal = Math.max(0, row - 1 - column) + laterRows * (row + vertexCount) / 2;
    long aboveDiagonal = vertexCount - 1 - column + laterRows * (laterRows - 1) / 2;
    return !(lower || upper) || edgeCount <= (lower ? belowDiagonal : aboveDiagonal);
  }
}
