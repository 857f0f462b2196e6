package io.graphtool.io.internal.write;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.OutputFormat;
import io.graphtool.io.internal.collect.NumberedNames;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one graph once. Each format says how it spells the whole, and how it quotes a name. */
public abstract class FormatWriter {
  final NamedGraph graph;
  final EdgeList edges;
  final @Nullable VertexLabels labels;
  final TextOutput out;

  FormatWriter(NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    this.graph = graph;
    this.edges = graph.edges();
    this.labels = labels;
    this.out = out;
  }

  public static FormatWriter of(
      OutputFormat format, NamedGraph graph, @Nullable VertexLabels labels, TextOutput out) {
    return switch (format) {
      case DIMACS -> new DimacsWriter(graph, labels, out);
      case CSV -> new TableWriter(graph, labels, out, ',');
      case TSV -> new TableWriter(graph, labels, out, '\t');
      case JSON -> new JsonWriter(graph, labels, out);
      case GRAPHML -> new GraphMlWriter(graph, labels, out);
      case DOT -> new DotWriter(graph, labels, out);
    };
  }

  public abstract void write() throws IOException;

  /** Writes a name so that it stays text. */
  abstract void quote(String name) throws IOException;

  final TextOutput name(int vertex) throws IOException {
    if (graph.names() instanceof NumberedNames numbered) {
      return out.number((long) numbered.first() + vertex);
    }
    quote(graph.names().nameOf(vertex));
    return out;
  }

  /** Writes a weight so that it reads back as the same value, of the same type. */
  final TextOutput weight(Weights weights, int edge) throws IOException {
    if (weights.isIntegral()) {
      return out.number(weights.getLong(edge));
    }
    if (Double.isNaN(weights.getDouble(edge))) {
      throw new IllegalArgumentException("the weight of edge " + edge + " is NaN");
    }
    return out.text(Double.toString(weights.getDouble(edge)));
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
}
