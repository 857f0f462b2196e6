package io.graphtool.io.internal.read.parquet;

import io.graphtool.io.internal.source.Bytes;

/** A position in the bytes of a page, after whose end there are {@link Bytes#PADDING} more. */
final class PageBytes {
  final byte[] bytes;
  private final int end;
  private int position;

  PageBytes(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.position = from;
    this.end = to;
  }

  int remaining() {
    return end - position;
  }

  /** Moves past some bytes, and returns where they start. */
  int skip(long length) {
    if (length < 0 || length > remaining()) {
      throw ParquetFile.damaged("a page ends before its values do");
    }
    position += (int) length;
    return position - (int) length;
  }

  /** Moves past some bytes, and returns them. */
  PageBytes take(long length) {
    return new PageBytes(bytes, skip(length), position);
  }

  PageBytes copy() {
    return new PageBytes(bytes, position, end);
  }

  /** Reads a little-endian number of up to four bytes, without a sign. */
  long unsigned(int length) {
    return Bytes.partialWord(bytes, skip(length), length);
  }

  /** Reads a number of seven bits a byte, the lowest first. */
  long varint() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      long next = unsigned(1);
      value |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw ParquetFile.damaged("a number is too long");
  }

  /** Reads a varint whose lowest bit is its sign. */
  long zigzag() {
    long value = varint();
    return value >>> 1 ^ -(value & 1);
  }

  /** Returns the number of {@code width} bits that starts at a bit of the array. */
  long bitsAt(long bit, int width) {
    int at = (int) (bit >>> 3);
    int shift = (int) bit & 7;
    long bits = Bytes.word(bytes, at) >>> shift;
    if (width > Long.SIZE - Byte.SIZE) {
      bits |= shift == 0 ? 0 : (long) bytes[at + Long.BYTES] << -shift;
      return bits & -1L >>> -width;
    }
    return bits & (1L << width) - 1;
  }
}
