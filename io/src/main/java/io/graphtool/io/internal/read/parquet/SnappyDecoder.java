package io.graphtool.io.internal.read.parquet;

import io.graphtool.io.internal.source.Bytes;

/**
 * Decompresses <a href="https://github.com/google/snappy/blob/main/format_description.txt">raw
 * Snappy</a>: a length, and then literals and copies of earlier output.
 *
 * <p>A page of integers is a literal and a copy of a few bytes each for every value, and one store
 * of eight bytes does either. On such pages that beats snappy-java, as the benchmark's suite {@code
 * formats} shows, and decompressing is most of the time that Parquet takes to load.
 */
public final class SnappyDecoder {
  // The lowest two bits of a tag.
  private static final int LITERAL = 0;
  private static final int NEAR_COPY = 1;
  private static final int COPY = 2;

  /**
   * A literal up to this long has its length in its tag. Each step beyond means a byte of length.
   */
  private static final int LONGEST_SHORT_LITERAL = 60;

  private SnappyDecoder() {}

  /**
   * Fills {@code out} from {@code start} to {@code outEnd} with what {@code in} has from {@code
   * start} to {@code inEnd}. Both arrays must go on for {@link Bytes#PADDING} more.
   *
   * @return false if the data is damaged, or has another length
   */
  public static boolean decompress(byte[] in, int inEnd, byte[] out, int outEnd, int start) {
    PageBytes header = new PageBytes(in, start, inEnd);
    if (header.varint() != outEnd - start) {
      return false;
    }
    int from = header.skip(0);
    int to = start;
    while (from < inEnd && to < outEnd) {
      long word = Bytes.word(in, from++);
      int tag = (int) word & 0xFF;
      int kind = tag & 3;
      int length = (tag >>> 2) + 1;
      long rest = word >>> Byte.SIZE;
      if (kind == LITERAL && length < Long.BYTES) {
        Bytes.putWord(out, to, rest);
        from += length;
      } else if (kind == LITERAL) {
        int lengthBytes = Math.max(0, length - LONGEST_SHORT_LITERAL);
        long wide = lengthBytes == 0 ? length : (rest & ~(-1L << (Byte.SIZE * lengthBytes))) + 1;
        from += lengthBytes;
        if (wide > Math.min(inEnd - from, outEnd - to)) {
          return false;
        }
        length = (int) wide;
        System.arraycopy(in, from, out, to, length);
        from += length;
      } else {
        int offset;
        if (kind == NEAR_COPY) {
          length = 4 + (tag >>> 2 & 7);
          offset = tag >>> 5 << Byte.SIZE | ((int) rest & 0xFF);
          from += 1;
        } else {
          offset = kind == COPY ? (int) rest & 0xFFFF : (int) rest;
          from += kind == COPY ? 2 : 4;
        }
        if (offset <= 0 || offset > to - start || length > outEnd - to) {
          return false;
        }
        copyEarlier(out, to, offset, length);
      }
      to += length;
    }
    return from == inEnd && to == outEnd;
  }

  /** May write up to seven bytes too many, which later output replaces. */
  private static void copyEarlier(byte[] out, int to, int offset, int length) {
    if (offset >= Long.BYTES) {
      Bytes.putWord(out, to, Bytes.word(out, to - offset));
      for (int at = to + Long.BYTES; at < to + length; at += Long.BYTES) {
        Bytes.putWord(out, at, Bytes.word(out, at - offset));
      }
    } else { // The copy repeats bytes that it has just written.
      for (int at = to; at < to + length; at++) {
        out[at] = out[at - offset];
      }
    }
  }
}
