package io.graphtool.io.internal.source;

import org.jspecify.annotations.Nullable;

/** The archives whose members are read, known by their magic numbers. */
enum Packing {
  TAR,
  ZIP;

  private static final int TAR_MAGIC_OFFSET = 257;

  static @Nullable Packing of(byte[] head) {
    boolean empty = Bytes.hasAt(head, 0, "PK\5\6");
    if (empty || Bytes.hasAt(head, 0, "PK\3\4") || Bytes.hasAt(head, 0, "PK00PK\3\4")) {
      return ZIP;
    }
    boolean tar = Bytes.hasAt(head, TAR_MAGIC_OFFSET, "ustar") && head[TAR_MAGIC_OFFSET - 1] == 0;
    return tar ? TAR : null;
  }
}
