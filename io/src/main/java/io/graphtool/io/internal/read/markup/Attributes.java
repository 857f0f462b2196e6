package io.graphtool.io.internal.read.markup;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Helpers for the attributes of a node or an edge, held as texts by their names. */
final class Attributes {
  /** Each nested attribute copies its prefix, so a long one would take quadratic time. */
  private static final int LONGEST_PREFIX = 200;

  private Attributes() {}

  /** Returns what the names of the attributes within a nested one start with: {@code stats.}. */
  static String prefixOf(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_PREFIX)) + ".";
  }

  /** Takes an attribute out. Another letter case counts only if the exact one is missing. */
  static @Nullable String remove(Map<String, String> attributes, String name) {
    String exact = attributes.remove(name);
    if (exact != null) {
      return exact;
    }
    for (String other : attributes.keySet()) {
      if (other.equalsIgnoreCase(name)) {
        return attributes.remove(other);
      }
    }
    return null;
  }
}
