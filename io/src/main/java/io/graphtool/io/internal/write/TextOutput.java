package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffers UTF-8 text, and prints integers without making strings. Not thread-safe. */
public final class TextOutput {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes an ASCII character. */
  public TextOutput ascii(char character) throws IOException {
    if (length == buffer.length) {
      drain();
    }
    buffer[length++] = (byte) character;
    return this;
  }

  public TextOutput text(String text) throws IOException {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        for (byte part : text.substring(at).getBytes(UTF_8)) {
          ascii((char) part);
        }
        break;
      }
      ascii(text.charAt(at));
    }
    return this;
  }

  public TextOutput number(long value) throws IOException {
    if (value < 0) {
      return text(Long.toString(value));
    }
    if (length > buffer.length - LONGEST_NUMBER) {
      drain();
    }
    int end = length + 1;
    for (long power = 1; power <= value / 10; power *= 10) {
      end++;
    }
    long rest = value;
    for (int at = end - 1; at >= length; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    length = end;
    return this;
  }

  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }
}
