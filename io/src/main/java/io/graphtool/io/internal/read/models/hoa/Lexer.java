package io.graphtool.io.internal.read.models.hoa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.core.ProgressListener;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.source.Source;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits HOA text into tokens, and holds the current one. */
final class Lexer {
  /** The kinds of token. */
  enum Kind {
    NUMBER,
    STRING,
    IDENTIFIER,
    HEADER,
    ALIAS,
    SYMBOL,
    BODY,
    END,
    ABORT,
    END_OF_FILE
  }

  private static final int EOF = -1;

  private final Source source;
  private final ProgressListener progress;
  private final byte[] buffer = new byte[1 << 16];
  private long bytesRead;
  private int position;
  private int limit;
  private long line = 1;
  private boolean afterReturn;

  /** The byte after the current token. */
  private int next;

  private Kind kind = Kind.END;
  private long tokenLine = 1;
  private int value;
  private byte[] text = new byte[64];
  private int length;

  Lexer(Source source, ProgressListener progress) {
    this.progress = progress;
    this.source = source;
    next = ' ';
  }

  Kind kind() {
    return kind;
  }

  long line() {
    return tokenLine;
  }

  /** Returns the token's text: a string's without quotes and escapes, a header's with its colon. */
  String text() {
    return new String(text, 0, length, UTF_8);
  }

  boolean isHeader(String name) {
    return kind == Kind.HEADER && length == name.length() && Bytes.hasAt(text, 0, name);
  }

  /**
   * At a {@code [}, returns the text up to and including the {@code ]}, so that a label seen before
   * need not be parsed. Returns null if that holds a line end or a comment, or is not all buffered.
   */
  @Nullable String bracketedText() {
    int start = position - 1;
    for (int at = start; at >= 0 && at < limit; at++) {
      if (buffer[at] == ']') {
        return new String(buffer, start, at + 1 - start, ISO_8859_1);
      } else if (buffer[at] < ' ' || buffer[at] == '/') {
        break;
      }
    }
    return null;
  }

  /** Moves to the token after what {@link #bracketedText} has just returned. */
  void skipBracketed(String bracketed) {
    position += bracketed.length() - 1;
    next = ']';
    consume();
    advance();
  }

  boolean isBoolean() {
    return kind == Kind.IDENTIFIER && length == 1 && (text[0] == 't' || text[0] == 'f');
  }

  boolean isSymbol(char symbol) {
    return kind == Kind.SYMBOL && text[0] == symbol;
  }

  /** Moves past the token if it is this symbol. */
  boolean skip(char symbol) {
    boolean found = isSymbol(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(char symbol) {
    if (!skip(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  int takeNumber(String what) {
    if (kind != Kind.NUMBER) {
      throw unexpected(what);
    }
    int number = value;
    advance();
    return number;
  }

  String take(Kind expected, String what) {
    if (kind != expected) {
      throw unexpected(what);
    }
    String taken = text();
    advance();
    return taken;
  }

  BadInput unexpected(String expected) {
    return kind == Kind.END_OF_FILE
        ? new BadInput("the file ends where " + expected + " should be", BadInput.FETCH_AGAIN)
            .at(tokenLine)
        : new BadInput("expected " + expected + ", but found " + BadInput.quote(text()))
            .at(tokenLine);
  }

  void advance() {
    skipBlanksAndComments();
    length = 0;
    if (next == EOF) {
      kind = Kind.END_OF_FILE;
      return;
    }
    tokenLine = line;
    if (isDigit(next)) {
      readNumber();
    } else if (next == '"') {
      readString();
    } else if (next == '-') {
      readSeparator();
    } else if (next == '@' || isNameByte(next)) {
      readName();
    } else {
      kind = Kind.SYMBOL;
      keep();
      if (!isPunctuation(text[0])) {
        while ((next & 0xC0) == 0x80 && length < 4) {
          keep(); // The rest of a character in UTF-8.
        }
        throw fault("the character " + BadInput.quote(text()) + " has no place here");
      }
    }
  }

  private void skipBlanksAndComments() {
    while (next == ' ' || next == '\n' || next == '\t' || next == '\r' || next == '/') {
      if (consume() == '/') {
        skipComment();
      }
    }
  }

  private void skipComment() {
    tokenLine = line;
    if (next != '*') {
      throw fault("a '/' that starts no comment: comments are written /* like this */");
    }
    consume();
    for (long depth = 1; depth > 0; ) {
      int letter = consume();
      if (letter == EOF) {
        throw new BadInput("a comment is not closed", "end it with */ (comments nest)")
            .at(tokenLine);
      } else if ((letter == '/' && next == '*') || (letter == '*' && next == '/')) {
        depth += consume() == '*' ? 1 : -1;
      }
    }
  }

  private void readNumber() {
    kind = Kind.NUMBER;
    long number = 0;
    while (isDigit(next)) {
      number = Math.min(10 * number + next - '0', 1L << 31);
      keep();
    }
    if (number > Integer.MAX_VALUE) {
      throw fault("the number " + BadInput.quote(text()) + " is not below 2^31");
    } else if (text[0] == '0' && length > 1) {
      throw fault("the number " + BadInput.quote(text()) + " has a leading zero");
    }
    value = (int) number;
  }

  private void readString() {
    kind = Kind.STRING;
    consume();
    while (next != '"') {
      if (next == '\\') {
        consume();
      }
      if (next == EOF) {
        throw new BadInput("a string is not closed", "end it with a quote").at(tokenLine);
      }
      keep();
    }
    consume();
  }

  /** Stops at the closing dashes, since the next automaton may follow without a blank. */
  private void readSeparator() {
    while (next == '-' && length < 2) {
      keep();
    }
    while (next >= 'A' && next <= 'Z') {
      keep();
    }
    for (int dashes = 0; next == '-' && dashes < 2; dashes++) {
      keep();
    }
    kind =
        switch (text()) {
          case "--BODY--" -> Kind.BODY;
          case "--END--" -> Kind.END;
          case "--ABORT--" -> Kind.ABORT;
          default ->
              throw fault(BadInput.quote(text()) + " is none of --BODY--, --END-- and --ABORT--");
        };
  }

  private void readName() {
    kind = next == '@' ? Kind.ALIAS : Kind.IDENTIFIER;
    // Dots are beyond version 1, but Spot writes them in the names of its own headers.
    do {
      keep();
    } while (isNameByte(next) || isDigit(next) || next == '-' || next == '.');
    if (kind == Kind.IDENTIFIER && next == ':') {
      kind = Kind.HEADER;
      keep();
    } else if (kind == Kind.ALIAS && length == 1) {
      throw fault("an '@' has no name after it");
    }
  }

  private BadInput fault(String problem) {
    return new BadInput(problem).at(tokenLine);
  }

  private void keep() {
    if (length == text.length) {
      if (length >= Limits.LINE_BYTES) {
        throw Limits.tooLong("a token").at(tokenLine);
      }
      text = Arrays.copyOf(text, 2 * length);
    }
    if (next > '\r' && position < limit) { // The usual case: no line ends, and no refill.
      text[length++] = (byte) next;
      afterReturn = false;
      next = buffer[position++] & 0xFF;
    } else {
      text[length++] = (byte) consume();
    }
  }

  private int consume() {
    int consumed = next;
    line += consumed == '\r' || (consumed == '\n' && !afterReturn) ? 1 : 0;
    afterReturn = consumed == '\r';
    if (position == limit && consumed != EOF) {
      refill();
    }
    next = position < limit ? buffer[position++] & 0xFF : EOF;
    return consumed;
  }

  private void refill() {
    position = 0;
    limit = source.read(buffer, 0, buffer.length);
    bytesRead += limit;
    progress.onProgress("reading", bytesRead, source.size());
  }

  private static boolean isPunctuation(int letter) {
    return switch (letter) {
      case '!', '&', '|', '(', ')', '[', ']', '{', '}' -> true;
      default -> false;
    };
  }

  private static boolean isDigit(int letter) {
    return letter >= '0' && letter <= '9';
  }

  private static boolean isNameByte(int letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
  }
}
