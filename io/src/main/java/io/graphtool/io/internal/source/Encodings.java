package io.graphtool.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its first bytes. */
final class Encodings {
  static final String UTF_8_MARK = "\357\273\277";

  private static final int SAMPLE_BYTES = 512;

  private Encodings() {}

  static @Nullable Charset ofMark(byte[] head) {
    if (Bytes.hasAt(head, 0, "\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (Bytes.hasAt(head, 0, "\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (Bytes.hasAt(head, 0, "\377\376")) {
      return UTF_16LE;
    } else if (Bytes.hasAt(head, 0, "\376\377")) {
      return UTF_16BE;
    }
    return Bytes.hasAt(head, 0, UTF_8_MARK) ? UTF_8 : null;
  }

  /** Finds UTF-16 without a mark: every blank, digit and line end has a zero on the same side. */
  static @Nullable Charset ofZeros(byte[] head) {
    int units = Math.min(head.length, SAMPLE_BYTES) / 2;
    int[] zeros = new int[2];
    for (int at = 0; at < 2 * units; at++) {
      zeros[at & 1] += head[at] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= units / 4 + Math.min(zeros[0], zeros[1]) * 8) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }
}
