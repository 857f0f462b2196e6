package io.graphtool.io.internal.write;

import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.text.Marks;
import java.io.IOException;
import java.util.List;

/** Writes DOT. In a graph that mixes directions, an attribute marks each undirected edge. */
final class DotWriter extends FormatWriter {
  /** Graphviz merges parallel edges that have the same {@code key}. */
  private static final List<String> EDGE_WORDS = List.of("weight", "dir", "key", Marks.UNDIRECTED);

  private final List<DataColumn> vertexData;
  private final List<DataColumn> edgeData;
  private final boolean weighted = isWeighted();

  DotWriter(Writing writing) {
    super(writing);
    List<String> title = labels == null ? List.of() : List.of(labels.title());
    vertexData = writing.distinct(writing.contents().vertexData(), title);
    edgeData = writing.distinct(writing.contents().edgeData(), EDGE_WORDS);
  }

  @Override
  void write(RowOutput file) throws IOException {
    file.end().text(graph.isDirected() ? "digraph {\n" : "graph {\n");
    file.rows(graph.vertexCount(), this::writeVertex);
    file.rows(edges.edgeCount(), this::writeEdge);
    file.end().text("}\n");
  }

  private void writeVertex(TextOutput out, int vertex) throws IOException {
    name(out.text("  "), vertex);
    boolean open = labels != null;
    if (labels != null) {
      out.text(" [").text(labels.title()).ascii('=').number(labels.ofVertex().applyAsInt(vertex));
    }
    endStatement(out, open, vertexData, vertex);
  }

  private void writeEdge(TextOutput out, int edge) throws IOException {
    name(out.text("  "), edges.source(edge)).text(graph.isDirected() ? " -> " : " -- ");
    name(out, edges.target(edge));
    if (weighted) {
      // DOT's bare numerals have no exponent.
      String quote = edges.weights().isIntegral() ? "" : "\"";
      weight(out.text(" [weight=").text(quote), edges.weights(), edge).text(quote);
    }
    boolean unlikeGraph = graph.isDirected(edge) != graph.isDirected();
    if (unlikeGraph) {
      out.text(weighted ? "] [" : " [").text("dir=none, " + Marks.UNDIRECTED + "=true");
    }
    endStatement(out, weighted || unlikeGraph, edgeData, edge);
  }

  private void endStatement(TextOutput out, boolean hasAttributes, List<DataColumn> data, int row)
      throws IOException {
    boolean open = hasAttributes;
    for (DataColumn column : data) {
      Object cell = column.cell(row);
      if (cell != null) {
        quote(out.text(open ? ", " : " ["), column.name());
        quote(out.ascii('='), cell.toString());
        open = true;
      }
    }
    out.text(open ? "];\n" : ";\n");
  }

  @Override
  void quote(TextOutput out, String name) throws IOException {
    String text = withoutNul(name, "DOT");
    out.ascii('"').text(text.replace("\\", "\\\\").replace("\"", "\\\"")).ascii('"');
  }
}
