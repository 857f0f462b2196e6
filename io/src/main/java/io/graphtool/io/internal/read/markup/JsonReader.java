package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.Columns;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.TableStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON and JSON Lines. The node-link form, as NetworkX, D3, Cytoscape and JGF write it, is
 * taken a node or an edge at a time. Other members are held until a list of edges turns up; if none
 * does, {@link JsonShapes} finds out what they are.
 */
public final class JsonReader {
  private final Reading reading;
  private final JsonCursor json;
  private final JsonGraph graph;
  private final JsonEdges edges;
  private boolean hasEdges;

  private JsonReader(Reading reading) {
    this.reading = reading;
    this.json = new JsonCursor(reading);
    this.graph = new JsonGraph(reading);
    this.edges = new JsonEdges(reading, graph);
  }

  /** Reads the graph, unless the file holds a table, which is returned for the readers of those. */
  public static @Nullable TableStream read(Reading reading) {
    JsonReader reader = new JsonReader(reading);
    try {
      return reader.readFile();
    } catch (BadInput bad) {
      throw bad.at(reader.json.line());
    }
  }

  private @Nullable JsonTable readFile() {
    if (!json.nextItem()) {
      throw new BadInput("the file ends before the graph does", BadInput.FETCH_AGAIN);
    }
    JsonList list = new JsonList(reading, graph);
    if (json.atArray()) {
      JsonValue scalars = readArray(list::add);
      if (scalars.size() > 0) {
        return readLines(scalars, list);
      }
      expectEnd();
      return list.finish();
    }
    JsonValue root = json.atObject() ? readGraph() : json.read();
    if (!hasEdges) {
      readEdgesOfAnotherName(root);
    }
    if (hasEdges) {
      expectEnd();
      reading.describe("shape", "nodes and edges");
      readGraphvizNodes(root);
      warnOfUnreadNodes(root);
      graph.finish();
      return null;
    }
    if (json.nextItem()) {
      list.add(root);
      return readLines(json.read(), list);
    }
    try {
      return new JsonShapes(reading, graph).read(root);
    } catch (BadInput bad) {
      throw bad.at(root.line());
    }
  }

  /**
   * Takes a list such as {@code relationships} or {@code arcs}, if it is the only one with ends.
   */
  private void readEdgesOfAnotherName(JsonValue root) {
    JsonValue data = root.member("data"); // That is a data frame, which may need a table's rules.
    List<JsonValue> lists =
        root.without(data).items().stream()
            .filter(list -> list.isArray() && Columns.namedEnds(list.item(0).keys()) != null)
            .toList();
    if (lists.size() == 1) {
      lists.get(0).items().forEach(edges::add);
      hasEdges = true;
      readHeldNodesAndEdges(root);
    }
  }

  /** Graphviz lists its subgraphs and then its nodes as {@code objects}. */
  private void readGraphvizNodes(JsonValue root) {
    List<JsonValue> objects = root.member("objects").items();
    long subgraphs = Sample.wholeNumber(root.member("_subgraph_cnt").text());
    if (subgraphs >= 0 && subgraphs <= objects.size()) {
      graph.matchByPositionFrom((int) subgraphs);
      objects.subList((int) subgraphs, objects.size()).forEach(graph::addNode);
    }
  }

  private void warnOfUnreadNodes(JsonValue root) {
    for (int index = 0; !graph.listsNodes() && index < root.size(); index++) {
      JsonValue first = root.item(index).item(0);
      if (root.item(index).isArray()
          && !first.member("id", "key", "name").isNull()
          && Columns.namedEnds(first.keys()) == null) {
        reading.warn(
            first.line(),
            "the list "
                + BadInput.quote(root.keys().get(index))
                + " is not read, so a vertex without edges is left out",
            "call it nodes if it holds the vertices");
        return;
      }
    }
  }

  private @Nullable JsonTable readLines(JsonValue current, JsonList list) {
    list.add(current);
    while (json.nextItem()) {
      list.add(json.read());
    }
    return list.finish();
  }

  private void expectEnd() {
    if (json.nextItem()) {
      throw new BadInput("more JSON follows the graph", "keep one graph in a file");
    }
  }

  /** Reads the nodes and edges of an object, and returns its other members. */
  private JsonValue readGraph() {
    long line = json.line();
    List<String> keys = new ArrayList<>();
    List<JsonValue> others = new ArrayList<>();
    while (json.nextMember()) {
      keys.add(json.key());
      others.add(readMember(json.key().toLowerCase(Locale.ROOT)));
    }
    JsonValue rest = new JsonValue(JsonValue.Kind.OBJECT, "", keys, others, line);
    graph.readDirection(rest.member("options"));
    graph.readDirection(rest);
    readHeldNodesAndEdges(rest);
    return rest;
  }

  /** Returns what is left of a member once any nodes and edges have been taken from it. */
  private JsonValue readMember(String key) {
    switch (json.atArray() ? "[" + key : json.atObject() ? "{" + key : "") {
      case "[nodes", "[vertices" -> {
        return readArray(graph::addNode);
      }
      case "[edges", "[links" -> {
        return readEdges(edges::add);
      }
      case "[elements" -> {
        return readEdges(new JsonList(reading, graph)::addElement);
      }
      case "[graphs" -> {
        return readFirstGraph();
      }
      case "{graph", "{elements" -> {
        return readGraph();
      }
      case "{data", "{network", "{result" -> {
        return hasEdges ? skip() : readGraph();
      }
      case "[hyperedges" -> {
        return readArray(
            hyperedge -> {
              throw new BadInput("the graph has hyperedges", "replace them by edges");
            });
      }
      case "", "[objects", "{options", "{nodes", "{vertices" -> {
        return json.read();
      }
      default -> {
        return hasEdges ? skip() : json.read();
      }
    }
  }

  private JsonValue skip() {
    json.skip();
    return JsonValue.ABSENT;
  }

  private JsonValue readEdges(Consumer<JsonValue> sink) {
    return readArray(
        edge -> {
          hasEdges = true;
          sink.accept(edge);
        });
  }

  /**
   * Passes on the items of an array, unless it starts with a scalar: then it is returned, as it may
   * be the neighbours of a vertex that happens to be called "nodes" or "links".
   */
  private JsonValue readArray(Consumer<JsonValue> sink) {
    List<JsonValue> scalars = new ArrayList<>();
    for (boolean first = true; json.nextItem(); first = false) {
      JsonValue item = json.read();
      if (first ? item.isScalar() : !scalars.isEmpty()) {
        scalars.add(item);
      } else {
        sink.accept(item);
      }
    }
    return JsonValue.array(scalars);
  }

  private JsonValue readFirstGraph() {
    List<JsonValue> rest = new ArrayList<>();
    int graphCount = 0;
    while (json.nextItem()) {
      graphCount += json.atObject() ? 1 : 0;
      rest.add(
          !json.atObject() ? json.read() : graphCount == 1 && !hasEdges ? readGraph() : skip());
    }
    if (graphCount > 1) {
      reading.warn(0, "only the first of " + graphCount + " graphs is read");
    }
    return JsonValue.array(rest);
  }

  /** Takes nodes that are bare ids, and nodes or edges that are the members of an object. */
  private void readHeldNodesAndEdges(JsonValue rest) {
    JsonValue nodes = rest.member("nodes", "vertices");
    JsonValue links = rest.member("edges", "links");
    boolean byId = links.isObject() && links.size() > 0 && links.all(edges::hasUsualEnds);
    boolean none =
        links.isArray()
            && links.size() == 0
            && (!nodes.isNull() || !rest.all(JsonValue::isArray) || rest.size() == 1);
    if (byId) {
      links.items().forEach(edges::add);
    }
    hasEdges |= byId || none;
    if (!hasEdges || nodes.isScalar()) {
      return;
    }
    graph.expectNodes();
    for (int node = 0; node < nodes.size(); node++) {
      if (nodes.isObject()) {
        graph.addNode(nodes.keys().get(node), nodes.item(node));
      } else {
        graph.addNode(nodes.item(node));
      }
    }
  }
}
