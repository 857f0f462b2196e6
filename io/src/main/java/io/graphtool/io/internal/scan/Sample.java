package io.graphtool.io.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphtool.io.internal.source.Source;
import java.util.ArrayList;
import java.util.List;

/** The whole lines at the start of a text, from which its format and layout are judged. */
public final class Sample {
  /** Holds a header and two rows of the widest table, at 25 bytes a number. */
  private static final int MAX_BYTES = 8 << 20;

  private final byte[] head;
  private final int start;
  private final int end;
  private final boolean whole;

  public Sample(Source source) {
    head = source.head();
    start = source.headPosition();
    whole = source.fitsHead();
    int lastBorder = whole ? head.length : Border.afterLastLine(head, head.length);
    end = lastBorder > start ? lastBorder : head.length;
  }

  /**
   * Returns a sample of at least so many lines, unless they are very long or the text has fewer.
   */
  public static Sample ofLines(Source source, int lineCount) {
    while (!source.fitsHead()
        && source.head().length < MAX_BYTES
        && !hasLines(source.head(), lineCount)) {
      source.extendHead();
    }
    return new Sample(source);
  }

  private static boolean hasLines(byte[] text, int lineCount) {
    int found = 0;
    for (int at = 1; at < text.length && found < lineCount; at++) {
      found += Cursor.isLineEnd(text[at]) && !Cursor.isLineEnd(text[at - 1]) ? 1 : 0;
    }
    return found == lineCount;
  }

  /** Returns whether the sample is the whole file. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns a cursor on a copy of the sample. */
  public Cursor cursor() {
    return Cursor.over(head, start, end);
  }

  /** Returns the sample with one character a byte. */
  public String text() {
    return new String(head, start, end - start, ISO_8859_1);
  }

  /** Returns the tokens of the cursor's line, and moves to the next. */
  public static List<String> tokens(Cursor in) {
    List<String> tokens = new ArrayList<>();
    while (in.nextToken()) {
      tokens.add(in.token());
    }
    in.skipLine();
    return tokens;
  }

  /** Returns the value of up to 18 digits, or -1 for any other text. */
  public static long wholeNumber(String token) {
    byte[] bytes = token.getBytes(ISO_8859_1);
    return wholeNumber(bytes, 0, bytes.length);
  }

  /** As {@link #wholeNumber(String)}, for bytes. */
  public static long wholeNumber(byte[] bytes, int from, int to) {
    long value = from < to && to - from <= 18 ? 0 : -1;
    for (int at = from; value >= 0 && at < to; at++) {
      value = Numbers.isDigit(bytes[at]) ? 10 * value + (bytes[at] - '0') : -1;
    }
    return value;
  }

  public static boolean areWholeNumbers(List<String> tokens) {
    for (String token : tokens) {
      if (wholeNumber(token) < 0) {
        return false;
      }
    }
    return true;
  }
}
