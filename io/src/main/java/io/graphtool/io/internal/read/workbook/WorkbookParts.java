package io.graphtool.io.internal.read.workbook;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks the parts of a workbook before the library sees them. It verifies no checksum, and would
 * allocate whatever a part unpacks to, or whatever width a cell's address implies. Unpacking twice
 * costs little beside parsing the XML.
 */
final class WorkbookParts {
  /** The last column is XFD. */
  private static final int MAX_COLUMN_LETTERS = 3;

  private final Reading reading;
  private final List<String> names = new ArrayList<>();
  private final byte[] buffer = new byte[1 << 16];
  private long bytesSinceTag;
  private boolean inTag;

  /** The last three bytes, the latest lowest, with any white space as a space. */
  private int recent;

  /** How many letters an attribute {@code r} has had so far; negative outside one. */
  private int columnLetters = -1;

  WorkbookParts(Reading reading, Path file, long maxBytes) throws IOException {
    this.reading = reading;
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      long total = 0;
      for (ZipArchiveEntry part : parts) {
        names.add(part.getName().toLowerCase(Locale.ROOT));
        if (part.getSize() > maxBytes - total) {
          throw tooLarge();
        }
        total += Math.max(0, part.getSize());
      }
      if (names.stream().noneMatch(name -> name.matches("xl/workbook\\w*\\.xml"))) {
        throw new BadInput(
            "this is a spreadsheet or another office document, but no .xlsx workbook",
            "save it as .xlsx or as CSV");
      }
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          check(part, in);
        }
      }
    }
  }

  static BadInput tooLarge() {
    return new BadInput(
        "the workbook unpacks to more than the limit of "
            + Limits.WORKBOOK_GIB
            + " GiB, or of "
            + Limits.WORKBOOK_RATIO
            + " times its size",
        "save the sheet as CSV");
  }

  boolean hasStyles() {
    return names.contains("xl/styles.xml");
  }

  private void check(ZipArchiveEntry part, InputStream in) throws IOException {
    boolean media = part.getName().matches("(?i)xl/(media|embeddings)/.*+|.*\\.(bin|jpe?g|png)");
    CRC32 checksum = new CRC32();
    long size = 0;
    bytesSinceTag = 0;
    for (int count; size <= part.getSize() && (count = in.read(buffer)) >= 0; size += count) {
      reading.workers.checkCancelled();
      checksum.update(buffer, 0, count);
      if (!media) {
        checkXml(count);
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new IOException("a part has the wrong size or checksum");
    }
  }

  private void checkXml(int count) {
    for (int at = 0; at < count; at++) {
      int next = buffer[at] & 0xFF;
      bytesSinceTag = next == '<' ? 0 : bytesSinceTag + 1;
      inTag = next == '<' || (inTag && next != '>');
      boolean letter = (next | 0x20) >= 'a' && (next | 0x20) <= 'z';
      columnLetters = columnLetters >= 0 && letter ? columnLetters + 1 : -1;
      if (columnLetters > MAX_COLUMN_LETTERS) {
        throw new BadInput("a cell lies past the last column, XFD", "export the workbook again");
      }
      if (inTag
          && (next == '"' || next == '\'')
          && (recent & 0xFFFFFF) == (' ' << 16 | 'r' << 8 | '=')) {
        columnLetters = 0;
      }
      recent = recent << Byte.SIZE | Math.max(next, ' ');
    }
    if (bytesSinceTag > Limits.LINE_BYTES) {
      throw Limits.tooLong("a text in the workbook");
    }
  }
}
