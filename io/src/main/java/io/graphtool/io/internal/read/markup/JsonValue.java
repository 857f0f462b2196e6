package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.text.JsonText;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * A piece of JSON in memory.
 *
 * @param text of a scalar, as the file spells it; empty for null
 * @param keys of an object, in the order of its items
 * @param items of an array or an object
 */
record JsonValue(Kind kind, String text, List<String> keys, List<JsonValue> items, long line) {
  enum Kind {
    NULL,
    NUMBER,
    /** A string or a boolean. */
    TEXT,
    ARRAY,
    OBJECT
  }

  static final JsonValue ABSENT = scalar(Kind.NULL, "", 0);

  static JsonValue scalar(Kind kind, String text, long line) {
    return new JsonValue(kind, text, List.of(), List.of(), line);
  }

  static JsonValue array(List<JsonValue> items) {
    return new JsonValue(Kind.ARRAY, "", List.of(), items, items.isEmpty() ? 0 : items.get(0).line);
  }

  boolean isNull() {
    return kind == Kind.NULL;
  }

  boolean isArray() {
    return kind == Kind.ARRAY;
  }

  boolean isObject() {
    return kind == Kind.OBJECT;
  }

  boolean isScalar() {
    return !isArray() && !isObject();
  }

  boolean isNumberOrNull() {
    return kind == Kind.NUMBER || isNull();
  }

  boolean isWholeNumber() {
    return kind == Kind.NUMBER && Sample.wholeNumber(text) >= 0;
  }

  boolean isArrayOf(Predicate<JsonValue> test) {
    return isArray() && all(test);
  }

  boolean all(Predicate<JsonValue> test) {
    for (JsonValue item : items) {
      if (!test.test(item)) {
        return false;
      }
    }
    return true;
  }

  int size() {
    return items.size();
  }

  JsonValue item(int index) {
    return index < items.size() ? items.get(index) : ABSENT;
  }

  /** Returns the member with the first of these names that an object has, in any letter case. */
  JsonValue member(String... names) {
    for (String name : names) {
      for (int index = 0; index < keys.size(); index++) {
        if (keys.get(index).equalsIgnoreCase(name)) {
          return items.get(index);
        }
      }
    }
    return ABSENT;
  }

  /** Returns this object with null in the place of one of its members. */
  @SuppressWarnings("ReferenceEquality") // That very member.
  JsonValue without(JsonValue member) {
    List<JsonValue> rest = items.stream().map(item -> item == member ? ABSENT : item).toList();
    return new JsonValue(kind, text, keys, rest, line);
  }

  /** Returns the text of a scalar, and anything else as JSON without spaces: {@code [0,"a"]}. */
  String spelled() {
    if (isScalar()) {
      return text;
    }
    StringJoiner spelled =
        isArray() ? new StringJoiner(",", "[", "]") : new StringJoiner(",", "{", "}");
    for (int index = 0; index < size(); index++) {
      JsonValue item = item(index);
      String value =
          item.kind == Kind.TEXT
              ? JsonText.quote(item.text)
              : item.isNull() ? "null" : item.spelled();
      spelled.add(isArray() ? value : JsonText.quote(keys.get(index)) + ":" + value);
    }
    return spelled.toString();
  }
}
