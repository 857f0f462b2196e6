package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.Limits;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The characters of a text. Bytes that are not UTF-8 are taken as Windows-1252, with a warning. A
 * parser calls {@link #endOfToken} as it goes, so that no token can grow past the limit.
 */
final class TextInput extends Reader {
  private final Reading reading;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 13).flip();
  private boolean exhausted;
  private boolean warned;
  private long tokenLength;

  TextInput(Reading reading, Charset encoding) {
    this.reading = reading;
    this.decoder = encoding.newDecoder();
  }

  void endOfToken() {
    tokenLength = 0;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    tokenLength += count;
    if (tokenLength > Limits.LINE_BYTES) {
      throw Limits.tooLong("a name, a text or a tag");
    }
    return count;
  }

  private boolean decode() {
    for (chars.clear(); chars.position() == 0; ) {
      CoderResult result = decoder.decode(bytes, chars, exhausted);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(legacyCharacter());
      } else if (chars.position() == 0 && !refill()) {
        break;
      }
    }
    return chars.flip().hasRemaining();
  }

  private String legacyCharacter() {
    String character = new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"));
    if (!warned) {
      reading.warnOfLegacyText(character);
      warned = true;
    }
    return character;
  }

  private boolean refill() {
    if (exhausted) {
      return false;
    }
    int wanted = bytes.compact().remaining();
    int count = reading.source.read(bytes.array(), bytes.position(), wanted);
    bytes.position(bytes.position() + count).flip();
    exhausted = count < wanted;
    reading.advance(count);
    return true;
  }

  @Override
  public void close() {}
}
