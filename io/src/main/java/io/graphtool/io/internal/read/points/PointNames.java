package io.graphtool.io.internal.read.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What people and programs call the columns of a table of points. */
final class PointNames {
  private static final Set<String> LATITUDES = Set.of("lat", "latitude");
  private static final Set<String> LONGITUDES = Set.of("lon", "lng", "long", "longitude");
  private static final Set<String> KEYS = Set.of("id", "name", "uuid");
  private static final Set<String> WHOLE_KEYS = Set.of("node", "vertex", "key");
  private static final Set<String> INDICES = Set.of("index", "idx", "row", "rownames", "level0");
  private static final Set<String> CLASSES =
      Set.of("label", "labels", "class", "target", "cluster", "category", "group", "species");

  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grandtotal", "sum", "mean", "average");

  private PointNames() {}

  /** As pandas and R write the column that numbers the rows, and pandas names it when it reads. */
  static boolean isIndex(String name) {
    return name.isEmpty() || name.startsWith("Unnamed") || INDICES.contains(joined(name));
  }

  /** Whole words count, so {@code siteID} and {@code id_station} identify, and "acid" does not. */
  static boolean isKey(String name) {
    List<String> words = words(name);
    return WHOLE_KEYS.contains(joined(name))
        || (!words.isEmpty()
            && (KEYS.contains(words.get(words.size() - 1)) || words.get(0).equals("id")));
  }

  /** Returns whether a row's name is what a spreadsheet has below its data. */
  static boolean isSummary(String name) {
    return SUMMARIES.contains(joined(name));
  }

  static boolean isClass(String name) {
    return CLASSES.contains(joined(name));
  }

  static boolean isLatitude(String name) {
    return !Collections.disjoint(words(name), LATITUDES);
  }

  static boolean isLongitude(String name) {
    return !Collections.disjoint(words(name), LONGITUDES);
  }

  static boolean isAcross(String name) {
    return name.equalsIgnoreCase("x") || isLongitude(name);
  }

  static boolean isUp(String name) {
    return name.equalsIgnoreCase("y") || isLatitude(name);
  }

  private static String joined(String name) {
    return String.join("", words(name));
  }

  /** Splits at punctuation, and where a capital follows a small letter. Returns lower case. */
  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= name.length(); at++) {
      char letter = at < name.length() ? name.charAt(at) : ' ';
      boolean capital =
          at > 0 && Character.isUpperCase(letter) && Character.isLowerCase(name.charAt(at - 1));
      if ((capital || !Character.isLetterOrDigit(letter)) && word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (Character.isLetterOrDigit(letter)) {
        word.append(Character.toLowerCase(letter));
      }
    }
    return words;
  }
}
