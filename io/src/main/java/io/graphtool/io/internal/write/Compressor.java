package io.graphtool.io.internal.write;

import com.github.luben.zstd.ZstdOutputStream;
import io.graphtool.io.internal.source.OptionalLibrary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** How an output is compressed, as the last extension of its name says. */
public enum Compressor {
  GZ,
  BZ2,
  XZ,
  ZST;

  private static final int BUFFER_BYTES = 1 << 16;

  /** Needs 31 MB. The 93 MB of the tool's default would not fit beside a job on a small heap. */
  private static final int XZ_PRESET = 3;

  /** Returns a file's name in lower case, without the extension of a compressor. */
  public static String unpackedName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return of(name) == null ? lower : lower.substring(0, lower.lastIndexOf('.'));
  }

  /** Returns the content as a file of this name is to hold it. */
  public static AtomicFile.Content asNamed(String name, AtomicFile.Content content) {
    Compressor compressor = of(name);
    if (compressor == null) {
      return content;
    }
    return file -> {
      try (OutputStream packed = compressor.wrap(new KeptOpen(file))) {
        content.writeTo(packed);
      }
    };
  }

  private static @Nullable Compressor of(String name) {
    for (Compressor compressor : values()) {
      if (name.toUpperCase(Locale.ROOT).endsWith("." + compressor.name())) {
        return compressor;
      }
    }
    return null;
  }

  private OutputStream wrap(OutputStream out) throws IOException {
    if (this == ZST) {
      OptionalLibrary.ZSTD.requireToWrite();
    }
    return this == GZ
        ? new GZIPOutputStream(out, BUFFER_BYTES)
        : this == ZST ? Zstd.wrap(out) : Others.wrap(this, out);
  }

  /** Apart, as verifying a class loads the libraries that it names. This one may be missing. */
  private static final class Zstd {
    static OutputStream wrap(OutputStream out) throws IOException {
      return new ZstdOutputStream(out).setChecksum(true);
    }
  }

  /** Apart, so that other outputs do not open these jars. */
  private static final class Others {
    static OutputStream wrap(Compressor compressor, OutputStream out) throws IOException {
      return compressor == XZ
          ? new XZOutputStream(out, new LZMA2Options(XZ_PRESET))
          : new BZip2CompressorOutputStream(out);
    }
  }

  /** The file must still be forced to disk after the compressor has closed its stream. */
  private static final class KeptOpen extends BufferedOutputStream {
    KeptOpen(OutputStream out) {
      super(out, BUFFER_BYTES);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
