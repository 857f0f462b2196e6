package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.scan.Border;
import io.graphtool.io.internal.scan.Cursor;

/**
 * Cuts a table after its last whole row, minding quoted line ends just as {@link Fields} does. One
 * thread cuts at a time, so it looks at as little as it can.
 */
record RowBorder(char separator) implements Border {
  /** Several rows, so that one of them nearly always shows that it is outside quotes. */
  private static final int TAIL_BYTES = 1 << 9;

  @Override
  public int lastIn(byte[] bytes, int length) {
    int limit = Border.afterLastLine(bytes, length);
    int cut = lateRowStart(bytes, limit);
    int outside = cut;
    for (int at = Quotes.skipUnquoted(bytes, cut, limit);
        (at = Quotes.next(bytes, at, limit)) < limit;
        at++) {
      if (startsField(bytes, at)) {
        cut = Math.max(cut, afterLastLineEnd(bytes, outside, at));
        at = closingQuote(bytes, at, limit);
        if (at == limit) {
          return cut;
        }
        outside = at;
      }
    }
    return limit;
  }

  /**
   * Returns the start of a row near the limit, or else 0. A line starts a row if the next quote
   * could not end a field: or else a field above is malformed, and is refused wherever the cut is.
   */
  private int lateRowStart(byte[] bytes, int limit) {
    int line = afterLastLineEnd(bytes, 0, Math.max(limit / 2, limit - TAIL_BYTES));
    if (line == 0 || bytes[line] == '\n') {
      return 0;
    }
    int quote = Quotes.closing(bytes, line - 1, limit);
    return quote < limit && !Quotes.endsField(bytes, quote, limit, separator) ? line : 0;
  }

  private int closingQuote(byte[] bytes, int open, int limit) {
    int close = Quotes.closing(bytes, open, limit);
    if (close == limit || Quotes.endsField(bytes, close, limit, separator)) {
      return close;
    }
    int escaped = Quotes.closingAfterEscapes(bytes, open, limit, separator);
    return escaped == Quotes.NONE ? close : escaped;
  }

  /** Returns 0 if the range has no line end. */
  private static int afterLastLineEnd(byte[] bytes, int from, int to) {
    for (int at = to; at > from; at--) {
      if (Cursor.isLineEnd(bytes[at - 1])) {
        return at;
      }
    }
    return 0;
  }

  private boolean startsField(byte[] bytes, int quote) {
    int at = quote;
    while (at > 0 && Cursor.isBlank(bytes[at - 1]) && bytes[at - 1] != separator) {
      at--;
    }
    return at == 0 || bytes[at - 1] == separator || Cursor.isLineEnd(bytes[at - 1]);
  }
}
