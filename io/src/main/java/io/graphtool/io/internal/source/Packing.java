package io.graphtool.io.internal.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The archives whose members are read, known by their magic numbers. */
enum Packing {
  TAR,
  ZIP;

  private static final int TAR_MAGIC_OFFSET = 257;
  private static final int ZIP_PATH_LENGTH_OFFSET = 26;
  private static final int ZIP_PATH_OFFSET = 30;

  /** Returns the path of a zip's first member, or as much of it as the head has. */
  static String firstZipPath(byte[] head) {
    if (head.length <= ZIP_PATH_OFFSET) {
      return "";
    }
    int length =
        ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getChar(ZIP_PATH_LENGTH_OFFSET);
    return Bytes.text(head, ZIP_PATH_OFFSET, Math.min(head.length, ZIP_PATH_OFFSET + length));
  }

  static @Nullable Packing of(byte[] head) {
    boolean empty = Bytes.hasAt(head, 0, "PK\5\6");
    if (empty || Bytes.hasAt(head, 0, "PK\3\4") || Bytes.hasAt(head, 0, "PK00PK\3\4")) {
      return ZIP;
    }
    boolean tar = Bytes.hasAt(head, TAR_MAGIC_OFFSET, "ustar") && head[TAR_MAGIC_OFFSET - 1] == 0;
    return tar ? TAR : null;
  }
}
