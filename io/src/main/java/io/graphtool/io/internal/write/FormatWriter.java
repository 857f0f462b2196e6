package io.graphtool.io.internal.write;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.collect.NumberedNames;
import io.graphtool.io.internal.source.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one graph once, in a format that lists vertices and edges. Each says how it spells the
 * whole, and how it quotes a name. Rows are spelled on any thread, so a writer is immutable.
 */
abstract class FormatWriter {
  final Writing writing;
  final NamedGraph graph;
  final EdgeList edges;
  final @Nullable VertexLabels labels;

  FormatWriter(Writing writing) {
    this.writing = writing;
    graph = writing.graph();
    edges = graph.edges();
    labels = writing.contents().labels();
  }

  abstract void write(RowOutput out) throws IOException;

  /** Writes a name so that it stays text. */
  abstract void quote(TextOutput out, String name) throws IOException;

  final TextOutput name(TextOutput out, int vertex) throws IOException {
    if (graph.names() instanceof NumberedNames numbered) {
      return out.number((long) numbered.first() + vertex);
    }
    quote(out, graph.names().nameOf(vertex));
    return out;
  }

  /** Returns the labels, if there are any, followed by the other data of the vertices. */
  final List<DataColumn> vertexColumns() {
    List<DataColumn> columns = new ArrayList<>(writing.contents().vertexData());
    if (labels != null) {
      columns.add(0, labels.toColumn());
    }
    return columns;
  }

  /** Writes a weight so that it reads back as the same value, of the same type. */
  static TextOutput weight(TextOutput out, Weights weights, int edge) {
    if (weights.isIntegral()) {
      return out.number(weights.getLong(edge));
    }
    return out.text(Double.toString(realWeight(weights, edge)));
  }

  static double realWeight(Weights weights, int edge) {
    if (Double.isNaN(weights.getDouble(edge))) {
      throw new IllegalArgumentException("the weight of edge " + edge + " is NaN");
    }
    return weights.getDouble(edge);
  }

  /** Returns false if all weights are the integer 1, which a missing weight is read as. */
  final boolean isWeighted() {
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      if (!edges.weights().isIntegral() || edges.weights().getLong(edge) != 1) {
        return true;
      }
    }
    return false;
  }

  /** Readers take a file with a NUL for binary, or the text to end there. */
  static String withoutNul(String text, String format) throws IOException {
    if (text.indexOf('\0') >= 0) {
      throw cannotHold(format, "the NUL character in " + BadInput.quote(text));
    }
    return text;
  }

  static IOException cannotHold(String format, String what) {
    return new IOException(format + " cannot hold " + what + "; write .json instead");
  }
}
