package io.graphtool.io.internal.source;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;

/** Decompresses zstd through {@link OptionalLibrary#ZSTD}. It holds native memory until closed. */
final class ZstdFrames extends BulkStream {
  private final InputStream plain;

  private ZstdFrames(InputStream plain) {
    this.plain = plain;
  }

  static InputStream open(InputStream compressed) throws IOException {
    return new ZstdFrames(
        new ZstdInputStreamNoFinalizer(compressed).setLongMax(Limits.ZSTD_WINDOW_LOG));
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return plain.read(bytes, offset, length);
    } catch (ZstdIOException e) {
      if (e.getErrorCode() != Zstd.errFrameParameterWindowTooLarge()) {
        throw e;
      }
      int mebibytes = 1 << (Limits.ZSTD_WINDOW_LOG - 20);
      throw new BadInput(
          "the zstd archive needs more than the limit of " + mebibytes + " MiB to unpack",
          "pipe it in through zstd -dc --long=31");
    }
  }

  @Override
  public void close() throws IOException {
    plain.close();
  }
}
