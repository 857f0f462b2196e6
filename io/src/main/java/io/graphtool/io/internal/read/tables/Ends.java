package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.read.tables.ColumnNames.Twins;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Two columns that may hold the ends of the edges. Every pair that the names or the values suggest
 * is a candidate, and the one with the best evidence is taken.
 */
record Ends(int source, int target, Evidence evidence) {
  /** What speaks for a pair, from the weakest to the strongest. */
  enum Evidence {
    /** They are the first two. */
    POSITION,
    /** The same words occur in both. */
    SHARED_VALUES,
    /** As in foo1 and foo2. */
    TWINS,
    /** They are the first two, and the same words occur in both. */
    POSITION_AND_VALUES,
    /** Names of ends that may mean something else: start and end, or source far from dest. */
    LOOSE_NAMES,
    /** Twins that are the first two. */
    LEADING_TWINS,
    /** As in from_stop and to_stop. */
    DIRECTED_TWINS,
    /** As in id_l and id_r, or gene1 and gene2. */
    IDENTIFIERS,
    /** As in start_station_id and end_station_id, or PLINK's IID1 and IID2 beside FID1 and FID2. */
    BEST_IDENTIFIERS,
    /** As in src and dst, or u and v. */
    NAMES,
    /** The words source and target, or from and to. */
    USUAL_NAMES
  }

  /** Without names to go by, ends further right than this are not looked for. */
  private static final int MAX_COMPARED_COLUMNS = 8;

  /** Returns whether the header says that these are ends. */
  boolean areNamed() {
    return evidence.compareTo(Evidence.LOOSE_NAMES) >= 0 && evidence != Evidence.LEADING_TWINS;
  }

  /** Returns all pairs that have the best evidence. A table without a header has an empty one. */
  static List<Ends> best(List<String> header, List<Row> body) {
    boolean skipsFirst =
        header.isEmpty()
            ? Row.usualWidth(body) > 2 && body.get(0).cell(0).isEmpty()
            : ColumnNames.isIndex(header.get(0));
    int first = skipsFirst ? 1 : 0;
    first += ColumnNames.indexOf(header, "weight") == first ? 1 : 0;
    List<Ends> candidates = new ArrayList<>();
    addByName(header, first, body, candidates);
    if (candidates.isEmpty() || !best(candidates).get(0).areNamed()) {
      addByValues(first, body, candidates);
    }
    return best(candidates);
  }

  private static List<Ends> best(List<Ends> candidates) {
    List<Ends> best = new ArrayList<>();
    for (Ends ends : candidates) {
      int order = best.isEmpty() ? 1 : ends.evidence.compareTo(best.get(0).evidence);
      if (order > 0) {
        best.clear();
      }
      if (order >= 0 && !ends.isAmong(best)) {
        best.add(ends);
      }
    }
    return best;
  }

  private boolean isAmong(List<Ends> others) {
    for (Ends other : others) {
      if (other.source == source && other.target == target) {
        return true;
      }
    }
    return false;
  }

  private static void addByName(List<String> header, int first, List<Row> body, List<Ends> into) {
    int source = ColumnNames.source(header);
    int target = ColumnNames.target(header);
    if (source != ColumnNames.NONE && target != ColumnNames.NONE) {
      String from = ColumnNames.core(header.get(source));
      String to = ColumnNames.core(header.get(target));
      if (from.equals("source") ? to.equals("target") : from.equals("from") && to.equals("to")) {
        into.add(new Ends(source, target, Evidence.USUAL_NAMES));
        return;
      }
      boolean plain = target == source + 1 && ColumnNames.areSourceAndTarget(from, to);
      into.add(new Ends(source, target, plain ? Evidence.NAMES : Evidence.LOOSE_NAMES));
    }
    for (Twins twins : ColumnNames.twins(header)) {
      boolean measured =
          ColumnNames.isMeasure(twins.stem())
              || Row.hasFractions(body, twins.first())
              || Row.hasFractions(body, twins.second());
      boolean point = twins.stem().isEmpty() && twins.side().equals("x") && twins.first() != first;
      if (!measured && !(point && Row.isNumeric(body, twins.first()))) {
        into.add(new Ends(twins.first(), twins.second(), evidenceOf(twins, first)));
      }
    }
  }

  private static Evidence evidenceOf(Twins twins, int first) {
    boolean directed = twins.side().length() > 1;
    if (twins.stem().isEmpty() && twins.side().equals("start")) {
      return Evidence.LOOSE_NAMES;
    } else if (twins.stem().isEmpty() && (directed || twins.side().equals("u"))) {
      return Evidence.NAMES;
    } else if (ColumnNames.isIdentifier(twins.stem())) {
      return directed || twins.stem().equals("iid")
          ? Evidence.BEST_IDENTIFIERS
          : Evidence.IDENTIFIERS;
    } else if (directed) {
      return Evidence.DIRECTED_TWINS;
    }
    return twins.first() == first && twins.second() == first + 1
        ? Evidence.LEADING_TWINS
        : Evidence.TWINS;
  }

  /** Only words count, as small weights and numbered vertices share values by chance. */
  private static void addByValues(int first, List<Row> body, List<Ends> into) {
    into.add(new Ends(first, first + 1, Evidence.POSITION));
    int width = Math.min(Row.usualWidth(body), MAX_COMPARED_COLUMNS);
    List<Set<String>> words = new ArrayList<>();
    for (int column = 0; width > first + 2 && column < width; column++) {
      words.add(Row.isNumeric(body, column) ? Set.of() : Row.values(body, column));
    }
    for (int source = first; source < words.size(); source++) {
      for (int target = source + 1; target < words.size(); target++) {
        Set<String> shared = new HashSet<>(words.get(source));
        shared.retainAll(words.get(target));
        if (source == first && target == first + 1 && !shared.isEmpty()) {
          into.add(new Ends(source, target, Evidence.POSITION_AND_VALUES));
        } else if (!shared.isEmpty()
            && isVaried(words.get(source))
            && isVaried(words.get(target))) {
          into.add(new Ends(source, target, Evidence.SHARED_VALUES));
        }
      }
    }
  }

  /** Two columns of yes and no share their values too. */
  private static boolean isVaried(Set<String> values) {
    return values.size() > 2;
  }
}
