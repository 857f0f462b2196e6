package io.graphtool.io.internal.write;

import io.graphtool.core.EdgeList;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.collect.NumberedNames;
import io.graphtool.io.internal.text.JsonText;
import io.graphtool.io.internal.text.Marks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes DIMACS shortest-path text, with {@link Marks} for what that cannot say. In a graph that
 * mixes directions, an undirected edge becomes two arcs.
 */
final class DimacsWriter extends FormatWriter {
  private static final String NOTE = "c " + Marks.DIMACS_NOTE + " ";

  DimacsWriter(Writing writing) {
    super(writing);
  }

  @Override
  void write(RowOutput file) throws IOException {
    writeNotes(file);
    EdgeList arcs = graph.isMixed() ? graph.arcs() : edges;
    file.end().text("p sp " + arcs.vertexCount() + " " + arcs.edgeCount() + "\n");
    VertexLabels known = labels;
    if (known != null) {
      String start = "c " + known.title() + " ";
      file.rows(
          graph.vertexCount(),
          (out, vertex) -> {
            out.text(start).number(vertex + 1L).ascii(' ');
            out.number(known.ofVertex().applyAsInt(vertex)).ascii('\n');
          });
    }
    if (arcs.weights().isIntegral()) {
      file.ranges(arcs.edgeCount(), new IntegerEdges(arcs, vertex -> vertex + 1L, "a ", ' ', ""));
    } else {
      file.rows(
          arcs.edgeCount(),
          (out, arc) -> {
            out.ascii('a').ascii(' ').number(arcs.source(arc) + 1L);
            out.ascii(' ').number(arcs.target(arc) + 1L).ascii(' ');
            weight(out, arcs.weights(), arc).ascii('\n');
          });
    }
    List<DataColumn> data = new ArrayList<>(writing.contents().edgeData());
    data.addAll(writing.contents().vertexData());
    writing.warnOfLeftOut(data, "DIMACS has no columns", "the other formats keep them");
  }

  private void writeNotes(RowOutput file) throws IOException {
    if (!graph.isDirected()) {
      file.end().text(NOTE + Marks.UNDIRECTED + "\n");
    }
    if (!(graph.names() instanceof NumberedNames numbered)) {
      file.rows(
          graph.vertexCount(),
          (out, vertex) -> {
            out.text(NOTE + Marks.NAME + " ").number(vertex + 1L).ascii(' ');
            name(out, vertex).ascii('\n');
          });
    } else if (numbered.first() != 1) {
      file.end().text(NOTE + Marks.FIRST_NAME + " " + numbered.first() + "\n");
    }
  }

  @Override
  void quote(TextOutput out, String name) {
    out.text(JsonText.quote(name));
  }
}
