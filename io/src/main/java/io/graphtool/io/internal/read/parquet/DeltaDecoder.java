package io.graphtool.io.internal.read.parquet;

/**
 * Decodes {@code DELTA_BINARY_PACKED}: a first integer, and then blocks of differences. A block has
 * its least difference, and in each of its miniblocks the excesses over that, bit-packed.
 */
final class DeltaDecoder {
  private final PageBytes in;
  private final int miniblocksPerBlock;
  private final int miniblockSize;
  private long left;
  private long value;
  private boolean started;
  private long leastDelta;

  /** The widths of the block's miniblocks that are still to come. */
  private PageBytes widths;

  private int leftInMiniblock;
  private int width;
  private long nextBit;

  DeltaDecoder(PageBytes in) {
    this.in = in;
    int blockSize = (int) in.varint();
    miniblocksPerBlock = (int) in.varint();
    miniblockSize = miniblocksPerBlock <= 0 ? 0 : blockSize / miniblocksPerBlock;
    left = in.varint();
    value = in.zigzag();
    widths = in.take(0);
    if (miniblockSize <= 0 || miniblockSize % Byte.SIZE != 0 || left < 0) {
      throw ParquetFile.damaged("a page has impossible blocks");
    }
  }

  /** Returns a decoder of the integers that come next, and moves {@code in} past them. */
  static DeltaDecoder detach(PageBytes in) {
    DeltaDecoder decoder = new DeltaDecoder(in.copy());
    DeltaDecoder skipper = new DeltaDecoder(in);
    for (long deltas = skipper.left - 1; deltas > 0; deltas -= skipper.miniblockSize) {
      skipper.startMiniblock();
    }
    return decoder;
  }

  /** Returns the next integer. Sums wrap around, so one of 32 bits must be cast. */
  long next() {
    if (left-- <= 0) {
      throw ParquetFile.damaged("a page ends before its values do");
    }
    if (!started) {
      started = true;
      return value;
    }
    if (leftInMiniblock == 0) {
      startMiniblock();
    }
    value += leastDelta + in.bitsAt(nextBit, width);
    nextBit += width;
    leftInMiniblock--;
    return value;
  }

  private void startMiniblock() {
    if (widths.remaining() == 0) {
      leastDelta = in.zigzag();
      widths = in.take(miniblocksPerBlock);
    }
    width = (int) widths.unsigned(1);
    if (width > Long.SIZE) {
      throw ParquetFile.damaged("a page has differences of " + width + " bits");
    }
    nextBit = (long) in.skip((long) miniblockSize / Byte.SIZE * width) * Byte.SIZE;
    leftInMiniblock = miniblockSize;
  }
}
