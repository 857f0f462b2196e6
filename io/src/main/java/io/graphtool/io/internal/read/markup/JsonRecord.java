package io.graphtool.io.internal.read.markup;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Flattens a node or an edge of JSON into named texts. */
final class JsonRecord {
  /** The members in which Cytoscape, graphology, JGF, Neo4j and others wrap the attributes. */
  private static final Set<String> WRAPPERS =
      Set.of("data", "attributes", "attrs", "metadata", "properties");

  private JsonRecord() {}

  /**
   * Returns the members of an object. Those in a wrapper count as its own, unless it has one of the
   * name, and those of any other object within it get a prefix, as in {@code stats.km}.
   */
  static Map<String, String> attributesOf(JsonValue object) {
    Map<String, String> attributes = new LinkedHashMap<>();
    flatten(object, "", attributes);
    return attributes;
  }

  private static void flatten(JsonValue object, String prefix, Map<String, String> into) {
    for (int index = 0; index < object.keys().size(); index++) {
      JsonValue value = object.item(index);
      if (!value.isObject() && !value.isNull()) {
        String key = object.keys().get(index);
        into.putIfAbsent(prefix.isEmpty() ? key : prefix + key, value.spelled());
      }
    }
    for (int index = 0; index < object.keys().size(); index++) {
      String key = object.keys().get(index);
      if (object.item(index).isObject()) {
        boolean wrapper = WRAPPERS.contains(key);
        flatten(object.item(index), wrapper ? prefix : Attributes.prefixOf(prefix + key), into);
      }
    }
  }

  /** Takes out what a node is called, if anything. */
  static @Nullable String removeId(Map<String, String> node) {
    for (String key : new String[] {"id", "key", "name"}) {
      String id = Attributes.remove(node, key);
      if (id != null) {
        return id;
      }
    }
    // Maven's dependency tree has no single member for it.
    return node.containsKey("groupId") && node.containsKey("artifactId")
        ? node.get("groupId")
            + ":"
            + node.get("artifactId")
            + ":"
            + node.getOrDefault("version", "")
        : null;
  }

  /** Takes out an end of an edge, which D3 and Neo4j may spell as the whole node. */
  static @Nullable String removeEnd(Map<String, String> edge, String key) {
    String end = Attributes.remove(edge, key);
    if (end != null) {
      return end;
    }
    String prefix = Attributes.prefixOf(key);
    Map<String, String> node = new LinkedHashMap<>();
    edge.forEach(
        (name, value) -> {
          if (name.startsWith(prefix)) {
            node.put(name.substring(prefix.length()), value);
          }
        });
    edge.keySet().removeIf(name -> name.startsWith(prefix));
    return removeId(node);
  }
}
