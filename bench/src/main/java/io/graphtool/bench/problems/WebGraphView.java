package io.graphtool.bench.problems;

import io.graphtool.core.Digraph;
import it.unimi.dsi.webgraph.AbstractLazyIntIterator;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.LazyIntIterator;

/** Our arrays as a WebGraph graph, so that it need not decompress anything. */
final class WebGraphView extends ImmutableGraph {
  private final Digraph graph;

  WebGraphView(Digraph graph) {
    this.graph = graph;
  }

  @Override
  public int numNodes() {
    return graph.vertexCount();
  }

  @Override
  public boolean randomAccess() {
    return true;
  }

  @Override
  public int outdegree(int vertex) {
    return graph.outDegree(vertex);
  }

  @Override
  public LazyIntIterator successors(int vertex) {
    return new AbstractLazyIntIterator() {
      private final int end = (int) graph.firstArc(vertex + 1);
      private int arc = (int) graph.firstArc(vertex);

      @Override
      public int nextInt() {
        return arc < end ? graph.target(arc++) : -1;
      }
    };
  }

  @Override
  public ImmutableGraph copy() {
    return this;
  }
}
