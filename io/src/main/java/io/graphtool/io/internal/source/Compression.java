package io.graphtool.io.internal.source;

import org.jspecify.annotations.Nullable;

/** The compressors whose output is read, known by their magic numbers. */
enum Compression {
  GZIP,
  BZIP2,
  XZ,
  ZSTD;

  static @Nullable Compression of(byte[] head) {
    if (Bytes.hasAt(head, 0, "\037\213")) {
      return GZIP;
    }
    if (Bytes.hasAt(head, 0, "BZh")
        && (Bytes.hasAt(head, 4, "1AY&SY") || Bytes.hasAt(head, 4, "\027rE8P"))) {
      return BZIP2;
    }
    // pzstd starts with a skippable frame.
    if (Bytes.hasAt(head, 0, "(\265/\375") || Bytes.hasAt(head, 0, "P*M\030")) {
      return ZSTD;
    }
    return Bytes.hasAt(head, 0, "\3757zXZ\0") ? XZ : null;
  }
}
