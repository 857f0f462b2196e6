package io.graphtool.io.internal.read.markup;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The attributes that GraphML or GEXF declares for its nodes, or for its edges. */
final class DeclaredAttributes {
  private final Map<String, String> namesById = new HashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();

  /** The name and the default are empty if the file gives none. */
  void add(String id, String name, String defaultValue) {
    namesById.put(id, name.isEmpty() ? id : name);
    if (!defaultValue.isEmpty()) {
      defaults.put(nameOf(id), defaultValue);
    }
  }

  boolean has(String id) {
    return namesById.containsKey(id);
  }

  /** An attribute that was never declared is called by its id. */
  String nameOf(String id) {
    return namesById.getOrDefault(id, id);
  }

  /** Returns a new map of the defaults, for a node's or an edge's own values to go into. */
  Map<String, String> defaults() {
    return new LinkedHashMap<>(defaults);
  }
}
