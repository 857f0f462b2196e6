package io.graphtool.io.internal.read.parquet;

import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Limits;
import java.util.zip.CRC32;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;

/** The pages of one column chunk, one after the other, checked and decompressed. */
final class Pages {
  /** The bytes of a page are good until the next is read into the same buffers. */
  record Page(PageHeader header, PageBytes bytes) {}

  /** Outlives a chunk, to spare the collector a large array for every page. */
  static final class Buffers {
    private byte[] stored = {};
    private byte[] plain = {};
  }

  private final FileRange chunk;
  private final Codec codec;

  Pages(FileRange chunk, CompressionCodec codec) {
    this.chunk = chunk;
    this.codec = Codec.of(codec);
  }

  Page next(Buffers buffers) {
    PageHeader header = chunk.readStructure(new PageHeader());
    int storedSize = header.getCompressed_page_size();
    chunk.checkReadBytesAvailable(storedSize);
    byte[] stored = atLeast(buffers.stored, storedSize);
    buffers.stored = stored;
    chunk.read(stored, 0, storedSize);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(stored, 0, storedSize);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw ParquetFile.damaged("a page has the wrong checksum");
      }
    }
    DataPageHeaderV2 second = header.getData_page_header_v2();
    if (codec == Codec.NONE || (second != null && !second.isIs_compressed())) {
      return new Page(header, new PageBytes(stored, 0, storedSize));
    }
    // A page of the second version does not compress its levels.
    long levels =
        second == null
            ? 0
            : (long) second.getRepetition_levels_byte_length()
                + second.getDefinition_levels_byte_length();
    int size = header.getUncompressed_page_size();
    if (levels < 0 || levels > Math.min(size, storedSize) || size > codec.maxSize(storedSize)) {
      throw ParquetFile.damaged("a page claims an impossible size");
    }
    byte[] plain = atLeast(buffers.plain, size);
    buffers.plain = plain;
    System.arraycopy(stored, 0, plain, 0, (int) levels);
    if (size > levels) {
      codec.decompress(stored, storedSize, plain, size, (int) levels);
    }
    return new Page(header, new PageBytes(plain, 0, size));
  }

  private static byte[] atLeast(byte[] buffer, int size) {
    return size <= buffer.length - Bytes.PADDING
        ? buffer
        : new byte[checkSize(size) + Bytes.PADDING];
  }

  /**
   * Refuses to allocate, for a page, more than the limit or than the heap can be expected to hold.
   */
  static int checkSize(long bytes) {
    long limit = Math.min((long) Limits.PARQUET_PAGE_MIB << 20, HeapBudget.ofThisJvm().forEdges());
    if (bytes > limit) {
      throw new BadInput(
          "a Parquet page needs "
              + (bytes >> 20)
              + " MiB, and the limit in this heap is "
              + (limit >> 20),
          "write the file with smaller row groups");
    }
    return (int) bytes;
  }
}
