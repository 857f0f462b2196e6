package io.graphtool.io.internal.read.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What people and programs call the columns of an edge table. */
final class ColumnNames {
  static final int NONE = -1;

  /** In order of preference, as "start" may also be a time. */
  private static final List<String> SOURCES =
      List.of("source", "from", "src", "origin", "orig", "sender", "parent", "start");

  private static final List<String> TARGETS =
      List.of(
          "target",
          "to",
          "dst",
          "dest",
          "destination",
          "tgt",
          "trg",
          "receiver",
          "recipient",
          "child",
          "end");

  private static final List<String> FILLERS = List.of("node", "vertex", "name", "id");
  private static final int MAX_TITLE_ROWS = 10;

  private ColumnNames() {}

  /** Returns the first row that names both ends, if only narrower rows precede it. */
  static int findHeader(List<Row> rows) {
    for (int index = 0; index < Math.min(rows.size(), MAX_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      if (namesBothEnds(row.cells()) && !row.hasAnyNumber()) {
        for (Row above : rows.subList(0, index)) {
          if (above.filledCount() == row.filledCount() && row.width() == 2) {
            return NONE; // A list of words, two of which happen to be "from" and "to".
          }
        }
        return index;
      }
    }
    return NONE;
  }

  static boolean namesBothEnds(List<String> header) {
    return source(header) != NONE && target(header) != NONE;
  }

  static int source(List<String> header) {
    return find(header, SOURCES);
  }

  static int target(List<String> header) {
    return find(header, TARGETS);
  }

  private static int find(List<String> header, List<String> synonyms) {
    List<String> cores = new ArrayList<>();
    for (String name : header) {
      cores.add(core(name));
    }
    for (String synonym : synonyms) {
      if (cores.contains(synonym)) {
        return cores.indexOf(synonym);
      }
    }
    for (int column = 0; column < header.size(); column++) {
      if (hasPrefix(header.get(column), synonyms)) {
        return column;
      }
    }
    return NONE;
  }

  private static boolean hasPrefix(String name, List<String> synonyms) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith(synonyms.get(0) + "_") || lower.startsWith(synonyms.get(1) + "_");
  }

  /** Returns whether the source is only the first of several such as from_lat and from_city. */
  static boolean hasRivalSources(List<String> header) {
    int rivals = 0;
    for (String name : header) {
      if (SOURCES.contains(core(name))) {
        return false;
      }
      rivals += hasPrefix(name, SOURCES) ? 1 : 0;
    }
    return rivals > 1;
  }

  /**
   * Returns the first of two neighbouring columns that are likelier ends than those that {@link
   * #source} and {@link #target} find, or {@link #NONE}. A column "source" may say where a fact
   * came from, and "start" and "end" may be times.
   */
  static int likelierPair(List<String> header) {
    int source = source(header);
    int target = target(header);
    String from = core(header.get(source));
    String to = core(header.get(target));
    for (int column = 0; from.equals("start") && column + 1 < source; column++) {
      String one = header.get(column);
      String next = header.get(column + 1);
      if (arePair(one, next) || areNamedAlike(one, next)) {
        return column;
      }
    }
    boolean partners =
        (from.equals("source") && to.equals("target")) || (from.equals("from") && to.equals("to"));
    boolean onlyPrefixes = !SOURCES.contains(from) && !TARGETS.contains(to);
    if (partners || onlyPrefixes || target == source + 1) {
      return NONE;
    }
    if (target > 0 && areNamedAlike(header.get(target - 1), header.get(target))) {
      return target - 1;
    }
    return source + 1 < header.size() && areNamedAlike(header.get(source), header.get(source + 1))
        ? source
        : NONE;
  }

  private static boolean areNamedAlike(String source, String target) {
    boolean oneIsTime = core(source).equals("start") != core(target).equals("end");
    return (SOURCES.contains(core(source)) && TARGETS.contains(core(target)) && !oneIsTime)
        || (hasPrefix(source, SOURCES) && hasPrefix(target, TARGETS));
  }

  /** Returns whether two neighbouring columns are named as the ends of an undirected edge are. */
  static boolean arePair(String first, String second) {
    return (first.equalsIgnoreCase("u") && second.equalsIgnoreCase("v"))
        || (first.equals("V1") && second.equals("V2"))
        || !twinStem(first, second).isEmpty();
  }

  /** Turns {@code FromNodeId} and {@code :START_ID} into {@code from} and {@code start}. */
  private static String core(String name) {
    String core = letters(name);
    for (String filler : FILLERS) {
      core = core.replace(filler, "");
    }
    return core;
  }

  /** Returns a name in lower case, without punctuation and blanks. */
  static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      if (Character.isLetterOrDigit(name.charAt(at))) {
        letters.append(Character.toLowerCase(name.charAt(at)));
      }
    }
    return letters.toString();
  }

  /** Returns the column of exactly this name, or else of this name in any letter case. */
  static int indexOf(List<String> header, String name) {
    int column = header.indexOf(name);
    for (int other = 0; column == NONE && other < header.size(); other++) {
      column = header.get(other).strip().equalsIgnoreCase(name) ? other : NONE;
    }
    return column;
  }

  /** Returns the stem of names such as {@code gene1} and {@code gene2}, or an empty text. */
  static String twinStem(String first, String second) {
    String one = letters(first);
    String two = letters(second);
    if (one.length() < 3 || one.length() != two.length()) {
      return "";
    }
    String stem = one.substring(0, one.length() - 1);
    boolean numbered = one.equals(stem + "1") && two.equals(stem + "2");
    return numbered || (one.equals(stem + "a") && two.equals(stem + "b")) ? stem : "";
  }
}
