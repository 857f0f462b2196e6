package io.graphtool.cli.command;

import io.graphtool.cli.picture.ForestPicture;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.VertexNames;
import io.graphtool.mst.Dendrogram;
import io.graphtool.mst.SpanningForest;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The spanning forest of a file, in the file's own names and weights. */
final class FileForest {
  private final NamedGraph graph;
  private final SpanningForest forest;
  private final long edgeCount;
  private final boolean maximum;
  private @Nullable Dendrogram dendrogram;

  /** The graph is the one that the forest refers to: after streaming, just the forest's edges. */
  FileForest(NamedGraph graph, SpanningForest forest, long edgeCount, boolean maximum) {
    this.maximum = maximum;
    this.graph = graph;
    this.forest = forest;
    this.edgeCount = edgeCount;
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

  /** Returns null where no path joins two vertices, or none is needed. */
  @Nullable Number bottleneckWeight(int first, int second) {
    OptionalInt edge = dendrogram().bottleneckEdge(first, second);
    Weights weights = graph.edges().weights();
    if (edge.isEmpty()) {
      return null;
    } else if (weights.isIntegral()) {
      return weights.getLong(edge.getAsInt());
    }
    return weights.getDouble(edge.getAsInt());
  }
}
