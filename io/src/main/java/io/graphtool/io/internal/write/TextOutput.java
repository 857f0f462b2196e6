package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A piece of a file as UTF-8, which grows as it is written. Not thread-safe. */
final class TextOutput {
  private static final int LONGEST_NUMBER = 20;

  /** The two digits of each number below 100, which halve the divisions. */
  private static final byte[] DIGIT_PAIRS = new byte[200];

  static {
    for (int number = 0; number < 100; number++) {
      DIGIT_PAIRS[2 * number] = (byte) ('0' + number / 10);
      DIGIT_PAIRS[2 * number + 1] = (byte) ('0' + number % 10);
    }
  }

  private byte[] bytes = new byte[256];
  private int length;

  /** The first text in this piece that the formula guard changed. */
  @Nullable String firstGuarded;

  /** Writes an ASCII character. */
  TextOutput ascii(char character) {
    reserve(1);
    bytes[length++] = (byte) character;
    return this;
  }

  TextOutput text(String text) {
    return utf8(text.getBytes(UTF_8));
  }

  TextOutput utf8(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, length, text.length);
    length += text.length;
    return this;
  }

  TextOutput number(long value) {
    if (value < 0 || value > Integer.MAX_VALUE) {
      return text(Long.toString(value));
    }
    reserve(LONGEST_NUMBER);
    int rest = (int) value;
    int at = length += digitCount(rest);
    for (; rest >= 10; rest /= 100) {
      int pair = rest % 100 * 2;
      bytes[--at] = DIGIT_PAIRS[pair + 1];
      bytes[--at] = DIGIT_PAIRS[pair];
    }
    if (rest > 0 || value == 0) {
      bytes[at - 1] = (byte) ('0' + rest);
    }
    return this;
  }

  private static int digitCount(int value) {
    int count = 1;
    for (long power = 10; power <= value; power *= 10) {
      count++;
    }
    return count;
  }

  private void reserve(int count) {
    if (count > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), length + length / 2));
    }
  }

  int length() {
    return length;
  }

  /** Writes the piece, and starts an empty one. */
  void moveTo(OutputStream out) throws IOException {
    if (length > 0) {
      out.write(bytes, 0, length);
    }
    length = 0;
  }
}
