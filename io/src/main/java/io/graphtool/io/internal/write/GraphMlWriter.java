package io.graphtool.io.internal.write;

import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.collect.NumberedNames;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.text.Marks;
import io.graphtool.io.internal.text.XmlTokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes GraphML that is valid by its schema, with the names as ids. If some name is no {@linkplain
 * XmlTokens token}, the ids are escaped, and each node has its name as a label too.
 */
final class GraphMlWriter extends FormatWriter {
  private record Key(String id, DataColumn column) {}

  private final boolean weighted = labels == null || isWeighted();
  private final boolean escapesIds = !areTokens(graph.names());
  private final List<Key> vertexKeys = new ArrayList<>();
  private final List<Key> edgeKeys = new ArrayList<>();

  GraphMlWriter(Writing writing) {
    super(writing);
    List<DataColumn> vertexData = writing.distinct(asTokens(vertexColumns()), List.of());
    for (DataColumn column : vertexData) {
      boolean isLabel = labels != null && vertexKeys.isEmpty();
      vertexKeys.add(new Key(isLabel ? column.name() : "v" + vertexKeys.size(), column));
    }
    if (escapesIds) {
      String title = "label";
      while (DataColumn.namesOf(vertexData).contains(title)) {
        title = "id_" + title;
      }
      DataColumn names = new DataColumn(title, graph.names()::nameOf, false);
      vertexKeys.add(new Key(Marks.GRAPHML_NAME_KEY, names));
    }
    for (DataColumn column :
        writing.distinct(asTokens(writing.contents().edgeData()), List.of("weight"))) {
      edgeKeys.add(new Key("e" + edgeKeys.size(), column));
    }
  }

  private static boolean areTokens(VertexNames names) {
    boolean tokens = true;
    for (int vertex = 0;
        tokens && !(names instanceof NumberedNames) && vertex < names.vertexCount();
        vertex++) {
      tokens = XmlTokens.isToken(names.nameOf(vertex));
    }
    return tokens;
  }

  private List<DataColumn> asTokens(List<DataColumn> columns) {
    List<DataColumn> renamed = new ArrayList<>();
    for (DataColumn column : columns) {
      renamed.add(writing.rename(column, XmlTokens.nearest(column.name()), "as GraphML demands"));
    }
    return renamed;
  }

  @Override
  void write(RowOutput file) throws IOException {
    TextOutput head = file.end();
    head.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    head.text("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (Key key : vertexKeys) {
      boolean isLabel = labels != null && key.id.equals(labels.title());
      String type = isLabel ? "int" : typeName(CellType.of(key.column, graph.vertexCount()));
      writeKey(head, key.id, "node", key.column.name(), type);
    }
    if (weighted) {
      writeKey(head, "weight", "edge", "weight", edges.weights().isIntegral() ? "long" : "double");
    }
    for (Key key : edgeKeys) {
      String type = typeName(CellType.of(key.column, edges.edgeCount()));
      writeKey(head, key.id, "edge", key.column.name(), type);
    }
    head.text("  <graph edgedefault=\"" + (graph.isDirected() ? "" : "un") + "directed\">\n");
    file.rows(graph.vertexCount(), this::writeVertex);
    file.rows(edges.edgeCount(), this::writeEdge);
    file.end().text("  </graph>\n</graphml>\n");
  }

  private static String typeName(CellType type) {
    return switch (type) {
      case BOOLEAN -> "boolean";
      case INTEGER -> "long";
      case REAL -> "double";
      case TEXT -> "string";
    };
  }

  private static void writeKey(TextOutput out, String id, String domain, String name, String type) {
    out.text("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + name + "\"");
    out.text(" attr.type=\"" + type + "\"/>\n");
  }

  private void writeVertex(TextOutput out, int vertex) throws IOException {
    name(out.text("    <node id=\""), vertex).ascii('"');
    out.text(writeData(out, false, vertexKeys, vertex) ? "</node>\n" : "/>\n");
  }

  private void writeEdge(TextOutput out, int edge) throws IOException {
    name(out.text("    <edge source=\""), edges.source(edge));
    name(out.text("\" target=\""), edges.target(edge));
    out.text(graph.isDirected(edge) == graph.isDirected() ? "\"" : "\" directed=\"false\"");
    if (weighted) {
      weight(out.text("><data key=\"weight\">"), edges.weights(), edge).text("</data>");
    }
    out.text(writeData(out, weighted, edgeKeys, edge) ? "</edge>\n" : "/>\n");
  }

  /** Writes the cells that are not empty, and returns whether the element now has children. */
  private static boolean writeData(TextOutput out, boolean hadChildren, List<Key> keys, int row)
      throws IOException {
    boolean hasChildren = hadChildren;
    for (Key key : keys) {
      Object cell = key.column.cell(row);
      if (cell != null) {
        out.text(hasChildren ? "<data key=\"" : "><data key=\"").text(key.id).text("\">");
        out.text(escape(cell.toString())).text("</data>");
        hasChildren = true;
      }
    }
    return hasChildren;
  }

  @Override
  void quote(TextOutput out, String name) {
    out.text(escapesIds ? XmlTokens.escape(name) : name);
  }

  private static String escape(String text) throws IOException {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      switch (letter) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) letter).append(';');
        default -> {
          if (letter < ' ' || letter >= 0xFFFE) {
            throw cannotHold("XML", "a character of " + BadInput.quote(text));
          }
          escaped.append(letter);
        }
      }
    }
    return escaped.toString();
  }
}
