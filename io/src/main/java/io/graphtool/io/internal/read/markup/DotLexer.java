package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;

/** The tokens of DOT, one at a time. */
final class DotLexer {
  enum Kind {
    /** A name or numeral without quotes, which may be a keyword. */
    WORD,
    STRING,
    SYMBOL,
    END
  }

  private final Characters in;
  private final StringBuilder buffer = new StringBuilder();
  private Kind kind = Kind.END;
  private String text = "";
  private long line = 1;

  DotLexer(Characters in) {
    this.in = in;
  }

  long line() {
    return line;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atId() {
    return kind == Kind.WORD || kind == Kind.STRING;
  }

  boolean at(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean atKeyword(String keyword) {
    return kind == Kind.WORD && text.equalsIgnoreCase(keyword);
  }

  boolean take(String symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  boolean takeKeyword(String keyword) {
    boolean found = atKeyword(keyword);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  String id() {
    if (!atId()) {
      throw expected("a name");
    }
    String id = text;
    advance();
    return id;
  }

  BadInput expected(String what) {
    return atEnd()
        ? new BadInput("the file ends where " + what + " should come", BadInput.FETCH_AGAIN)
        : new BadInput(
            "expected " + what + ", not " + BadInput.quote(text),
            "correct it, and quote names that hold punctuation");
  }

  void advance() {
    skipComments();
    buffer.setLength(0);
    int first = in.peek();
    line = first == Characters.END ? line : in.line();
    boolean edgeOperator = first == '-' && (in.peekSecond() == '>' || in.peekSecond() == '-');
    if (first == Characters.END) {
      kind = Kind.END;
    } else if (first == '"' || first == '<') {
      kind = Kind.STRING;
      readStrings();
    } else if (isWordPart(first) || first == '.' || (first == '-' && !edgeOperator)) {
      kind = Kind.WORD;
      readWord();
    } else {
      kind = Kind.SYMBOL;
      buffer.append((char) in.next());
      if (edgeOperator) {
        buffer.append((char) in.next());
      }
    }
    text = buffer.toString();
  }

  private static boolean isWordPart(int character) {
    return character >= 0x80
        || character == '_'
        || (character > 0 && Character.isLetterOrDigit(character));
  }

  private void readWord() {
    boolean numeral = !isWordPart(in.peek()) || Numbers.isDigit(in.peek());
    if (in.peek() == '-' && !Numbers.isDigit(in.peekSecond()) && in.peekSecond() != '.') {
      kind = Kind.SYMBOL;
      buffer.append((char) in.next());
      return;
    }
    int last = in.next();
    buffer.append((char) last);
    while (isWordPart(in.peek()) || (numeral && (in.peek() == '.' || isExponentSign(last)))) {
      last = in.next();
      buffer.append((char) last);
    }
    if (in.peek() == '-' && Numbers.isDigit(in.peekSecond())) {
      // Graphviz would see two names in a-1, which is never what was meant.
      throw new BadInput(
          "a hyphen follows " + BadInput.quote(buffer.toString()), "put the name in quotes");
    }
  }

  /** DOT has no exponents, but programs that print doubles write them. */
  private boolean isExponentSign(int last) {
    return (last | 0x20) == 'e'
        && (in.peek() == '-' || in.peek() == '+')
        && Numbers.isDigit(in.peekSecond());
  }

  private void readStrings() {
    if (in.next() == '<') {
      readHtml();
      return;
    }
    readQuoted();
    for (skipComments(); in.peek() == '+'; skipComments()) {
      in.next();
      skipComments();
      if (in.next() != '"') {
        throw new BadInput("a quoted text must follow '+'");
      }
      readQuoted();
      if (buffer.length() > Limits.LINE_BYTES) {
        throw Limits.tooLong("a text");
      }
    }
  }

  private void readQuoted() {
    for (int next; (next = nextBefore("a quote")) != '"'; ) {
      if (next == '\\' && (in.peek() == '"' || in.peek() == '\\')) {
        buffer.append((char) in.next());
      } else if (next == '\\' && Cursor.isLineEnd(in.peek())) {
        if (in.next() == '\r' && in.peek() == '\n') {
          in.next();
        }
      } else {
        buffer.append((char) next);
      }
    }
  }

  private void readHtml() {
    for (int depth = 1; ; ) {
      int next = nextBefore("a '<'");
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
      if (depth == 0) {
        return;
      }
      buffer.append((char) next);
    }
  }

  private void skipComments() {
    for (in.skipSpace(); in.peek() == '#' || in.peek() == '/'; in.skipSpace()) {
      if (in.peek() == '#' || in.peekSecond() == '/') {
        in.skipLine();
      } else if (in.peekSecond() == '*') {
        line = in.line();
        in.next();
        in.next();
        while (nextBefore("a comment") != '*' || in.peek() != '/') {
          // Still within the comment.
        }
        in.next();
      } else {
        return;
      }
    }
  }

  private int nextBefore(String opened) {
    int next = in.next();
    if (next == Characters.END) {
      throw new BadInput(
          opened + " is not closed", "close it, or fetch the file again if it is cut short");
    }
    return next;
  }
}
