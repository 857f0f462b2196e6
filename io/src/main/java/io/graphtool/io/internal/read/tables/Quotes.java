package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.Bytes;

/**
 * Finds where a quoted field ends. RFC 4180 doubles a quote within it; R's write.table puts a
 * backslash before it, which Gephi reads too.
 */
final class Quotes {
  static final int NONE = -1;

  private static final int RUN_BYTES = 64;

  private Quotes() {}

  /** Returns the first quote after {@code open} that is not doubled, or else the limit. */
  static int closing(byte[] bytes, int open, int limit) {
    int at = next(bytes, open + 1, limit);
    while (at + 1 < limit && bytes[at + 1] == '"') {
      at = next(bytes, at + 2, limit);
    }
    return at;
  }

  /** Returns the end of a field that has escaped quotes and stays on its line, or {@link #NONE}. */
  static int closingAfterEscapes(byte[] bytes, int open, int limit, char separator) {
    int first = Bytes.find(bytes, open + 1, limit, '"', '\n', '\r');
    int at = first;
    while (at < limit && bytes[at] == '"' && bytes[at - 1] == '\\') {
      at = Bytes.find(bytes, at + 1, limit, '"', '\n', '\r');
    }
    return at > first && endsField(bytes, at, limit, separator) ? at : NONE;
  }

  /** Returns whether there is a quote here, with nothing more of the field after it. */
  static boolean endsField(byte[] bytes, int quote, int limit, char separator) {
    if (quote >= limit || bytes[quote] != '"') {
      return false;
    }
    if (separator == Fields.BLANKS) {
      return Cursor.isBlank(bytes[quote + 1]) || Cursor.isLineEnd(bytes[quote + 1]);
    }
    byte next = bytes[Fields.skipPadding(bytes, quote + 1, separator)];
    return next == separator || Cursor.isLineEnd(next);
  }

  /** Passes long runs without a quote faster than {@link #next}, and stops at most at the first. */
  static int skipUnquoted(byte[] bytes, int from, int limit) {
    int at = from;
    while (at + RUN_BYTES <= limit && !runHasQuote(bytes, at)) {
      at += RUN_BYTES;
    }
    return at;
  }

  private static boolean runHasQuote(byte[] bytes, int from) {
    long found = 0;
    for (int offset = 0; offset < RUN_BYTES; offset += Long.BYTES) {
      long difference = Bytes.word(bytes, from + offset) ^ 0x2222222222222222L;
      found |= (difference - 0x0101010101010101L) & ~difference;
    }
    return (found & 0x8080808080808080L) != 0;
  }

  static int next(byte[] bytes, int from, int limit) {
    return Bytes.find(bytes, from, limit, '"', '"', '"');
  }
}
