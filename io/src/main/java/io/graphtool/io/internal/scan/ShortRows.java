package io.graphtool.io.internal.scan;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.source.Bytes;

/**
 * The inner loop of {@link PlainRows}, for what most large files consist of: rows of two or three
 * integers of up to seven digits. A field and the byte after it then fit one word, and a row needs
 * no branch on its digits. Immutable.
 */
final class ShortRows {
  /** The bit that every digit has, and that blanks, commas and line ends lack. */
  private static final long DIGIT_BITS = 0x1010101010101010L;

  /** Lifts each byte above 9 into its top bit, and the last byte unless it is 0. */
  private static final long EXCESS = 0x7F76767676767676L;

  private static final long TOP_BITS = 0x8080808080808080L;

  private final byte keyword;
  private final int first;
  private final int last;
  private final int lowestFirstDigit;

  /** If the numbers are names, one that starts with 0 is left to others, as 07 is not 7. */
  ShortRows(byte keyword, int first, int vertexCount, boolean named) {
    this.keyword = keyword;
    this.first = first;
    this.last = vertexCount - 1;
    this.lowestFirstDigit = named ? 1 : 0;
  }

  /** Reads the rows that follow in this shape, up to a call's worth, and returns how many. */
  int scan(Cursor in, Batch out, byte separator, boolean weighted, byte lineEnd) {
    byte[] bytes = in.bytes;
    int[] sources = out.sources;
    int[] targets = out.targets;
    int[] weights = out.weights.ints();
    int limit = Math.min(out.size + FastRows.ROWS_A_CALL, weights.length);
    int position = in.position;
    int edge = out.size;
    for (; edge < limit; edge++) {
      int at = position;
      if (keyword != PlainRows.NO_KEYWORD) {
        if (bytes[at] != keyword || bytes[at + 1] != separator) {
          break;
        }
        at += 2;
      }
      long sourceWord = Bytes.word(bytes, at);
      int sourceEnd = endBit(sourceWord);
      at += (sourceEnd >>> 3) + 1;
      long targetWord = Bytes.word(bytes, at);
      int targetEnd = endBit(targetWord);
      at += (targetEnd >>> 3) + 1;
      long source = align(sourceWord, sourceEnd, separator);
      long target = align(targetWord, targetEnd, weighted ? separator : lineEnd);
      long faults = faults(source, sourceEnd) | faults(target, targetEnd);
      int weight = 1;
      if (weighted) {
        long weightWord = Bytes.word(bytes, at);
        int weightEnd = endBit(weightWord);
        at += (weightEnd >>> 3) + 1;
        long aligned = align(weightWord, weightEnd, lineEnd);
        faults |= faults(aligned, weightEnd);
        weight = value(aligned);
      }
      int from = value(source) - first;
      int to = value(target) - first;
      int outOfRange = from | to | (last - from) | (last - to);
      int leadingZero = firstDigitSlack(sourceWord) | firstDigitSlack(targetWord);
      // One branch, which every block's end takes, so that a rare row undoes no compiled code.
      if (((faults & TOP_BITS) | (outOfRange | leadingZero) >>> 31) != 0) {
        break;
      }
      sources[edge] = from;
      targets[edge] = to;
      weights[edge] = weight;
      position = lineEnd == '\r' && bytes[at] == '\n' ? at + 1 : at;
    }
    int rows = edge - out.size;
    in.position = position;
    in.line += rows;
    out.size = edge;
    return rows;
  }

  private int firstDigitSlack(long word) {
    return ((int) word & 0x0F) - lowestFirstDigit;
  }

  /** Returns the missing digit bit of the byte after the field: 4, 12, ..., 60, or else 64. */
  private static int endBit(long word) {
    return Long.numberOfTrailingZeros(~word & DIGIT_BITS);
  }

  /**
   * Returns the digits' values, right-aligned below a last byte that is 0 if it was as expected.
   */
  private static long align(long word, int endBit, byte expected) {
    return ((word ^ Digits.ZEROS) << (60 - endBit)) ^ ((long) (expected ^ '0') << 56);
  }

  /** Has one of the {@link #TOP_BITS} set unless 1 to 7 digits precede the expected byte. */
  private static long faults(long aligned, int endBit) {
    return (aligned + EXCESS) | aligned | ((endBit - 12) | (endBit << 25));
  }

  private static int value(long aligned) {
    return (int) Digits.decode(aligned << 8);
  }
}
