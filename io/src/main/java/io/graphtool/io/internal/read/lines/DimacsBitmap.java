package io.graphtool.io.internal.read.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;

/**
 * Reads the binary form of the second DIMACS challenge, {@code .col.b} and {@code .clq.b}: a line
 * with the length of a preamble, the preamble with the {@code p} line, and then the lower triangle
 * of the adjacency matrix with its diagonal, each row in whole bytes and from the highest bit.
 */
public final class DimacsBitmap {
  private static final int MAX_LENGTH_DIGITS = 5;

  private DimacsBitmap() {}

  /** The first row has only the bit of a loop, so its byte is one that no text has there. */
  public static boolean matches(byte[] head) {
    int start = bitmapStart(head);
    return start > 0
        && start < head.length
        && (head[start] & 0x7F) == 0
        && new String(head, 0, start, ISO_8859_1).contains("\np ");
  }

  private static int bitmapStart(byte[] head) {
    int length = 0;
    int at = 0;
    for (; at < Math.min(head.length, MAX_LENGTH_DIGITS) && Numbers.isDigit(head[at]); at++) {
      length = 10 * length + head[at] - '0';
    }
    return at > 0 && Bytes.hasAt(head, at, "\n") ? at + 1 + length : -1;
  }

  public static void read(Reading reading) {
    byte[] preamble = new byte[bitmapStart(reading.source.head())];
    reading.source.read(preamble, 0, preamble.length);
    Cursor in = Cursor.over(preamble, 0, preamble.length);
    while (!in.take("p")) {
      in.skipLine();
    }
    in.nextToken();
    int vertexCount = reading.numberVertices(in.count("the number of vertices"), 1);
    long declared = in.count("the number of edges");
    reading.setUndirected(true);
    readRows(reading, vertexCount);
    // No row is missing, so a doubled count can only be the habit of counting both ends.
    if (declared != 2 * reading.recordCount()) {
      reading.checkCount("edges", declared, reading.recordCount(), in.line + 1);
    }
  }

  private static void readRows(Reading reading, int vertexCount) {
    Batch batch = new Batch();
    for (int row = 0; row < vertexCount; row++) {
      byte[] bits = new byte[row / Byte.SIZE + 1];
      if (reading.source.read(bits, 0, bits.length) < bits.length) {
        throw new BadInput(
            "the matrix has " + row + " of its " + vertexCount + " rows", BadInput.FETCH_AGAIN);
      }
      for (int column = 0; column <= row; column++) {
        if ((bits[column / Byte.SIZE] & (0x80 >> (column % Byte.SIZE))) != 0) {
          batch.add(row, column);
        }
      }
      reading.advance(bits.length);
      reading.deliverIfFull(batch);
    }
    reading.deliver(batch);
  }
}
