package io.graphtool.io.internal.scan;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.util.Locale;

/**
 * The tokenizer of all line formats: a position in some whole lines of bytes. A line ends with LF,
 * CRLF or CR. The byte at {@code end} is a line feed, and {@link Bytes#PADDING} follows, so no loop
 * over a line needs a bounds test of its own.
 */
public final class Cursor {
  public byte[] bytes = {};
  public int position;
  public int end;

  /** The number of line ends passed. */
  public int line;

  /** Where the last token started; it ends at {@link #position}. */
  public int tokenStart;

  /** Returns a cursor on a copy of some bytes. */
  public static Cursor over(byte[] text, int from, int to) {
    Cursor cursor = new Cursor();
    cursor.bytes = new byte[to - from + Bytes.PADDING];
    System.arraycopy(text, from, cursor.bytes, 0, to - from);
    cursor.restart(to - from);
    return cursor;
  }

  /** Goes back to the start, of what now are {@code length} bytes. */
  public void restart(int length) {
    bytes[length] = '\n';
    bytes[length + 1] = '\n'; // A parser may step just past the first, and must stop there too.
    end = length;
    position = 0;
    line = 0;
  }

  public static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  /** Includes the mark that DOS puts at the end of a file. */
  public static boolean isBlank(int character) {
    return character <= ' '
        && (character == ' ' || character == '\t' || character == '\f' || character == 0x1A);
  }

  public boolean hasLine() {
    return position < end;
  }

  /** Skips blanks, and returns the next byte. */
  public byte peek() {
    int at = position;
    while (isBlank(bytes[at])) {
      at++;
    }
    position = at;
    return bytes[at];
  }

  /** Skips blanks, and returns whether the line has no more. */
  public boolean atLineEnd() {
    return isLineEnd(peek());
  }

  /** Moves to the next line, whatever is left of this one. */
  public void skipLine() {
    int at = lineEnd();
    position = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
    line++;
  }

  /** Returns where this line ends. */
  public int lineEnd() {
    return isLineEnd(bytes[position])
        ? position
        : Bytes.find(bytes, position, end, '\n', '\r', '\r');
  }

  /** Moves to the next line, and refuses anything that is left of this one. */
  public void endLine() {
    expectLineEnd();
    skipLine();
  }

  /** Refuses anything that is left of this line. */
  public void expectLineEnd() {
    if (!atLineEnd() && nextToken()) {
      throw new BadInput("unexpected " + BadInput.quote(token()) + " at the end of the line");
    }
  }

  /** Skips this line if it is empty or starts with one of {@code marks}. */
  public boolean skipComment(String marks) {
    boolean comment = atLineEnd() || marks.indexOf(peek()) >= 0;
    if (comment) {
      skipLine();
    }
    return comment;
  }

  /** Passes the next run of bytes up to a blank; returns false if the line has none. */
  public boolean nextToken() {
    peek();
    tokenStart = position;
    position = Bytes.findControl(bytes, position);
    while (!isBlank(bytes[position]) && !isLineEnd(bytes[position])) {
      position = Bytes.findControl(bytes, position + 1);
    }
    return position > tokenStart;
  }

  public String token() {
    return Bytes.text(bytes, tokenStart, position);
  }

  /** Returns the next token in lower case, which is empty at the end of the line. */
  public String word() {
    nextToken();
    return token().toLowerCase(Locale.ROOT);
  }

  /** Returns a cursor on a copy of what is left of the line. */
  public Cursor restOfLine() {
    return over(bytes, position, lineEnd());
  }

  /** Returns what is left of the line, without moving past it. */
  public String rest() {
    return Bytes.text(bytes, position, lineEnd()).strip();
  }

  /** Passes the next token if it is this lower-case word, in any letter case. */
  public boolean take(String word) {
    peek();
    for (int i = 0; i < word.length(); i++) {
      int letter = bytes[position + i];
      if ((letter >= 'A' && letter <= 'Z' ? letter | 0x20 : letter) != word.charAt(i)) {
        return false;
      }
    }
    byte next = bytes[position + word.length()];
    if (!isBlank(next) && !isLineEnd(next)) {
      return false;
    }
    position += word.length();
    return true;
  }

  /** Passes the next byte if it is this one. */
  public boolean take(char character) {
    boolean found = peek() == character;
    position += found ? 1 : 0;
    return found;
  }

  /** Reads a token that is a whole number, not negative. {@code what} names it in an error. */
  public long count(String what) {
    long value = digits(what);
    if (!isBlank(bytes[position]) && !isLineEnd(bytes[position])) {
      throw notWhole(what);
    }
    return value;
  }

  /** As {@link #count}, but anything may follow the digits. */
  public long digits(String what) {
    peek();
    tokenStart = position;
    int length = Digits.length(bytes, position);
    if (length == 0 || length == Digits.MAX_LENGTH) {
      return rareDigits(what);
    }
    position += length;
    return Digits.value(bytes, tokenStart, length);
  }

  private long rareDigits(String what) {
    position += bytes[position] == '+' ? 1 : 0;
    if (!Numbers.isDigit(bytes[position])) {
      throw notWhole(what);
    }
    long value = 0;
    for (; Numbers.isDigit(bytes[position]); position++) {
      int digit = bytes[position] - '0';
      if (value > (Long.MAX_VALUE - digit) / 10) {
        throw refuseToken(what, "overflows 64 bits");
      }
      value = 10 * value + digit;
    }
    return value;
  }

  private BadInput notWhole(String what) {
    if (isLineEnd(bytes[tokenStart])) {
      return missing(what);
    }
    return refuseToken(what, "is not a whole number of 0 or more");
  }

  private BadInput refuseToken(String what, String problem) {
    position = tokenStart;
    nextToken();
    return new BadInput(what + " " + BadInput.quote(token()) + " " + problem);
  }

  public static BadInput missing(String what) {
    return new BadInput(
        "the line ends before " + what,
        "correct the line, or fetch the file again if it is cut short");
  }

  /** Reads one of {@code vertexCount} vertices that are numbered from {@code first}. */
  public int vertex(int first, int vertexCount) {
    return checkVertex(count("the vertex"), first, vertexCount);
  }

  /** Returns a vertex's number from 0. */
  public static int checkVertex(long number, int first, int vertexCount) {
    if (number < first || number - first >= vertexCount) {
      String range = vertexCount == 0 ? "none" : first + " to " + (first + (vertexCount - 1L));
      throw new BadInput(
          "vertex " + number + " is out of range, as the file's vertices are " + range,
          number < first ? "number them from " + first : "correct the line or the header");
    }
    return (int) (number - first);
  }

  /** Reads the next token as an edge's weight; returns false if the line has none. */
  public boolean weight(Batch batch, int edge) {
    if (!nextToken()) {
      return false;
    }
    Numbers.parse(bytes, tokenStart, position, batch.weights, edge);
    return true;
  }
}
