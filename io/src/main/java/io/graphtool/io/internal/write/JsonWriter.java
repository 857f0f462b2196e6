package io.graphtool.io.internal.write;

import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.text.JsonText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the node-link JSON that NetworkX and D3 read. An infinite weight is a string. */
final class JsonWriter extends FormatWriter {
  JsonWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    super(graph, labels, out);
  }

  @Override
  public void write() throws IOException {
    out.text("{\"directed\": " + graph.isDirected() + ", \"multigraph\": true, \"nodes\": [");
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      out.text(vertex == 0 ? "\n" : ",\n").text("  {\"id\": ");
      name(vertex);
      if (labels != null) {
        out.text(", ").text(JsonText.quote(labels.title())).text(": ");
        out.number(labels.ofVertex().applyAsInt(vertex));
      }
      out.ascii('}');
    }
    out.text("\n], \"edges\": [");
    boolean weighted = labels == null || isWeighted();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      writeEdge(edge, weighted);
    }
    out.text("\n]}\n");
  }

  private void writeEdge(int edge, boolean weighted) throws IOException {
    out.text(edge == 0 ? "\n" : ",\n").text("  {\"source\": ");
    name(edges.source(edge)).text(", \"target\": ");
    name(edges.target(edge));
    if (weighted) {
      String quote = Double.isInfinite(edges.weights().getDouble(edge)) ? "\"" : "";
      out.text(", \"weight\": ").text(quote);
      weight(edges.weights(), edge).text(quote);
    }
    out.text(graph.isDirected(edge) == graph.isDirected() ? "}" : ", \"directed\": false}");
  }

  @Override
  void quote(String name) throws IOException {
    out.text(JsonText.quote(name));
  }
}
