package io.graphtool.io.internal.text;

import java.util.List;
import java.util.Locale;

/** What people call a column or an attribute that holds the weights, other than "weight". */
public final class WeightNames {
  /** Parts of names, from the likeliest. */
  private static final List<String> WORDS =
      List.of(
          "weight",
          "cost",
          "dist",
          "len",
          "km",
          "mile",
          "duration",
          "latency",
          "price",
          "value",
          "amount",
          "score",
          "similarity",
          "capacity",
          "time",
          "count");

  private WeightNames() {}

  /** Returns a number that is larger for the likelier name, and 0 for one that suggests nothing. */
  public static int likelihood(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int rank = 0;
    while (rank < WORDS.size() && !lower.contains(WORDS.get(rank))) {
      rank++;
    }
    return WORDS.size() - rank;
  }

  /** Returns whether a name in lower case is one of the words itself. */
  public static boolean isWord(String name) {
    return WORDS.contains(name) || name.equals("distance") || name.equals("length");
  }
}
