package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import java.util.function.IntToLongFunction;

/**
 * Spells edges whose names and weights are all integers, as those of most large graphs are.
 *
 * <p>A run of the command line ends before the JIT has caught up. Spelled row by row, 4 million
 * edges took 0.18 s, and for most of it one of two cores was compiling copies of {@link
 * TextOutput#number}. So this gathers the numbers first, and spells them in one small loop.
 */
final class IntegerEdges implements RowOutput.Range {
  private static final int COLUMNS = 3;

  /** Few enough that their numbers stay in the first cache. */
  private static final int ROWS_AT_ONCE = 256;

  private final EdgeList edges;
  private final IntToLongFunction nameOf;
  private final String rowStart;
  private final byte[][] after;

  IntegerEdges(
      EdgeList edges, IntToLongFunction nameOf, String rowStart, char separator, String rowEnd) {
    this.edges = edges;
    this.nameOf = nameOf;
    this.rowStart = rowStart;
    byte[] between = {(byte) separator};
    after = new byte[][] {between, between, (rowEnd + "\n" + rowStart).getBytes(UTF_8)};
  }

  @Override
  public void spell(TextOutput out, int from, int to) {
    long[] numbers = new long[COLUMNS * ROWS_AT_ONCE];
    out.text(rowStart);
    for (int start = from, count; start < to; start += count) {
      count = Math.min(ROWS_AT_ONCE, to - start);
      gather(start, count, numbers);
      out.numbers(numbers, COLUMNS * count, after);
    }
    out.takeBack(rowStart.length());
  }

  private void gather(int start, int count, long[] numbers) {
    Weights weights = edges.weights();
    for (int row = 0; row < count; row++) {
      numbers[COLUMNS * row] = nameOf.applyAsLong(edges.source(start + row));
      numbers[COLUMNS * row + 1] = nameOf.applyAsLong(edges.target(start + row));
      numbers[COLUMNS * row + 2] = weights.getLong(start + row);
    }
  }
}
