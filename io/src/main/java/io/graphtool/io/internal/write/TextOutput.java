package io.graphtool.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A piece of a file as UTF-8, which grows as it is written. Not thread-safe. */
final class TextOutput {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The least number whose digits do not fit the bytes of a long. */
  private static final int NINE_DIGITS = 100_000_000;

  private static final long ASCII_ZEROS = 0x3030_3030_3030_3030L;

  private static final int LONGEST_NUMBER = 20;

  private byte[] bytes;
  private int length;

  /** The first text in this piece that the formula guard changed. */
  @Nullable String firstGuarded;

  TextOutput(int capacity) {
    bytes = new byte[capacity];
  }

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
    reserve(LONGEST_NUMBER);
    length = putNumber(bytes, length, value);
    return this;
  }

  /**
   * Writes rows of numbers.
   *
   * @param after what follows the number in each column, which is never empty
   */
  void numbers(long[] values, int count, byte[][] after) {
    int longestAfter = 0;
    for (byte[] text : after) {
      longestAfter = Math.max(longestAfter, text.length);
    }
    reserve(count * (LONGEST_NUMBER + longestAfter));
    length = putNumbers(bytes, length, values, count, after);
  }

  private static int putNumbers(byte[] bytes, int from, long[] values, int count, byte[][] after) {
    int at = from;
    int column = 0;
    for (int index = 0; index < count; index++) {
      at = putNumber(bytes, at, values[index]);
      byte[] text = after[column];
      bytes[at] = text[0];
      if (text.length > 1) {
        System.arraycopy(text, 0, bytes, at, text.length);
      }
      at += text.length;
      column = column + 1 == after.length ? 0 : column + 1;
    }
    return at;
  }

  /** Returns where the number ends. It has no loop, which would take the JIT long to compile. */
  private static int putNumber(byte[] bytes, int at, long value) {
    if (value < 0 || value >= NINE_DIGITS) {
      byte[] text = Long.toString(value).getBytes(UTF_8);
      System.arraycopy(text, 0, bytes, at, text.length);
      return at + text.length;
    }
    long digits = eightDigits((int) value);
    // The last digit stays even if it is 0.
    int leadingZeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3;
    WORDS.set(bytes, at, (digits + ASCII_ZEROS) >>> (leadingZeros * Byte.SIZE));
    return at + Long.BYTES - leadingZeros;
  }

  /**
   * Returns a digit in each byte, the first in the lowest. The number is split in halves three
   * times, and each split divides all parts at once: by a multiplication and a shift.
   */
  private static long eightDigits(int value) {
    long upper = value / 10_000;
    long fours = upper | ((value - 10_000 * upper) << 32);
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
    long pairs = hundreds | ((fours - 100 * hundreds) << 16);
    long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | ((pairs - 10 * tens) << 8);
  }

  private void reserve(int count) {
    if (count > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), length + length / 2));
    }
  }

  void takeBack(int byteCount) {
    length -= byteCount;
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
