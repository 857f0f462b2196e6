package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.text.WeightNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What people and programs call the columns of an edge table. */
public final class ColumnNames {
  static final int NONE = -1;

  /** In order of preference, as "start" may also be a time. */
  private static final List<String> SOURCES =
      words("source from src origin orig sender parent start");

  private static final List<String> TARGETS =
      words("target to dst dest destination tgt trg receiver recipient child end");

  /** What two names may differ in, pair by pair, to be those of the two ends of an edge. */
  private static final List<String> SIDES =
      words(
          "1 2 a b l r u v i j x y left right first second source target from to src dst start end"
              + " origin dest origin destination parent child caller callee citing cited head tail"
              + " subject object follower followee follower followed predecessor successor");

  private static final List<String> FILLERS = words("node vertex name id");
  private static final List<String> KEYS = words("id vertex node index edge edgeid");
  private static final List<String> COORDINATES =
      words("x y z lat latitude lon lng long longitude");

  /** Words that are far likelier to head a column than to name a vertex. */
  private static final List<String> HEADINGS =
      words(
          "id name node vertex label type kind relation relationship interaction package module"
              + " dependency dependson requires imports task prerequisite user friend person"
              + " employee manager author gene protein sample item city station neighbor neighbour");

  /** Reports from spreadsheets have a title, a date and a few notes above the header. */
  private static final int MAX_TITLE_ROWS = 10;

  /** Bound the search for twins, in a matrix's header or in a row that is no header at all. */
  private static final int MAX_COLUMNS = 200;

  private static final int MAX_TWIN_LENGTH = 80;

  /** Two columns whose names differ in one part: {@code side} in the first, beside {@code stem}. */
  record Twins(int first, int second, String side, String stem) {}

  private ColumnNames() {}

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** Returns the first row that names both ends, if only narrower rows precede it. */
  static int findHeader(List<Row> rows) {
    for (int index = 0; index < Math.min(rows.size(), MAX_TITLE_ROWS); index++) {
      Row row = rows.get(index);
      if (!row.hasAnyNumber() && namesBothEnds(row.cells())) {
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

  public static boolean namesBothEnds(List<String> header) {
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

  /** Returns whether two cores are surely names of ends, which "start" and "end" are not. */
  static boolean areSourceAndTarget(String source, String target) {
    return SOURCES.contains(source)
        && TARGETS.contains(target)
        && !source.equals("start")
        && !target.equals("end");
  }

  /** Returns all pairs such as gene1 and gene2, id_l and id_r, or start_city and end_city. */
  static List<Twins> twins(List<String> header) {
    List<String> names = new ArrayList<>();
    Map<String, Integer> columns = new HashMap<>();
    for (String name : header.subList(0, Math.min(header.size(), MAX_COLUMNS))) {
      names.add(name.length() > MAX_TWIN_LENGTH ? "" : letters(withoutType(name)));
      columns.putIfAbsent(names.get(names.size() - 1), names.size() - 1);
    }
    List<Twins> twins = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      for (int side = 0; side < SIDES.size(); side += 2) {
        String part = SIDES.get(side);
        for (int at = name.indexOf(part); at >= 0; at = name.indexOf(part, at + 1)) {
          String before = name.substring(0, at);
          String after = name.substring(at + part.length());
          Integer other = columns.get(before + SIDES.get(side + 1) + after);
          if (other != null
              && !SOURCES.contains(before + after)
              && !TARGETS.contains(before + after)) {
            twins.add(new Twins(column, other, part, before + after));
          }
        }
      }
    }
    return twins;
  }

  /** Turns {@code FromNodeId} and {@code :START_ID(Person)} into {@code from} and {@code start}. */
  static String core(String name) {
    String core = letters(withoutType(name));
    for (String filler : FILLERS) {
      core = core.replace(filler, "");
    }
    return core;
  }

  /** Neo4j adds an id space in brackets, or a type after a colon. */
  private static String withoutType(String name) {
    for (String end : List.of(":START_ID", ":END_ID")) {
      if (name.contains(end)) {
        return end;
      }
    }
    int colon = name.lastIndexOf(':');
    boolean typed =
        colon > 0 && words("int long float double string").contains(name.substring(colon + 1));
    return typed ? name.substring(0, colon) : name;
  }

  /** Returns a name in lower case, without punctuation and spaces. */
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
  public static int indexOf(List<String> header, String name) {
    int column = header.indexOf(name);
    for (int other = 0; column == NONE && other < header.size(); other++) {
      column = withoutType(header.get(other).strip()).equalsIgnoreCase(name) ? other : NONE;
    }
    return column;
  }

  /** Returns whether a column numbers the rows, as those do that pandas and R add. */
  static boolean isIndex(String name) {
    return name.isEmpty() || name.startsWith("Unnamed");
  }

  /** Returns whether a column identifies its own row, and so is no end and no weight. */
  static boolean isKey(String name) {
    return KEYS.contains(letters(name));
  }

  static boolean isCoordinate(String name) {
    return COORDINATES.contains(letters(name));
  }

  /** Returns whether a name is that of something which identifies a vertex. */
  static boolean isIdentifier(String name) {
    String letters = letters(name);
    return letters.endsWith("id")
        || letters.startsWith("id")
        || (isHeading(letters) && !WeightNames.isWord(letters));
  }

  /** Returns whether a word is usual at the head of a column, in the singular or the plural. */
  public static boolean isHeading(String name) {
    String word = letters(name);
    String singular = word.endsWith("ies") ? word.substring(0, word.length() - 3) + "y" : word;
    return HEADINGS.contains(singular)
        || WeightNames.isWord(word)
        || (word.endsWith("s") && HEADINGS.contains(word.substring(0, word.length() - 1)));
  }

  /** Returns whether a name is that of a quantity or a moment, and so of no vertex. */
  static boolean isMeasure(String letters) {
    return WeightNames.isWord(letters) || letters.endsWith("time") || letters.endsWith("date");
  }
}
