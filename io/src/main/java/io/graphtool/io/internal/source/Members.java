package io.graphtool.io.internal.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of an archive, one after the other; the stream is that of the member at hand. It adds
 * what the library leaves out: a zip member's checksum, and a cut within a header.
 */
final class Members extends BulkStream {
  private final Packing packing;
  private final Watched packed;
  private final ArchiveInputStream<?> archive;
  private final CRC32 checksum = new CRC32();
  private @Nullable ArchiveEntry entry;
  private boolean readToEnd;

  Members(Packing packing, InputStream stream) {
    this.packing = packing;
    this.packed = new Watched(packing, new BufferedInputStream(stream, 1 << 16));
    this.archive = packing == Packing.TAR ? new TarArchiveInputStream(packed) : new Zip(packed);
  }

  /** Moves to the next file and returns its path, or null after the last. */
  @Nullable String next() {
    try {
      do {
        ArchiveEntry before = entry;
        entry = archive.getNextEntry();
        // The checksum may follow the data, and so is known only now.
        if (readToEnd && before instanceof ZipArchiveEntry zip && !matchesChecksum(zip)) {
          throw new IOException("wrong checksum");
        }
        readToEnd = false;
      } while (entry != null && !isFile(entry));
      checksum.reset();
      if (entry == null) {
        checkEnd();
      }
      return entry == null ? null : entry.getName();
    } catch (IOException | RuntimeException e) {
      throw explain(e);
    }
  }

  private boolean matchesChecksum(ZipArchiveEntry zip) {
    return zip.getCrc() == checksum.getValue();
  }

  private static boolean isFile(ArchiveEntry entry) {
    return !entry.isDirectory()
        && !(entry instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink()));
  }

  private void checkEnd() throws IOException {
    // A compressor around the archive has its own checksum at the very end.
    packed.transferTo(OutputStream.nullOutputStream());
    if (!packed.endsWell()) {
      throw new EOFException();
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    try {
      int count = archive.read(bytes, offset, length);
      checksum.update(bytes, offset, Math.max(count, 0));
      readToEnd = count < 0;
      return count;
    } catch (IOException | RuntimeException e) {
      throw explain(e);
    }
  }

  /** Passes what is left of the member, so that its checksum is compared. */
  void drain() {
    byte[] buffer = new byte[1 << 13];
    while (!readToEnd) {
      read(buffer, 0, buffer.length);
    }
  }

  /** The library meets some damage with unchecked exceptions. */
  private RuntimeException explain(Exception failure) {
    if (failure instanceof BadInput || failure instanceof CancellationException) {
      return (RuntimeException) failure;
    }
    String subject = "the " + packing.name().toLowerCase(Locale.ROOT) + " archive ";
    return failure instanceof UnsupportedZipFeatureException
        ? new BadInput(subject + "is encrypted, or packed in a rare way", Archive.UNPACK)
        : new BadInput(subject + "is cut short or damaged", "fetch it again");
  }

  private static final class Zip extends ZipArchiveInputStream {
    Zip(InputStream stream) {
      super(stream, "UTF-8", true, /* allowStoredEntriesWithDataDescriptor= */ true);
    }

    /** The library would need native code for it. */
    @Override
    protected InputStream createZstdInputStream(InputStream stream) throws IOException {
      throw new UnsupportedZipFeatureException(UnsupportedZipFeatureException.Feature.METHOD);
    }
  }

  /** Notes how the bytes end, and lets an interrupt stop the skipping of a large member. */
  private static final class Watched extends BulkStream {
    private static final int ZIP_END_SIGNATURE = 0x504B0506;
    private static final int ZIP_END_FIELD_BYTES = 18;
    private static final int ZIP_LONGEST_COMMENT = 0xFFFF;

    private final Packing packing;
    private final InputStream stream;
    private long count;
    private int lastFour;
    private long zipEnd = Long.MAX_VALUE;

    Watched(Packing packing, InputStream stream) {
      this.packing = packing;
      this.stream = stream;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int read = stream.read(bytes, offset, length);
      for (int at = 0; packing == Packing.ZIP && at < read; at++) {
        lastFour = lastFour << Byte.SIZE | (bytes[offset + at] & 0xFF);
        if (lastFour == ZIP_END_SIGNATURE) {
          zipEnd = count + at + 1 + ZIP_END_FIELD_BYTES;
        }
      }
      count += Math.max(read, 0);
      return read;
    }

    boolean endsWell() {
      return packing == Packing.TAR
          ? count % TarConstants.DEFAULT_RCDSIZE == 0
          : zipEnd <= count && count - zipEnd <= ZIP_LONGEST_COMMENT;
    }
  }
}
