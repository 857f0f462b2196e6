package io.graphtool.io.internal.write;

import io.graphtool.core.EdgeList;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.collect.NumberedNames;
import io.graphtool.io.internal.text.JsonText;
import io.graphtool.io.internal.text.Marks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes DIMACS shortest-path text, with {@link Marks} for what that cannot say. In a graph that
 * mixes directions, an undirected edge becomes two arcs.
 */
final class DimacsWriter extends FormatWriter {
  private static final String NOTE = "c " + Marks.DIMACS_NOTE + " ";

  DimacsWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    super(graph, labels, out);
  }

  @Override
  public void write() throws IOException {
    writeNotes();
    EdgeList arcs = graph.isMixed() ? graph.arcs() : edges;
    out.text("p sp ").number(arcs.vertexCount()).ascii(' ').number(arcs.edgeCount()).ascii('\n');
    for (int vertex = 0; labels != null && vertex < graph.vertexCount(); vertex++) {
      out.text("c ").text(labels.title()).ascii(' ').number(vertex + 1L).ascii(' ');
      out.number(labels.ofVertex().applyAsInt(vertex)).ascii('\n');
    }
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      writeArc(arcs, arc);
    }
  }

  private void writeArc(EdgeList arcs, int arc) throws IOException {
    out.ascii('a').ascii(' ').number(arcs.source(arc) + 1L);
    out.ascii(' ').number(arcs.target(arc) + 1L).ascii(' ');
    weight(arcs.weights(), arc).ascii('\n');
  }

  private void writeNotes() throws IOException {
    if (!graph.isDirected()) {
      out.text(NOTE + Marks.UNDIRECTED + "\n");
    }
    if (!(graph.names() instanceof NumberedNames numbered)) {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        out.text(NOTE + Marks.NAME + " ").number(vertex + 1L).ascii(' ');
        name(vertex).ascii('\n');
      }
    } else if (numbered.first() != 1) {
      out.text(NOTE + Marks.FIRST_NAME + " ").number(numbered.first()).ascii('\n');
    }
  }

  @Override
  void quote(String name) throws IOException {
    out.text(JsonText.quote(name));
  }
}
