package io.graphtool.io.internal.read.parquet;

import java.util.Arrays;

/**
 * Decodes small numbers that are stored in runs, each of one repeated number or of bit-packed ones.
 * Parquet stores the marks of nulls, and indices into a dictionary, in this way.
 */
final class RunLengthDecoder {
  private static final int PACKED_GROUP = 8;

  private final PageBytes in;
  private final int width;
  private long leftInRun;
  private boolean packed;
  private long repeated;
  private long nextBit;

  RunLengthDecoder(PageBytes in, int width) {
    if (width > Integer.SIZE) {
      throw ParquetFile.damaged("a page has indices of " + width + " bits");
    }
    this.in = in;
    this.width = width;
  }

  /** Skips {@code count} numbers if one run shows that they all are {@code value}. */
  boolean skipIfAll(int value, int count) {
    startRunIfDue();
    boolean all = !packed && repeated == value && leftInRun >= count;
    leftInRun -= all ? count : 0;
    return all;
  }

  void read(long[] into, int count) {
    for (int from = 0; from < count; ) {
      startRunIfDue();
      int to = from + (int) Math.min(leftInRun, count - from);
      if (packed) {
        unpack(into, from, to);
      } else {
        Arrays.fill(into, from, to, repeated);
      }
      leftInRun -= to - from;
      from = to;
    }
  }

  private void unpack(long[] into, int from, int to) {
    long bit = nextBit;
    for (int index = from; index < to; index++, bit += width) {
      into[index] = in.bitsAt(bit, width);
    }
    nextBit = bit;
  }

  private void startRunIfDue() {
    while (leftInRun == 0) {
      long header = in.varint() & 0xFFFF_FFFFL;
      packed = (header & 1) == 1;
      leftInRun = header >>> 1;
      if (packed) {
        // Some writers do not fill up the last group.
        long length = Math.min(leftInRun * width, in.remaining());
        leftInRun = width == 0 ? leftInRun * PACKED_GROUP : length * Byte.SIZE / width;
        nextBit = (long) in.skip(length) * Byte.SIZE;
      } else {
        repeated = in.unsigned((width + 7) / Byte.SIZE);
      }
    }
  }
}
