package io.graphtool.io.internal.scan;

/** Says where a text may be cut into blocks that parse on their own. */
@FunctionalInterface
public interface Border {
  /** Returns the last place to cut within the first {@code length} bytes, or 0 if there is none. */
  int lastIn(byte[] bytes, int length);

  /** The usual border. A CR that is the last byte may be half of a CRLF, and is not one. */
  static int afterLastLine(byte[] bytes, int length) {
    int at = bytes[length - 1] == '\r' ? length - 1 : length;
    while (at > 0 && !Cursor.isLineEnd(bytes[at - 1])) {
      at--;
    }
    return at;
  }
}
