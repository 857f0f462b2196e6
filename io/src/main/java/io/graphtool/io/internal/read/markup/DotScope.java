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
  /** What {@code node [...]} or {@code edge [...]} has set so far, here or further out. */
  static final class Defaults {
    private final Map<String, String> own = new LinkedHashMap<>();
    private Map<String, String> all = Map.of();

    /** Returns the attributes in a map that never changes. */
    Map<String, String> get() {
      return all;
    }

    void add(Map<String, String> attributes) {
      own.putAll(attributes);
      all = overlay(all, attributes);
    }

    private void inherit(Defaults outer) {
      all = overlay(outer.all, own);
    }
  }

  final int depth;
  final Defaults nodeDefaults = new Defaults();
  final Defaults edgeDefaults = new Defaults();

  private final IntSet members = new IntLinkedOpenHashSet(0);
  private final Map<String, DotScope> subgraphs = new HashMap<>();

  DotScope(int depth) {
    this.depth = depth;
  }

  /** Opens the subgraph of this name, or a new one that has none. */
  DotScope open(@Nullable String name) {
    DotScope subgraph =
        name == null
            ? new DotScope(depth + 1)
            : subgraphs.computeIfAbsent(name, unused -> new DotScope(depth + 1));
    subgraph.nodeDefaults.inherit(nodeDefaults);
    subgraph.edgeDefaults.inherit(edgeDefaults);
    return subgraph;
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
    if (above.isEmpty() || below.isEmpty()) {
      return above.isEmpty() ? below : above;
    }
    Map<String, String> both = new LinkedHashMap<>(below);
    both.putAll(above);
    return both;
  }
}
