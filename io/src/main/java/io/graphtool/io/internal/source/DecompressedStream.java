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
 * not used: on a pipe it may stop without a word after any member.
 */
final class DecompressedStream extends BulkStream {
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
      return plain.read(bytes, offset, length);
    } catch (MemoryLimitException e) {
      throw new BadInput(
          "the xz archive needs more than the limit of " + Limits.XZ_MEMORY_MIB + " MiB to unpack",
          "pipe it in through xz -dc");
    } catch (IOException e) {
      String archive = "the " + compression.name().toLowerCase(Locale.ROOT) + " archive ";
      throw new BadInput(
          archive + (e instanceof EOFException ? "is cut short" : "is cut short or damaged"),
          "fetch it again");
    }
  }

  private InputStream open() throws IOException {
    return switch (compression) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setDecompressConcatenated(true)
              .setInputStream(compressed)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(compressed, true);
      case XZ -> new XZInputStream(compressed, Limits.XZ_MEMORY_MIB << 10);
    };
  }
}
