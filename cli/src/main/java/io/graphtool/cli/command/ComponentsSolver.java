package io.graphtool.cli.command;

import io.graphtool.cli.pipeline.Solver;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.ConnectedComponentsBuilder;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.WeightRange;
import io.graphtool.core.Weights;
import io.graphtool.io.EdgeBatch;
import io.graphtool.io.FileContents;
import io.graphtool.io.NamedGraph;
import org.jspecify.annotations.Nullable;

/** Finds the connected components of a file, by all its edges or by those in a range of weights. */
final class ComponentsSolver implements Solver<ConnectedComponents> {
  private final @Nullable WeightRange range;
  private final Execution execution;
  private final ConnectedComponentsBuilder streamed;
  private long edgesInRange;
  private boolean sawWeights;

  ComponentsSolver(@Nullable WeightRange range, Execution execution) {
    this.range = range;
    this.execution = execution;
    streamed = new ConnectedComponentsBuilder(execution);
  }

  @Override
  public ConnectedComponents solve(NamedGraph graph) {
    EdgeList edges = graph.edges();
    if (range != null) {
      lookForWeights(edges.weights(), edges.edgeCount());
      edges = range.select(edges);
    }
    edgesInRange = edges.edgeCount();
    return ConnectedComponents.of(edges, execution);
  }

  @Override
  public void accept(EdgeBatch batch) {
    streamed.ensureVertexCount(batch.vertexCount());
    Weights weights = batch.weights();
    if (range != null) {
      lookForWeights(weights, batch.edgeCount());
    }
    for (int edge = 0; edge < batch.edgeCount(); edge++) {
      if (range == null || range.contains(weights, edge)) {
        streamed.add(batch.source(edge), batch.target(edge));
        edgesInRange++;
      }
    }
  }

  @Override
  public ConnectedComponents finish(FileContents contents) {
    return streamed.ensureVertexCount(contents.vertexCount()).build();
  }

  private void lookForWeights(Weights weights, int count) {
    for (int edge = 0; edge < count && !sawWeights; edge++) {
      sawWeights = weights.getDouble(edge) != 1;
    }
  }

  long edgesInRange() {
    return edgesInRange;
  }

  /** Returns whether there is a range, and an edge that does not weigh 1. */
  boolean sawWeights() {
    return sawWeights;
  }
}
