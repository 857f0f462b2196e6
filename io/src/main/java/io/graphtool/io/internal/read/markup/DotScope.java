package io.graphtool.io.internal.read.markup;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph or a subgraph of DOT. As in Graphviz, the name of a subgraph holds only within its
 * parent, and a subgraph that is opened again still has its vertices and its defaults.
 */
final class DotScope {
  final int depth;

  private final IntSet members = new IntLinkedOpenHashSet(0);
  private final Map<String, DotScope> subgraphs = new HashMap<>();
  private final Map<String, String> ownDefaults = new LinkedHashMap<>();
  private Map<String, String> edgeDefaults = Map.of();

  DotScope(int depth) {
    this.depth = depth;
  }

  /** Opens the subgraph of this name, or a new one that has none. */
  DotScope open(@Nullable String name) {
    DotScope subgraph =
        name == null
            ? new DotScope(depth + 1)
            : subgraphs.computeIfAbsent(name, unused -> new DotScope(depth + 1));
    subgraph.edgeDefaults = overlay(edgeDefaults, subgraph.ownDefaults);
    return subgraph;
  }

  /** Returns what {@code edge [...]} has set so far, here or further out. It never changes. */
  Map<String, String> edgeDefaults() {
    return edgeDefaults;
  }

  void addEdgeDefaults(Map<String, String> attributes) {
    ownDefaults.putAll(attributes);
    edgeDefaults = overlay(edgeDefaults, attributes);
  }

  void addMember(int vertex) {
    if (depth > 0) { // The graph itself is never the end of an edge.
      members.add(vertex);
    }
  }

  int[] members() {
    return members.toIntArray();
  }

  /** Returns {@code below} with the attributes of {@code above}, and changes neither. */
  static Map<String, String> overlay(Map<String, String> below, Map<String, String> above) {
    if (above.isEmpty()) {
      return below;
    }
    Map<String, String> both = new LinkedHashMap<>(below);
    both.putAll(above);
    return both;
  }
}
