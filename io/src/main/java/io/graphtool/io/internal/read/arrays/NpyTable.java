package io.graphtool.io.internal.read.arrays;

import static io.graphtool.io.Remedy.Option.POINTS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.TableStream;

/** An array with an edge in each row or in each column, as a table without a header. */
final class NpyTable extends TableStream {
  private final boolean integral;
  private final boolean edgesAreContiguous;
  private final int edgeCount;
  private final int width;

  /** As they are stored: integers, or the bits of doubles. */
  private final long[] values;

  private int nextEdge;

  NpyTable(NpyArray array, boolean byRows) {
    integral = array.isIntegral();
    edgesAreContiguous = byRows != array.isColumnMajor();
    values = array.readWords();
    edgeCount = values.length == 0 ? 0 : (int) (byRows ? array.rows() : array.columns());
    width = (int) (byRows ? array.columns() : array.rows());
    for (int edge = 0; !integral && width <= 3 && edge < edgeCount; edge++) {
      if (real(edge, 0) % 1 != 0 || real(edge, 1) % 1 != 0) {
        throw noGraph(array);
      }
    }
  }

  static BadInput noGraph(NpyArray array) {
    return new BadInput(
        "an array of "
            + array.rows()
            + " x "
            + array.columns()
            + " is neither a square matrix nor a list of edges",
        "if its rows are points, pass {} for their spanning tree",
        Remedy.of(POINTS));
  }

  @Override
  protected boolean writeRow() {
    if (nextEdge == edgeCount) {
      return false;
    }
    for (int column = 0; column < width; column++) {
      bare(integral ? Long.toString(word(nextEdge, column)) : spell(real(nextEdge, column)));
    }
    nextEdge++;
    return true;
  }

  /** An array with one fraction holds its ends as floats too, so 7.0 is the vertex 7. */
  private static String spell(double value) {
    boolean whole = value % 1 == 0 && Math.abs(value) < 0x1p63;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  private double real(int edge, int column) {
    return Double.longBitsToDouble(word(edge, column));
  }

  private long word(int edge, int column) {
    return values[edgesAreContiguous ? edge * width + column : column * edgeCount + edge];
  }
}
