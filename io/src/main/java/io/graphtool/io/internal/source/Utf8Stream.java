package io.graphtool.io.internal.source;

import static io.graphtool.io.Remedy.Option.ENCODING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/** A text in another encoding, as UTF-8. Bytes that the encoding does not allow are refused. */
final class Utf8Stream extends BulkStream {
  private final Charset encoding;
  private final Reader reader;
  private final CharBuffer chars = CharBuffer.allocate(1 << 13);
  private final ByteBuffer encoded = ByteBuffer.allocate(3 << 13).flip();
  private final CharsetEncoder encoder = UTF_8.newEncoder();

  Utf8Stream(InputStream stream, Charset encoding) {
    this.encoding = encoding;
    this.reader = new InputStreamReader(stream, encoding.newDecoder());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (!encoded.hasRemaining()) {
      if (!refill()) {
        return -1;
      }
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    try {
      if (reader.read(chars) < 0) {
        return false;
      }
      // Half a surrogate pair stays behind for the next round.
      if (encoder.encode(chars.flip(), encoded.clear(), false).isError()) {
        throw new CharacterCodingException();
      }
    } catch (CharacterCodingException e) {
      throw new BadInput(
          "the text is cut short or is not " + encoding.name(),
          "save it as UTF-8, or name its encoding with {}",
          Remedy.of(ENCODING));
    }
    chars.compact();
    encoded.flip();
    return true;
  }
}
