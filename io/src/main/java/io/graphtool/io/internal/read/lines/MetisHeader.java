package io.graphtool.io.internal.read.lines;

import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.BadInput;

/**
 * The first line of a METIS file: {@code VERTICES EDGES [FMT [NCON]]}.
 *
 * @param vertexFields how many numbers come before the neighbours on each line
 * @param weighted whether each neighbour is followed by the edge's weight
 */
record MetisHeader(long vertexCount, long edgeCount, int vertexFields, boolean weighted) {
  private static final int MAX_CONSTRAINTS = 1 << 20;

  static MetisHeader read(Cursor in) {
    long vertexCount = in.count("the number of vertices");
    long edgeCount = in.count("the number of edges");
    long fmt = in.atLineEnd() ? 0 : in.count("the fmt field");
    long constraints = in.atLineEnd() ? 0 : in.count("the ncon field");
    if (fmt > 111 || fmt / 10 % 10 > 1 || fmt % 10 > 1) {
      throw new BadInput("the fmt field " + fmt + " is not up to three digits of 0 or 1");
    }
    boolean vertexWeights = fmt / 10 % 10 == 1;
    if (constraints > (vertexWeights ? MAX_CONSTRAINTS : 1)) {
      throw new BadInput("the ncon field " + constraints + " does not go with fmt " + fmt);
    }
    in.expectLineEnd();
    long vertexFields = fmt / 100 + (vertexWeights ? Math.max(1, constraints) : 0);
    return new MetisHeader(vertexCount, edgeCount, (int) vertexFields, fmt % 10 == 1);
  }

  int fieldsAnEntry() {
    return weighted ? 2 : 1;
  }
}
