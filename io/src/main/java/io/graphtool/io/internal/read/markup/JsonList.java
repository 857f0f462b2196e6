package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.END_COLUMNS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list that stands alone: a JSON array, or the lines of JSON Lines. Its first items show
 * what it is. As soon as they do, the rest are not held.
 */
final class JsonList {
  /** Rows of numbers that are longer than this are no edges with attributes. */
  private static final int MAX_EDGE_WIDTH = 8;

  /** Lists of neighbours by position show rows of unequal length long before this many. */
  private static final int MAX_SAMPLE_ROWS = 500;

  private final Reading reading;
  private final JsonGraph graph;
  private final JsonEdges edges;
  private final JsonNeighbours neighbours;
  private final List<JsonValue> held = new ArrayList<>();
  private boolean holdsElements;
  private boolean holdsNodesWithLists;
  private @Nullable JsonMatrix matrix;

  JsonList(Reading reading, JsonGraph graph) {
    this.reading = reading;
    this.graph = graph;
    this.edges = new JsonEdges(reading, graph);
    this.neighbours = new JsonNeighbours(graph);
  }

  void add(JsonValue item) {
    if (matrix != null) {
      matrix.addRow(item);
    } else if (holdsElements) {
      addElement(item);
    } else if (holdsNodesWithLists) {
      neighbours.readNode(item);
    } else {
      held.add(item);
      decideIfShown(item);
    }
  }

  private void decideIfShown(JsonValue item) {
    JsonValue first = held.get(0);
    if (first.isObject()) {
      holdsElements = edges.hasUsualEnds(item) || isNode(item);
      holdsNodesWithLists = !holdsElements && JsonNeighbours.isNodeWithList(item);
    } else if (!JsonMatrix.isRow(item) || reading.settings.endColumns != null) {
      holdsElements = true;
    } else if (held.size() == 2 && first.size() > MAX_EDGE_WIDTH && item.size() == first.size()) {
      matrix = JsonMatrix.square(reading, first.size());
    } else if (held.size() == MAX_SAMPLE_ROWS) {
      holdsElements = held.stream().allMatch(row -> row.size() == 2 || row.size() == first.size());
    }
    if (holdsElements || holdsNodesWithLists || matrix != null) {
      held.forEach(this::add);
      held.clear();
    }
  }

  /** Cytoscape and Neo4j list nodes among the edges. */
  private boolean isNode(JsonValue item) {
    if (item.isArray() || edges.hasUsualEnds(item)) {
      return false;
    }
    String group = item.member("group", "type").text();
    boolean wrapped =
        !item.member("data").member("id").isNull()
            && item.member("data").member("source", "target").isNull();
    return group.equals("nodes") || group.equals("node") || wrapped;
  }

  void addElement(JsonValue item) {
    if (isNode(item)) {
      graph.addNode(item);
    } else {
      edges.add(item);
    }
  }

  /** Reads what is still held, unless it is a table, which is returned. */
  @Nullable JsonTable finish() {
    if (matrix != null) {
      matrix.finish();
      return null;
    }
    if (!held.isEmpty() && held.get(0).isObject()) {
      return JsonTable.ofRecords(held);
    }
    if (listsNeighbours()) {
      reading.warn(
          0,
          "each row is read as the neighbours of the vertex at its position",
          "{} reads it as an edge",
          Remedy.of(END_COLUMNS, "1", "2"));
      neighbours.readByPosition(JsonValue.array(held));
    } else if (isMatrix()) {
      JsonMatrix.read(reading, held, List.of());
      return null;
    } else {
      held.forEach(edges::add);
    }
    graph.finish();
    return null;
  }

  /** Rows of two or three numbers may be edges, even if they differ in length. */
  private boolean listsNeighbours() {
    boolean positions =
        held.stream()
            .allMatch(
                row ->
                    row.all(
                            cell ->
                                cell.isWholeNumber() && Long.parseLong(cell.text()) < held.size())
                        && row.items().stream().map(JsonValue::text).distinct().count()
                            == row.size());
    boolean ragged = held.stream().anyMatch(row -> row.size() != held.get(0).size());
    return positions && ragged && held.stream().anyMatch(row -> row.size() < 2 || row.size() > 3);
  }

  /** Two pairs are two edges, and three triples are three unless their values say otherwise. */
  private boolean isMatrix() {
    if (!JsonMatrix.fits(held)) {
      return false;
    }
    int order = held.size();
    if (held.get(0).size() != order || held.get(1).size() != order || order > 4) {
      return true;
    }
    boolean zeroDiagonal = true;
    boolean symmetric = true;
    boolean wholeEnds = true;
    for (int row = 0; row < order; row++) {
      JsonValue cells = held.get(row);
      zeroDiagonal &= cells.item(row).text().matches("(0(\\.0*)?)?");
      wholeEnds &= cells.item(0).isWholeNumber() && cells.item(1).isWholeNumber();
      for (int column = 0; column < row; column++) {
        symmetric &= cells.item(column).text().equals(held.get(column).item(row).text());
      }
    }
    boolean isMatrix =
        order == 4 || (order == 3 && (zeroDiagonal || symmetric)) || (zeroDiagonal && !wholeEnds);
    if (isMatrix && wholeEnds && !(zeroDiagonal && symmetric)) {
      reading.warn(
          0,
          "the rows are read as a matrix",
          "{} reads each as an edge",
          Remedy.of(END_COLUMNS, "1", "2"));
    }
    return isMatrix;
  }
}
