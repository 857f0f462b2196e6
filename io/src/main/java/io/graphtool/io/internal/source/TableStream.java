package io.graphtool.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.internal.text.FormulaGuard;

/**
 * A table from a format that is no text, spelled as CSV while it is read. That gives workbooks,
 * Parquet and data frames in JSON all the rules and options of the readers of CSV.
 */
public abstract class TableStream extends BulkStream {
  /** Rows are gathered to about this many characters, to spare an array for each. */
  private static final int CHUNK_LENGTH = 1 << 14;

  private final StringBuilder chunk = new StringBuilder();
  private int rowStart;
  private int cellCount;
  private int width;
  private long lengthBefore;
  private byte[] bytes = {};
  private int position;
  private boolean exhausted;

  /** Adds the cells of the next row, or returns false if there is none. */
  protected abstract boolean writeRow();

  /** Adds a number, or with an empty text a cell without a value. */
  protected final void bare(String cell) {
    chunk.append(cellCount++ == 0 ? "" : ",").append(cell);
    if (chunk.length() - rowStart > Limits.LINE_BYTES) {
      throw Limits.tooLong("a row");
    }
  }

  /** Adds a text, which will be read as it is, whatever it looks like. */
  protected final void text(String cell) {
    // The readers take off an apostrophe that guards a formula, so a real one needs a guard.
    String guarded = cell.startsWith("'") && FormulaGuard.isNeeded(cell) ? "'" + cell : cell;
    bare(cell.isEmpty() ? "" : '"' + guarded.replace("\"", "\"\"") + '"');
  }

  /** Returns how many characters have been written so far. */
  protected final long length() {
    return lengthBefore + chunk.length();
  }

  @Override
  public final int read(byte[] into, int offset, int length) {
    if (position == bytes.length) {
      refill();
    }
    int count = Math.min(length, bytes.length - position);
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return bytes.length == 0 ? -1 : count;
  }

  private void refill() {
    lengthBefore += chunk.length();
    chunk.setLength(0);
    while (!exhausted && chunk.length() < CHUNK_LENGTH) {
      rowStart = chunk.length();
      cellCount = 0;
      exhausted = !writeRow();
      // A matrix tells empty cells from a row that is too short.
      while (cellCount > 0 && cellCount < width) {
        bare("");
      }
      width = Math.max(width, cellCount);
      chunk.append(exhausted ? "" : "\n");
    }
    bytes = chunk.toString().getBytes(UTF_8);
    position = 0;
  }
}
