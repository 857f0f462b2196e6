package io.graphtool.io.internal.write;

import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.source.BadInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes GraphML, with the names as ids. */
final class GraphMlWriter extends FormatWriter {
  GraphMlWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    super(graph, labels, out);
  }

  @Override
  public void write() throws IOException {
    boolean weighted = labels == null || isWeighted();
    out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.text("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if (labels != null) {
      writeKey(labels.title(), "node", "int");
    }
    if (weighted) {
      writeKey("weight", "edge", edges.weights().isIntegral() ? "long" : "double");
    }
    out.text("  <graph edgedefault=\"" + (graph.isDirected() ? "" : "un") + "directed\">\n");
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      writeVertex(vertex);
    }
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      writeEdge(edge, weighted);
    }
    out.text("  </graph>\n</graphml>\n");
  }

  private void writeKey(String name, String domain, String type) throws IOException {
    out.text("  <key id=\"" + name + "\" for=\"" + domain + "\" attr.name=\"" + name + "\"");
    out.text(" attr.type=\"" + type + "\"/>\n");
  }

  private void writeVertex(int vertex) throws IOException {
    out.text("    <node id=\"");
    name(vertex);
    if (labels == null) {
      out.text("\"/>\n");
    } else {
      out.text("\"><data key=\"").text(labels.title()).text("\">");
      out.number(labels.ofVertex().applyAsInt(vertex)).text("</data></node>\n");
    }
  }

  private void writeEdge(int edge, boolean weighted) throws IOException {
    out.text("    <edge source=\"");
    name(edges.source(edge)).text("\" target=\"");
    name(edges.target(edge));
    out.text(graph.isDirected(edge) == graph.isDirected() ? "\"" : "\" directed=\"false\"");
    if (weighted) {
      out.text("><data key=\"weight\">");
      weight(edges.weights(), edge).text("</data></edge>\n");
    } else {
      out.text("/>\n");
    }
  }

  @Override
  void quote(String name) throws IOException {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      switch (letter) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) letter).append(';');
        default -> {
          if (letter < ' ' || letter >= 0xFFFE) {
            throw new IOException(
                "XML cannot hold a character of the name "
                    + BadInput.quote(name)
                    + "; write .json instead");
          }
          escaped.append(letter);
        }
      }
    }
    out.text(escaped.toString());
  }
}
