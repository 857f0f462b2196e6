package io.graphtool.io.internal.read.tables;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A text with rows, taken as a vertex and its neighbours in each row: {@code a b c}, {@code a: b,
 * c}, {@code a -> b c}, {@code a,"b;c"}, or with a relation after the vertex as in SIF. Immutable.
 */
public final class NeighbourLists {
  /** What may stand between a vertex and its list. */
  private static final List<String> MARKS = List.of("-->", "->", "=>", "\u2192", ":");

  private static final String LIST_SEPARATORS = ",;|";

  /** Unless so many first rows have a mark, the others are not searched for one. */
  private static final int ROWS_WITH_A_MARK = 10;

  /** How the rows are written. */
  private enum Syntax {
    /** A mark follows the vertex. */
    MARKED,
    /** The second field is a list. */
    LIST_IN_FIELD,
    /** Each further field is a neighbour. */
    FIELDS,
    /** A relation follows the vertex, and then each field is a neighbour. */
    SIF
  }

  final TextTable text;
  private final Syntax syntax;
  private final String mark;

  /** Whether spaces separate the names in a list. Otherwise they are part of the names. */
  private boolean splitsAtSpaces;

  /** The vertex and the neighbours of each sampled row. */
  private final List<List<String>> lists = new ArrayList<>();

  private final @Nullable Row header;
  private final Fit fit;

  public NeighbourLists(Reading reading, TextTable text) {
    this.text = text;
    GraphFormat stated = reading.settings.format;
    String extension = stated == null ? reading.source.extension() : "";
    boolean sif = stated == GraphFormat.SIF || extension.equals("sif");
    List<String> lines = sif ? List.of() : firstLines();
    mark = findMark(lines);
    if (sif || (stated == null && mark.isEmpty() && hasRelations())) {
      syntax = Syntax.SIF;
    } else if (!mark.isEmpty()) {
      syntax = Syntax.MARKED;
    } else {
      syntax =
          text.separator() != Fields.BLANKS && Row.maxWidth(text.rows()) == 2
              ? Syntax.LIST_IN_FIELD
              : Syntax.FIELDS;
    }
    sample(lines);
    header = hasHeader(reading) ? text.rows().get(0) : null;
    if (header != null) {
      lists.remove(0);
    }
    boolean declared = sif || stated == GraphFormat.ADJACENCY_LIST || extension.equals("adjlist");
    fit = declared ? Fit.CERTAIN : judge();
  }

  public Fit fit() {
    return fit;
  }

  public GraphFormat format() {
    return syntax == Syntax.SIF ? GraphFormat.SIF : GraphFormat.ADJACENCY_LIST;
  }

  @Nullable Row header() {
    return header;
  }

  /** Returns whether a row is a line, with no regard to quotes. */
  boolean isMarked() {
    return syntax == Syntax.MARKED;
  }

  /** Returns the vertex and the neighbours in a line that has a mark, or only a vertex. */
  List<String> namesIn(String line) {
    int at = markIn(line, mark);
    List<String> names = new ArrayList<>();
    names.add(bare(at < 0 ? line : line.substring(0, at)));
    addList(at < 0 ? "" : line.substring(at + mark.length()), names);
    return names;
  }

  /** Returns the vertex and the neighbours in a row's fields. */
  List<String> namesIn(List<String> fields) {
    List<String> names = new ArrayList<>(List.of(fields.get(0)));
    for (int field = syntax == Syntax.SIF ? 2 : 1; field < fields.size(); field++) {
      if (syntax == Syntax.LIST_IN_FIELD) {
        addList(fields.get(field), names);
      } else if (!fields.get(field).isEmpty()) {
        names.add(fields.get(field));
      }
    }
    return names;
  }

  private void addList(String list, List<String> names) {
    String entries = list.strip();
    entries = entries.endsWith(",") ? entries.substring(0, entries.length() - 1) : entries;
    if (entries.length() >= 2
        && "[] {} ()".contains("" + entries.charAt(0) + entries.charAt(entries.length() - 1))) {
      entries = entries.substring(1, entries.length() - 1);
    }
    boolean quoted = false;
    for (int start = 0, at = 0; at <= entries.length(); at++) {
      char letter = at < entries.length() ? entries.charAt(at) : ',';
      quoted = at < entries.length() && quoted != (letter == '"');
      if (!quoted
          && (LIST_SEPARATORS.indexOf(letter) >= 0
              || letter == '\t'
              || (splitsAtSpaces && letter == ' '))) {
        String name = bare(entries.substring(start, at));
        if (!name.isEmpty()) {
          names.add(name);
        }
        start = at + 1;
      }
    }
  }

  private static String bare(String name) {
    String stripped = name.strip();
    int last = stripped.length() - 1;
    boolean quoted =
        last > 0
            && "\"'".indexOf(stripped.charAt(0)) >= 0
            && stripped.charAt(last) == stripped.charAt(0);
    return quoted ? stripped.substring(1, last) : stripped;
  }

  /** A colon within a name, as in a link or in Maven's coordinates, is no mark. */
  private static int markIn(String line, String mark) {
    int at = line.indexOf(mark);
    while (mark.equals(":")
        && at >= 0
        && at + 1 < line.length()
        && !Cursor.isBlank(line.charAt(at + 1))
        && (at == 0 || Sample.wholeNumber(line.substring(0, at)) < 0)) {
      at = line.indexOf(mark, at + 1);
    }
    return at;
  }

  /** Returns the lines of the sampled rows, or none unless one of the first may have a mark. */
  private List<String> firstLines() {
    List<String> lines = new ArrayList<>();
    Cursor in = text.sample().cursor();
    for (Row row : text.rows()) {
      while (in.line + 1 < row.line()) {
        in.skipLine();
      }
      lines.add(in.rest());
      if (lines.size() == ROWS_WITH_A_MARK && findMark(lines).isEmpty()) {
        return List.of();
      }
    }
    return lines;
  }

  /** Returns the mark that each line has, unless it holds just one name; or else an empty text. */
  private static String findMark(List<String> lines) {
    for (String mark : MARKS) {
      int marked = 0;
      boolean others = false;
      for (String line : lines) {
        int at = markIn(line, mark);
        marked += at > 0 ? 1 : 0;
        others |=
            hasAny(
                line.substring(0, at > 0 ? at : line.length()).strip(), at > 0 ? ",;\t" : ",;\t ");
      }
      if (!others && 2 * marked > lines.size()) {
        return mark;
      }
    }
    return "";
  }

  private static boolean hasAny(String text, String letters) {
    for (int at = 0; at < letters.length(); at++) {
      if (text.indexOf(letters.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** In SIF, the second field is one of a few words that are no vertices, and never the last. */
  private boolean hasRelations() {
    List<Row> rows = text.rows();
    if (Row.maxWidth(rows) < 3 || rows.get(0).hasNumber(1)) {
      return false;
    }
    Set<String> relations = Row.values(rows, 1);
    int related = 0;
    boolean ragged = false;
    for (Row row : rows) {
      if (row.width() == 2 || relations.contains(row.cell(0)) || relations.contains(row.cell(2))) {
        return false;
      }
      related += row.width() > 1 ? 1 : 0;
      ragged |= row.width() != rows.get(0).width();
    }
    return ragged
        && 2 * relations.size() <= related
        && relations.size() <= Row.values(rows, 2).size();
  }

  private void sample(List<String> lines) {
    for (int pass = 0; pass < 2; pass++) {
      lists.clear();
      for (int row = 0; row < text.rows().size(); row++) {
        lists.add(isMarked() ? namesIn(lines.get(row)) : namesIn(text.rows().get(row).cells()));
      }
      boolean spacesInNames = false;
      boolean spacesInLists = false;
      for (List<String> list : lists) {
        spacesInNames |= list.get(0).contains(" ") || list.size() > 2;
        spacesInLists |= list.size() == 2 && list.get(1).contains(" ");
      }
      if (splitsAtSpaces
          || spacesInNames
          || !spacesInLists
          || syntax == Syntax.FIELDS
          || syntax == Syntax.SIF) {
        return;
      }
      splitsAtSpaces = true;
    }
  }

  /** A header has words that are usual in one, and that name no vertex below. */
  private boolean hasHeader(Reading reading) {
    if (lists.isEmpty() || reading.settings.header != null) {
      return !lists.isEmpty() && Boolean.TRUE.equals(reading.settings.header);
    }
    List<String> first = lists.get(0);
    boolean usual = false;
    for (String name : isMarked() || first.size() < 2 ? List.<String>of() : first) {
      usual |= ColumnNames.isHeading(name) || ColumnNames.isIdentifier(name);
    }
    for (int row = 1; usual && row < lists.size(); row++) {
      usual = Collections.disjoint(first, lists.get(row));
    }
    return usual;
  }

  /** Returns whether all names are numbers or none is, and none is a weight or a fragment. */
  private boolean hasPlainNames() {
    int numbers = 0;
    int names = 0;
    for (List<String> list : lists) {
      for (String name : list) {
        boolean whole = Sample.wholeNumber(name) >= 0;
        if (name.isEmpty()
            || Directions.isArrow(name)
            || Fields.hasOpenBracket(name)
            || name.contains("->")
            || (!whole && Row.looksLikeNumber(name))
            || name.endsWith(":")
            || name.endsWith("<")
            || name.contains(": ")
            || (isMarked() && hasAny(name, "=[(") && !name.startsWith("("))) {
          return false;
        }
        numbers += whole ? 1 : 0;
        names++;
      }
    }
    return numbers == 0 || numbers == names;
  }

  private Fit judge() {
    Set<String> heads = new HashSet<>();
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    boolean repeats = false;
    for (List<String> list : lists) {
      heads.add(list.get(0));
      repeats |= new HashSet<>(list.subList(1, list.size())).size() < list.size() - 1;
      shortest = Math.min(shortest, list.size() - 1);
      longest = Math.max(longest, list.size() - 1);
    }
    boolean distinct = heads.size() == lists.size();
    boolean mayBeLists = isMarked() || (longest >= 2 && !repeats && (distinct || syntax == Syntax.SIF));
    if (lists.isEmpty() || !mayBeLists || !hasPlainNames()) {
      return Fit.NONE;
    } else if (syntax == Syntax.SIF) {
      return Fit.LIKELY;
    }
    boolean numbers = Sample.wholeNumber(lists.get(0).get(0)) >= 0;
    if (isMarked() && splitsAtSpaces && !mark.equals(":")) {
      // What follows the first neighbour may be a weight, or a note such as jdeps adds.
      return distinct && !(numbers && longest == 2) && shareOfVertices(2) >= 0.5
          ? Fit.LIKELY
          : Fit.NONE;
    }
    return isMarked() ? judgeMarked(shortest, longest) : judgeFields(shortest, longest, numbers);
  }

  private Fit judgeMarked(int shortest, int longest) {
    List<Row> rows = text.rows();
    if (text.separator() == Fields.BLANKS
        && longest == 1
        && !mark.equals(":")
        && Row.maxWidth(rows) == 3
        && Row.usualWidth(rows) == 3) {
      return Fit.NONE; // With one name on each side of an arrow, the rows are edges.
    }
    boolean recur = shareOfVertices(1) > 0;
    if (text.separator() != Fields.BLANKS && shortest == longest) {
      return recur ? Fit.LIKELY : Fit.NONE; // A table whose first column may have colons in it.
    }
    return recur || splitsAtSpaces || Row.maxWidth(rows) <= 2 ? Fit.CERTAIN : Fit.LIKELY;
  }

  private Fit judgeFields(int shortest, int longest, boolean numbers) {
    double share = shareOfVertices(2);
    if (numbers && longest == 2) {
      // The second neighbour may be a weight.
      return share < 1 || shortest == 2 ? Fit.NONE : shortest == 0 ? Fit.LIKELY : Fit.POSSIBLE;
    }
    boolean ragged = false;
    for (int row = 2; syntax == Syntax.FIELDS && row < lists.size(); row++) {
      ragged |= lists.get(row).size() != lists.get(1).size(); // The first row may be counts.
    }
    if (ragged && longest - shortest > 2 && share == 1) {
      return Fit.CERTAIN;
    } else if ((numbers ? share == 1 && (shortest < longest || lists.size() > longest) : share >= 0.5) || (ragged && (numbers || longest - shortest > 2))) {
      return Fit.LIKELY;
    }
    return ragged || syntax == Syntax.LIST_IN_FIELD ? Fit.POSSIBLE : Fit.NONE;
  }

  /**
   * Returns the share of the names from a place in their row on that occur before it in any row.
   */
  private double shareOfVertices(int place) {
    Set<String> known = new HashSet<>();
    for (List<String> list : lists) {
      known.addAll(list.subList(0, Math.min(place, list.size())));
    }
    int later = 0;
    int vertices = 0;
    for (List<String> list : lists) {
      for (String name : list.subList(Math.min(place, list.size()), list.size())) {
        later++;
        vertices += known.contains(name) ? 1 : 0;
      }
    }
    return later == 0 ? 1 : (double) vertices / later;
  }
}
