package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.text.Entities;

/** The keys, values and brackets of GML. */
final class GmlLexer {
  private final Characters in;

  GmlLexer(Characters in) {
    this.in = in;
  }

  long line() {
    return in.line();
  }

  boolean atEnd() {
    return peek() == Characters.END;
  }

  boolean atList() {
    return peek() == '[';
  }

  /** Takes the bracket that {@link #atList} saw, with which {@code depth} lists are open. */
  void openList(int depth) {
    if (depth > Limits.NESTING) {
      throw Limits.tooDeep();
    }
    in.next();
  }

  /** Returns the next value; as ids are integers, {@code +07} is {@code 7} unless it is quoted. */
  String id() {
    int first = peek();
    String id = value(2);
    boolean padded = (first == '+' || first == '0') && id.length() > 1;
    long number = padded ? Sample.wholeNumber(id.substring(1)) : -1;
    return number < 0 ? id : Long.toString(number);
  }

  private int peek() {
    for (in.skipSpace(); in.peek() == '#'; in.skipSpace()) {
      in.skipLine();
    }
    return in.peek();
  }

  boolean takeListEnd() {
    if (peek() == Characters.END) {
      throw new BadInput("the file ends before a list's ']'", BadInput.FETCH_AGAIN);
    }
    return peek() == ']' && in.next() == ']';
  }

  String key() {
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      String found = key.isEmpty() ? Character.toString(in.peek()) : key;
      throw new BadInput("expected a key, not " + BadInput.quote(found));
    }
    return key;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (peek(); in.peek() > ' ' && "[]\"".indexOf(in.peek()) < 0; ) {
      word.append((char) in.next());
    }
    return word.toString();
  }

  /** Returns the next value; a list is skipped, and gives an empty text. */
  String value(int depth) {
    if (peek() == '"') {
      return string();
    }
    if (peek() != '[') {
      String word = word();
      if (word.isEmpty()) {
        throw new BadInput(
            "a key has no value", "give it one, or fetch the file again if it is cut short");
      }
      return word;
    }
    for (openList(depth + 1); !takeListEnd(); value(depth + 1)) {
      key();
    }
    return "";
  }

  private String string() {
    long line = in.line();
    StringBuilder text = new StringBuilder();
    in.next();
    boolean escapes = false;
    for (int next; (next = in.next()) != '"'; text.append((char) next)) {
      if (next == Characters.END) {
        throw new BadInput("a quote is not closed", "close it").at(line);
      }
      escapes = escapes || (next == '\\' && in.peek() == '"' && closesLater());
      if (escapes && next == '\\' && (in.peek() == '"' || in.peek() == '\\')) {
        next = in.next();
      }
    }
    return Entities.decode(text.toString());
  }

  /**
   * GML has no escapes, so a text may end with a backslash; yet OGDF and TinkerPop escape quotes
   * with one. A quote after a backslash counts as escaped if a later quote on its line can end the
   * text.
   */
  private boolean closesLater() {
    for (int offset = 1; ; offset++) {
      int next = in.peek(offset);
      if (next == Characters.END || Cursor.isLineEnd(next)) {
        return false;
      }
      if (next == '"') {
        return in.peek(offset + 1) <= ' ' || in.peek(offset + 1) == ']';
      }
      offset += next == '\\' ? 1 : 0;
    }
  }
}
