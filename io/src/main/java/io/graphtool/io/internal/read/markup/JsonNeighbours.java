package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.Map;

/** Reads the forms of JSON in which each vertex lists its neighbours. */
final class JsonNeighbours {
  /** The members in which a node lists where its edges lead. */
  private static final String[] LIST_KEYS = {
    "children",
    "neighbors",
    "neighbours",
    "successors",
    "targets",
    "imports",
    "dependencies",
    "deps",
    "dependsOn",
    "depends_on",
    "requires",
    "links",
    "edges"
  };

  private final JsonGraph graph;

  JsonNeighbours(JsonGraph graph) {
    this.graph = graph;
  }

  /**
   * Reads {@code {"a": ["b"]}}, {@code {"a": {"b": 2}}} and {@code {"a": {"b": {"weight": 2}}}}.
   */
  void readByName(JsonValue lists) {
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      graph.mention(lists.keys().get(vertex), lists.item(vertex).line());
    }
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      readList(lists.keys().get(vertex), lists.item(vertex));
    }
  }

  /** Reads {@code [[1, 2], [2], []]}. */
  void readByPosition(JsonValue lists) {
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      graph.mention(Integer.toString(vertex), lists.line());
    }
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      readList(Integer.toString(vertex), lists.item(vertex));
    }
  }

  /** Reads NetworkX's {@code adjacency_data}, in which both ends list an undirected edge. */
  void readBesideNodes(JsonValue lists) {
    NameTable nodes = graph.nodes();
    if (lists.size() != nodes.vertexCount()) {
      throw new BadInput(
              nodes.vertexCount() + " nodes have " + lists.size() + " lists of neighbours",
              "give each node one")
          .at(lists.line());
    }
    for (int vertex = 0; vertex < lists.size(); vertex++) {
      for (JsonValue neighbour : lists.item(vertex).items()) {
        int other = nodes.vertexOf(neighbour.member("id").spelled());
        if (!graph.isUndirected() || other < 0 || other >= vertex) {
          readNeighbour(nodes.nameOf(vertex), neighbour);
        }
      }
    }
  }

  /** Returns whether an object is a node with a list of its neighbours, or the root of a tree. */
  static boolean isNodeWithList(JsonValue node) {
    return node.member(LIST_KEYS).isArray() && JsonRecord.removeId(ownAttributes(node)) != null;
  }

  /** Reads such a node, and any that nest within it. */
  void readNode(JsonValue node) {
    String id = JsonRecord.removeId(ownAttributes(node));
    if (id == null) {
      throw new BadInput("the node has no id or name", "give it one").at(node.line());
    }
    graph.mention(id, node.line());
    readList(id, node.member(LIST_KEYS));
  }

  private void readList(String source, JsonValue list) {
    for (int index = 0; index < list.size(); index++) {
      JsonValue item = list.item(index);
      if (list.isArray()) {
        readNeighbour(source, item);
      } else if (isByKey(item)) {
        for (JsonValue parallel : item.items()) {
          graph.addEdge(source, list.keys().get(index), parallel);
        }
      } else if (!item.isNull()) {
        graph.addEdge(source, list.keys().get(index), item);
      }
    }
  }

  /** In a multigraph of NetworkX, a neighbour has its edges by number: {@code {"0": {...}}}. */
  private static boolean isByKey(JsonValue edges) {
    return edges.isObject()
        && edges.size() > 0
        && edges.all(JsonValue::isObject)
        && Sample.areWholeNumbers(edges.keys());
  }

  /** Reads {@code "b"}, {@code ["b", 2]} or {@code {"id": "b", "weight": 2}}. */
  private void readNeighbour(String source, JsonValue neighbour) {
    if (neighbour.isScalar() && !neighbour.isNull()) {
      graph.addEdge(source, neighbour.text(), Map.of(), neighbour.line());
      return;
    }
    if (neighbour.isArray() && neighbour.size() == 2) {
      graph.addEdge(source, neighbour.item(0).spelled(), neighbour.item(1));
      return;
    }
    Map<String, String> attributes = ownAttributes(neighbour);
    String target = null;
    for (String key : new String[] {"target", "to", "node"}) {
      target = target != null ? target : Attributes.remove(attributes, key);
    }
    target = target != null ? target : JsonRecord.removeId(attributes);
    if (target == null) {
      throw new BadInput(
              "a neighbour of " + BadInput.quote(source) + " has no id or name", "give it one")
          .at(neighbour.line());
    }
    graph.addEdge(source, target, attributes, neighbour.line());
    readList(target, neighbour.member("children"));
  }

  /** Leaves out the list, as spelling a whole subtree at each level would take quadratic time. */
  private static Map<String, String> ownAttributes(JsonValue node) {
    return JsonRecord.attributesOf(node.without(node.member(LIST_KEYS)));
  }
}
