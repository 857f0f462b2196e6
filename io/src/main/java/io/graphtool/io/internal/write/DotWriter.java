package io.graphtool.io.internal.write;

import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.text.Marks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes DOT. In a graph that mixes directions, an attribute marks each undirected edge. */
final class DotWriter extends FormatWriter {
  DotWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    super(graph, labels, out);
  }

  @Override
  public void write() throws IOException {
    out.text(graph.isDirected() ? "digraph {\n" : "graph {\n");
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      out.text("  ");
      name(vertex);
      if (labels != null) {
        out.text(" [").text(labels.title()).ascii('=');
        out.number(labels.ofVertex().applyAsInt(vertex)).ascii(']');
      }
      out.text(";\n");
    }
    boolean weighted = isWeighted();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      writeEdge(edge, weighted);
    }
    out.text("}\n");
  }

  private void writeEdge(int edge, boolean weighted) throws IOException {
    out.text("  ");
    name(edges.source(edge)).text(graph.isDirected() ? " -> " : " -- ");
    name(edges.target(edge));
    if (weighted) {
      // DOT's bare numerals have no exponent.
      String quote = edges.weights().isIntegral() ? "" : "\"";
      out.text(" [weight=").text(quote);
      weight(edges.weights(), edge).text(quote).ascii(']');
    }
    out.text(
        graph.isDirected(edge) == graph.isDirected()
            ? ";\n"
            : " [dir=none, " + Marks.UNDIRECTED + "=true];\n");
  }

  @Override
  void quote(String name) throws IOException {
    out.ascii('"').text(name.replace("\\", "\\\\").replace("\"", "\\\"")).ascii('"');
  }
}
