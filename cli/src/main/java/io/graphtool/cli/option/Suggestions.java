package io.graphtool.cli.option;

import java.util.Locale;
import java.util.Optional;

/** Helps a user who mistyped a name. */
public final class Suggestions {
  /** One typing slip is forgiven in this many letters. More would suggest unrelated names. */
  private static final int LETTERS_A_SLIP = 3;

  private Suggestions() {}

  /**
   * Asks about the choice that is fewest typing slips away, unless all are far. Ties go to the
   * first, and an option's dashes do not count.
   */
  public static Optional<String> of(String typed, Iterable<String> choices) {
    String word = stem(typed);
    Optional<String> closest = Optional.empty();
    int fewestSlips = word.length() / LETTERS_A_SLIP + 1;
    for (String choice : choices) {
      String name = stem(choice);
      boolean shortened = word.length() >= LETTERS_A_SLIP && name.startsWith(word);
      int slips = Math.min(editDistance(word, name), shortened ? 1 : Integer.MAX_VALUE);
      if (slips < fewestSlips) {
        fewestSlips = slips;
        closest = Optional.of("did you mean '" + choice + "'?");
      }
    }
    return closest;
  }

  private static String stem(String word) {
    return word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
  }

  /** Counts the letters that are added, dropped, changed, or swapped with their neighbours. */
  private static int editDistance(String from, String to) {
    int[][] distances = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          distances[i][j] = i + j;
          continue;
        }
        int best = distances[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(distances[i - 1][j], distances[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && from.charAt(i - 1) == to.charAt(j - 2)
                && from.charAt(i - 2) == to.charAt(j - 1);
        distances[i][j] = swapped ? Math.min(best, distances[i - 2][j - 2] + 1) : best;
      }
    }
    return distances[from.length()][to.length()];
  }
}
