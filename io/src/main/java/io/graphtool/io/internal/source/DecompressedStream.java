package io.graphtool.io.internal.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Decompresses all members of an archive, and reports damage as {@link BadInput}. The JDK's gzip is
 * not used: on a pipe it may stop without a word after any member. Zeros after a member are
 * padding, as tapes and {@code dd conv=sync} leave it.
 */
final class DecompressedStream extends BulkStream {
  /** As many as {@link Compression#of} looks at. */
  private static final int MAGIC_BYTES = 10;

  private final Compression compression;
  private final InputStream compressed;
  private @Nullable InputStream plain;

  DecompressedStream(Compression compression, InputStream compressed) {
    this.compression = compression;
    this.compressed = new BufferedInputStream(compressed, 1 << 16);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    try {
      if (plain == null) {
        plain = open();
      }
      int count = plain.read(bytes, offset, length);
      while (count < 0 && hasNextMember()) {
        plain = open();
        count = plain.read(bytes, offset, length);
      }
      return count;
    } catch (MemoryLimitException e) {
      throw new BadInput(
          "the xz archive needs more than the limit of " + Limits.XZ_MEMORY_MIB + " MiB to unpack",
          "pipe it in through xz -dc");
    } catch (IOException e) {
      throw new BadInput(
          archive() + (e instanceof EOFException ? " is cut short" : " is cut short or damaged"),
          "fetch it again");
    }
  }

  /** The streams of gzip and bzip2 stop right after one member. The others read all there are. */
  private InputStream open() throws IOException {
    return switch (compression) {
      case GZIP -> GzipCompressorInputStream.builder().setInputStream(compressed).get();
      case BZIP2 -> new BZip2CompressorInputStream(compressed);
      case XZ -> new XZInputStream(compressed, Limits.XZ_MEMORY_MIB << 10);
      case ZSTD -> {
        OptionalLibrary.ZSTD.require();
        yield ZstdFrames.open(compressed);
      }
    };
  }

  private boolean hasNextMember() throws IOException {
    int first;
    do {
      compressed.mark(MAGIC_BYTES);
      first = compressed.read();
    } while (first == 0);
    if (first < 0) {
      return false;
    }
    compressed.reset();
    byte[] magic = compressed.readNBytes(MAGIC_BYTES);
    compressed.reset();
    if (Compression.of(magic) != compression) {
      throw new BadInput(
          archive() + " is cut short or damaged, or other data follows it", "fetch it again");
    }
    return true;
  }

  private String archive() {
    return "the " + compression.name().toLowerCase(Locale.ROOT) + " archive";
  }

  @Override
  public void close() throws IOException {
    if (plain != null) {
      plain.close();
    }
  }
}
