package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.text.WeightNames;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the attribute to suggest when no edge has a weight: one that holds nothing but numbers. */
final class LikelyWeight {
  /** Bounds the memory of a file whose every edge has attributes of new names. */
  private static final int MAX_NAMES = 1000;

  private final Predicate<String> isLayout;

  /** Whether each attribute, in the order of appearance, can still be the weight. */
  private final Map<String, Boolean> possible = new LinkedHashMap<>();

  LikelyWeight(Predicate<String> isLayout) {
    this.isLayout = isLayout;
  }

  void note(String name, String value) {
    Boolean before = possible.get(name);
    if (value.isEmpty() || (before == null ? possible.size() == MAX_NAMES : !before)) {
      return;
    }
    boolean excluded = before == null && (isIdentifier(name) || isLayout.test(name));
    possible.put(name, !excluded && Numbers.isNumber(value) && !value.equalsIgnoreCase("nan"));
  }

  private static boolean isIdentifier(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith("id") || lower.endsWith("key") || lower.endsWith("index");
  }

  @Nullable String name() {
    String best = null;
    for (Map.Entry<String, Boolean> attribute : possible.entrySet()) {
      if (attribute.getValue()
          && (best == null
              || WeightNames.likelihood(attribute.getKey()) > WeightNames.likelihood(best))) {
        best = attribute.getKey();
      }
    }
    return best;
  }
}
