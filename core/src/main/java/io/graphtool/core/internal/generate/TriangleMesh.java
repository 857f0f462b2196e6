package io.graphtool.core.internal.generate;

/**
 * A triangulation of one random point in each cell of a square grid, weighted by length. Neither
 * the numbers of the vertices nor the order of the edges follows the geometry.
 */
final class TriangleMesh {
  private static final int CELL = 100_000;

  /** Points keep this far from their cell's border, so that no two edges cross. */
  private static final int MARGIN = CELL / 4;

  private final int side;
  private final int[] offsetsX;
  private final int[] offsetsY;
  private final int[] vertexOfCell;

  TriangleMesh(int side, SplitMix random) {
    this.side = side;
    offsetsX = new int[side * side];
    offsetsY = new int[side * side];
    for (int cell = 0; cell < side * side; cell++) {
      offsetsX[cell] = random.below(CELL - 2 * MARGIN);
      offsetsY[cell] = random.below(CELL - 2 * MARGIN);
    }
    vertexOfCell = random.permutation(side * side);
  }

  /** Emits the edges vertex by vertex, and returns the number of vertices. */
  int emit(ArcSink sink) {
    int[] cellOfVertex = new int[vertexOfCell.length];
    for (int cell = 0; cell < vertexOfCell.length; cell++) {
      cellOfVertex[vertexOfCell[cell]] = cell;
    }
    for (int cell : cellOfVertex) {
      boolean hasRight = cell % side < side - 1;
      boolean hasBelow = cell / side < side - 1;
      if (hasRight) {
        edge(cell, cell + 1, sink);
      }
      if (hasBelow) {
        edge(cell, cell + side, sink);
      }
      // Each quadrilateral is split along its shorter diagonal.
      if (hasRight && hasBelow && !risingIsShorter(cell)) {
        edge(cell, cell + side + 1, sink);
      }
      if (cell % side > 0 && hasBelow && risingIsShorter(cell - 1)) {
        edge(cell, cell + side - 1, sink);
      }
    }
    return cellOfVertex.length;
  }

  private boolean risingIsShorter(int topLeft) {
    return length(topLeft + 1, topLeft + side) < length(topLeft, topLeft + side + 1);
  }

  private void edge(int from, int to, ArcSink sink) {
    sink.arc(vertexOfCell[from], vertexOfCell[to], length(from, to));
  }

  private int length(int from, int to) {
    long dx = (long) (to % side - from % side) * CELL + offsetsX[to] - offsetsX[from];
    long dy = (long) (to / side - from / side) * CELL + offsetsY[to] - offsetsY[from];
    return (int) Math.sqrt((double) (dx * dx + dy * dy));
  }
}
