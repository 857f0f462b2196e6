package io.graphtool.io.internal.write;

import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.text.FormulaGuard;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes CSV or TSV: a row for each edge under Gephi's column names, or one for each label. */
final class TableWriter extends FormatWriter {
  /** What might be taken for a separator, a quote or a comment by us or by a spreadsheet. */
  private static final String SPECIAL = ",;|\t\"\r\n#%";

  private final char separator;

  TableWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out, char separator) {
    super(graph, labels, out);
    this.separator = separator;
  }

  @Override
  public void write() throws IOException {
    if (labels != null) {
      out.text("vertex").ascii(separator).text(labels.title()).ascii('\n');
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        name(vertex).ascii(separator).number(labels.ofVertex().applyAsInt(vertex)).ascii('\n');
      }
      return;
    }
    boolean typed = !graph.isDirected() || graph.isMixed();
    out.text("source").ascii(separator).text("target").ascii(separator).text("weight");
    out.text(typed ? separator + "type\n" : "\n");
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      writeEdge(edge, typed);
    }
  }

  private void writeEdge(int edge, boolean typed) throws IOException {
    name(edges.source(edge)).ascii(separator);
    name(edges.target(edge)).ascii(separator);
    weight(edges.weights(), edge);
    if (typed) {
      out.ascii(separator).text(graph.isDirected(edge) ? "Directed" : "Undirected");
    }
    out.ascii('\n');
  }

  @Override
  void quote(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IOException("a table cannot hold a vertex with an empty name; write .json instead");
    }
    boolean guarded = FormulaGuard.isNeeded(name);
    boolean plain = !guarded && name.trim().length() == name.length() && !name.startsWith("//");
    for (int at = 0; plain && at < name.length(); at++) {
      plain = SPECIAL.indexOf(name.charAt(at)) < 0 && name.charAt(at) != '\u00A0';
    }
    if (plain) {
      out.text(name);
    } else {
      out.text(guarded ? "\"'" : "\"").text(name.replace("\"", "\"\"")).ascii('"');
    }
  }
}
