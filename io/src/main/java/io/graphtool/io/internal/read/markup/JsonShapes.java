package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.Columns;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a JSON object holds that has no list of edges: a data frame, a matrix, a tree, or the
 * neighbours of each vertex. Each method reads the graph, or returns the table that holds it.
 */
final class JsonShapes {
  /** An object with more members than this is no wrapper around a matrix. */
  private static final int MAX_MEMBERS_BESIDE_MATRIX = 50;

  /** A member of such a name, with only scalars beside it, is the graph and no vertex of it. */
  private static final String[] WRAPPER_KEYS = {
    "graph", "network", "data", "result", "adjacency", "edges", "dependencies"
  };

  private final Reading reading;
  private final JsonGraph graph;

  JsonShapes(Reading reading, JsonGraph graph) {
    this.reading = reading;
    this.graph = graph;
  }

  static BadInput noGraph() {
    return new BadInput(
        "the JSON has no list called edges or links, and is no table, matrix or set of neighbour lists",
        "export the graph in node-link form");
  }

  @Nullable JsonTable read(JsonValue root) {
    JsonValue wrapped = root.member(WRAPPER_KEYS);
    if (wrapped.isObject()
        && !wrapped.all(JsonValue::isScalar)
        && root.without(wrapped).all(JsonValue::isScalar)) {
      return read(wrapped);
    }
    JsonValue data = root.member("data");
    JsonValue adjacency = root.member("adjacency");
    if (adjacency.isArrayOf(list -> list.isArrayOf(JsonValue::isObject))
        && graph.nodes().vertexCount() > 0) {
      new JsonNeighbours(graph).readBesideNodes(adjacency);
      return finishGraph();
    }
    if (root.member("columns").isArray() && data.isArrayOf(JsonValue::isArray)) {
      return readSplit(root);
    }
    if (readMatrixMember(root)) {
      return null;
    }
    if (graph.nodes().vertexCount() > 0) {
      throw noGraph();
    }
    JsonList list = new JsonList(reading, graph);
    if (data.size() > 0 && data.isArrayOf(JsonValue::isObject)) {
      data.items().forEach(list::add);
      return list.finish();
    }
    if (root.size() > 0 && root.all(member -> !member.isScalar() || member.isNull())) {
      return readTwoLevels(root);
    }
    // What is left is the root of a tree, or JSON Lines of one line.
    if (!JsonNeighbours.isNodeWithList(root) && Columns.namedEnds(root.keys()) == null) {
      throw noGraph();
    }
    list.add(root);
    return list.finish();
  }

  private @Nullable JsonTable readSplit(JsonValue root) {
    List<String> columns = spelledItems(root.member("columns"));
    JsonValue rows = root.member("data");
    if (columns.equals(spelledItems(root.member("index"))) && isSquare(rows, columns.size())) {
      JsonMatrix.read(reading, rows.items(), columns);
      return null;
    }
    return JsonTable.ofRows(columns, rows);
  }

  /** Reads {@code {"labels": [...], "matrix": [[...]]}}, whatever the two members are called. */
  private boolean readMatrixMember(JsonValue root) {
    List<String> matrices =
        root.keys().stream()
            .limit(MAX_MEMBERS_BESIDE_MATRIX)
            .filter(key -> isSquare(root.member(key), root.member(key).size()))
            .toList();
    // Pairs of a neighbour and a weight are squares too, for a vertex with two neighbours.
    if (matrices.isEmpty()
        || (root.member(matrices.get(0)).size() == 2
            && root.all(member -> member.isArrayOf(JsonValue::isArray)))) {
      return false;
    }
    JsonValue matrix = root.member(matrices.get(0));
    if (matrices.size() > 1) {
      reading.warn(
          0,
          "of "
              + matrices.size()
              + " matrices, only "
              + BadInput.quote(matrices.get(0))
              + " is read");
    }
    JsonMatrix.read(reading, matrix.items(), labels(root, matrix.size()));
    return true;
  }

  private List<String> labels(JsonValue root, int order) {
    if (graph.nodes().vertexCount() == order) {
      return IntStream.range(0, order).mapToObj(graph.nodes()::nameOf).toList();
    }
    for (JsonValue member : root.items()) {
      if (member.size() == order
          && member.isArrayOf(label -> label.kind() == JsonValue.Kind.TEXT)) {
        return spelledItems(member);
      }
    }
    return List.of();
  }

  private boolean isSquare(JsonValue rows, int order) {
    return reading.settings.endColumns == null
        && rows.size() == order
        && rows.isArrayOf(row -> row.size() == order)
        && JsonMatrix.fits(rows.items());
  }

  /** Reads an object of arrays or of objects, whose keys may be columns, rows or vertices. */
  private @Nullable JsonTable readTwoLevels(JsonValue root) {
    JsonValue first = root.item(0);
    boolean grid =
        first.size() > 0
            && root.all(
                member -> member.size() == first.size() && member.keys().equals(first.keys()));
    boolean numbers = root.all(member -> member.all(JsonValue::isNumberOrNull));
    if (first.isObject() && namesEnds(first.keys()) && !namesVertices(root, first.keys())) {
      JsonList list = new JsonList(reading, graph);
      root.items().forEach(list::add);
      return list.finish();
    }
    if (grid && numbers && first.keys().equals(root.keys()) && root.size() > 1) {
      List<JsonValue> rows =
          root.items().stream().map(row -> JsonValue.array(row.items())).toList();
      JsonMatrix.read(reading, rows, root.keys());
      return null;
    }
    if (root.size() > 1 && namesEnds(root.keys()) && (grid || isUnmistakable(root))) {
      if (!grid) {
        throw new BadInput("the columns differ in length or in their rows", "give each the same");
      }
      return JsonTable.ofColumns(root);
    }
    if (grid && first.isObject() && first.all(JsonValue::isScalar)) {
      boolean numberedRows = Sample.areWholeNumbers(root.keys());
      boolean numberedCells = Sample.areWholeNumbers(first.keys());
      if (numberedRows != numberedCells || !numbers) {
        boolean byColumn =
            numberedRows == numberedCells ? root.size() <= first.size() : numberedCells;
        return byColumn ? JsonTable.ofColumns(root) : JsonTable.ofRecords(root.items());
      }
    }
    if (!root.all(JsonShapes::mayListNeighbours) || root.all(list -> list.size() == 0)) {
      throw noGraph();
    }
    if (grid && first.isArray() && root.size() > 1 && !namesVertices(root, spelledItems(first))) {
      reading.warn(
          0,
          "each member is read as a vertex with its neighbours",
          "{} reads the members as columns",
          Remedy.of(END_COLUMNS, root.keys().get(0), root.keys().get(1)));
    }
    new JsonNeighbours(graph).readByName(root);
    return finishGraph();
  }

  /** Vertices may be called start and end, but hardly source and target with nothing else. */
  private static boolean isUnmistakable(JsonValue root) {
    return root.size() <= 3
        && !root.member("source").isNull()
        && !root.member("target").isNull()
        && !namesVertices(root, spelledItems(root.member("source")));
  }

  /** A neighbour's value is its weight or its attributes, never a text or a list. */
  private static boolean mayListNeighbours(JsonValue list) {
    return !list.isObject() || list.all(value -> value.isNumberOrNull() || value.isObject());
  }

  private boolean namesEnds(List<String> keys) {
    List<String> chosen = reading.settings.endColumns;
    return chosen != null ? keys.containsAll(chosen) : Columns.namedEnds(keys) != null;
  }

  /** Returns whether any of these names is a key of the object, as its vertices are. */
  private static boolean namesVertices(JsonValue root, List<String> names) {
    Set<String> vertices = new HashSet<>(root.keys());
    return names.stream().anyMatch(vertices::contains);
  }

  private static List<String> spelledItems(JsonValue list) {
    return list.items().stream().map(JsonValue::spelled).toList();
  }

  private @Nullable JsonTable finishGraph() {
    reading.describe("shape", "lists of neighbours");
    graph.finish();
    return null;
  }
}
