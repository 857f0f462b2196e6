package io.graphtool.bench.formats;

import io.graphtool.io.internal.read.parquet.SnappyDecoder;
import io.graphtool.io.internal.source.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.xerial.snappy.Snappy;

/** Random vertices, as the compressed pages of a Parquet column of integers. */
final class SnappyPages {
  static final int VALUES = 4_000_000;

  /** As pyarrow writes them. */
  private static final int PAGE_ROWS = 20_000;

  private static final int PAGE_BYTES = PAGE_ROWS * Long.BYTES;

  private final List<byte[]> paddedPages = new ArrayList<>();
  private final byte[] out = new byte[PAGE_BYTES + Bytes.PADDING];

  SnappyPages() throws IOException {
    Random random = new Random(1);
    ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 0; value < VALUES; value++) {
      if (!page.putLong(random.nextInt(SampleFormat.PARQUET.kind.vertices)).hasRemaining()) {
        byte[] packed = Snappy.compress(page.clear().array());
        paddedPages.add(Arrays.copyOf(packed, packed.length + Bytes.PADDING));
      }
    }
  }

  /** Returns the sum of each page's last value. */
  long decompress() {
    long sum = 0;
    for (byte[] page : paddedPages) {
      boolean whole =
          SnappyDecoder.decompress(page, page.length - Bytes.PADDING, out, PAGE_BYTES, 0);
      sum += whole ? Bytes.word(out, PAGE_BYTES - Long.BYTES) : -1;
    }
    return sum;
  }

  long decompressWithLibrary() {
    long sum = 0;
    try {
      for (byte[] page : paddedPages) {
        Snappy.uncompress(page, 0, page.length - Bytes.PADDING, out, 0);
        sum += Bytes.word(out, PAGE_BYTES - Long.BYTES);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sum;
  }
}
