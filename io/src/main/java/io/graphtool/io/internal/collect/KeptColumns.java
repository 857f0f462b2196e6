package io.graphtool.io.internal.collect;

import static io.graphtool.io.Remedy.Option.KEPT_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns or attributes that a file has for its edges, or for its vertices, and which of them
 * the user keeps. Each kept one has a place in a row of cells. Not thread-safe.
 */
final class KeptColumns {
  static final int DROPPED = -1;

  /** Every output has these, under these names. */
  private static final Set<String> ALWAYS_WRITTEN = Set.of("source", "target", "weight");

  private final Settings settings;
  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final List<String> kept = new ArrayList<>();
  private final List<String> dropped = new ArrayList<>();
  private final Set<String> found = new HashSet<>();

  KeptColumns(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns the place of a column, or {@link #DROPPED}.
   *
   * @param number what the user may call it instead, or an empty text
   * @param inGraph whether the graph itself holds it, so that it is kept only if it is named
   */
  int placeOf(String name, String number, boolean inGraph) {
    Integer known = places.get(name);
    if (known != null) {
      return known;
    }
    boolean named = false;
    for (String wanted : settings.keptColumns) {
      if (wanted.equalsIgnoreCase(name) || (!number.isEmpty() && wanted.equals(number))) {
        found.add(wanted);
        named = true;
      }
    }
    boolean keep =
        inGraph
            ? named && !ALWAYS_WRITTEN.contains(name.toLowerCase(Locale.ROOT))
            : named || settings.keepsAllColumns;
    if (keep && kept.size() == Limits.KEPT_COLUMNS) {
      throw new BadInput(
          "there are more columns to keep than the limit of " + Limits.KEPT_COLUMNS,
          "name those that you need with {}",
          Remedy.of(KEPT_COLUMNS));
    }
    if (keep) {
      places.put(name, kept.size());
      kept.add(name);
      return kept.size() - 1;
    }
    if (places.size() < Limits.COLUMNS) {
      places.put(name, DROPPED);
      if (!inGraph) {
        dropped.add(name);
      }
    }
    return DROPPED;
  }

  /** Returns a row with the kept ones of some attributes added; it is null while it has none. */
  @Nullable String @Nullable [] addTo(
      @Nullable String @Nullable [] row, Map<String, String> attributes, Set<String> inGraph) {
    @Nullable String[] cells = row;
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      Integer known = places.get(name);
      int place =
          known != null
              ? known
              : placeOf(name, "", inGraph.contains(name.toLowerCase(Locale.ROOT)));
      if (place != DROPPED) {
        cells = cells == null ? new String[kept.size()] : cells;
        cells = place < cells.length ? cells : Arrays.copyOf(cells, kept.size());
        cells[place] = attribute.getValue();
      }
    }
    return cells;
  }

  /** Returns whether a column answers to what the user has named. */
  boolean has(String wanted) {
    return found.contains(wanted);
  }

  List<String> kept() {
    return kept;
  }

  List<String> dropped() {
    return dropped;
  }
}
