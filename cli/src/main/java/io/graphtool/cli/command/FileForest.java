package io.graphtool.cli.command;

import io.graphtool.cli.picture.ForestPicture;
import io.graphtool.cli.report.Report;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.VertexNames;
import io.graphtool.mst.Dendrogram;
import io.graphtool.mst.SpanningForest;
import org.jspecify.annotations.Nullable;

/** The spanning forest of a file, in the file's own names and weights. */
final class FileForest {
  private final NamedGraph graph;
  private final SpanningForest forest;
  private final long edgeCount;
  private final boolean maximum;
  private @Nullable Dendrogram dendrogram;

  /**
   * The graph is the one that the forest refers to: after streaming, and for points, just its
   * edges.
   */
  FileForest(NamedGraph graph, SpanningForest forest, long edgeCount, boolean maximum) {
    this.maximum = maximum;
    this.graph = graph;
    this.forest = forest;
    this.edgeCount = edgeCount;
  }

  NamedGraph graph() {
    return graph;
  }

  boolean isMaximum() {
    return maximum;
  }

  SpanningForest forest() {
    return forest;
  }

  /** Returns the number of edges in the file. */
  long edgeCount() {
    return edgeCount;
  }

  VertexNames names() {
    return graph.names();
  }

  NamedGraph toNamedGraph() {
    return graph.subgraph(forest.edgePositions());
  }

  ForestPicture toPicture(@Nullable ConnectedComponents clusters) {
    return new ForestPicture(forest.toEdgeList(), names(), totalWeight(), maximum, clusters);
  }

  Number totalWeight() {
    if (forest.hasIntegralWeights()) {
      return forest.exactTotalWeight();
    }
    return forest.totalWeight();
  }

  Dendrogram dendrogram() {
    if (dendrogram == null) {
      dendrogram = forest.dendrogram();
    }
    return dendrogram;
  }

  /** Returns the weight at a position of {@link #graph}, exactly. */
  Number weightOf(int edge) {
    Weights weights = graph.edges().weights();
    if (weights.isIntegral()) {
      return weights.getLong(edge);
    }
    return weights.getDouble(edge);
  }

  /** Spells the ends and the weight of an edge, in JSON as an object. */
  String spellEdge(int edge, Report report) {
    String source = report.spellName(names().nameOf(graph.edges().source(edge)));
    String target = report.spellName(names().nameOf(graph.edges().target(edge)));
    if (!report.isJson()) {
      return source + " " + target + " " + report.spell(weightOf(edge));
    }
    return new Report(true)
        .addSpelled("source", source)
        .addSpelled("target", target)
        .add("weight", weightOf(edge))
        .toString();
  }
}
