package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.source.BadInput;
import org.jspecify.annotations.Nullable;

/** A key of a GML node or an edge. Another letter case counts only if the exact one is missing. */
final class GmlField {
  private final String name;
  private boolean exact;
  @Nullable String value;

  GmlField(String name) {
    this.name = name;
  }

  boolean isNamed(String key) {
    return name.equalsIgnoreCase(key);
  }

  void set(String key, String next) {
    if (!exact) {
      exact = name.equals(key);
      value = next;
    }
  }

  void setOnce(String key, String next) {
    if (exact && name.equals(key) && !next.equals(value)) {
      throw new BadInput("the key " + BadInput.quote(key) + " has two values", "remove one");
    }
    set(key, next);
  }
}
