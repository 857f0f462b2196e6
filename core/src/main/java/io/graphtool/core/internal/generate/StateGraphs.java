package io.graphtool.core.internal.generate;

/** The families that look like state spaces. Each method returns its number of vertices. */
final class StateGraphs {
  private static final int LINE_LENGTH = 10;
  private static final int TREE_SIZE = 63;

  private StateGraphs() {}

  static int torus(int side, ArcSink sink) {
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        int vertex = row * side + column;
        sink.arc(vertex, row * side + (column + 1) % side, 1);
        sink.arc(vertex, ((row + 1) % side) * side + column, 1);
      }
    }
    return side * side;
  }

  /**
   * After Bloemen, Laarman and van de Pol (2016). A vertex is a mixed-radix number with a digit for
   * each factor: loop, loop, line, line, tree.
   */
  static int product(int loopLength, ArcSink sink) {
    int vertexCount = loopLength * loopLength * LINE_LENGTH * LINE_LENGTH * TREE_SIZE;
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      int stride = 1;
      for (int loop = 0; loop < 2; loop++, stride *= loopLength) {
        int digit = (vertex / stride) % loopLength;
        sink.arc(vertex, vertex + ((digit + 1) % loopLength - digit) * stride, 1);
      }
      for (int line = 0; line < 2; line++, stride *= LINE_LENGTH) {
        if ((vertex / stride) % LINE_LENGTH < LINE_LENGTH - 1) {
          sink.arc(vertex, vertex + stride, 1);
        }
      }
      int node = vertex / stride;
      for (int child = 2 * node + 1; child < Math.min(2 * node + 3, TREE_SIZE); child++) {
        sink.arc(vertex, vertex + (child - node) * stride, 1);
      }
    }
    return vertexCount;
  }
}
