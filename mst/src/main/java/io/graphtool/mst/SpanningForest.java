package io.graphtool.mst;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import java.math.BigInteger;

/**
 * A minimum or maximum spanning forest: one tree for each connected component of a graph, with
 * direction ignored. Among edges of equal weight the earlier position wins, so a graph has exactly
 * one such forest, however it is computed.
 *
 * <p>It is found by parallel filter-Kruskal (Osipov, Sanders and Singler, 2009), in close to linear
 * time and O(m log m) at worst, with about 60 bytes a vertex and 3 bits an edge beside the graph.
 *
 * <p>Immutable and thread-safe. It refers to its graph, whose arrays must stay as they are. Counts
 * and totals take constant time, and copies linear time.
 */
public final class SpanningForest {
  private final EdgeList graph;
  private final boolean maximum;
  private final int[] edges;
  private final ExactSum total;

  SpanningForest(EdgeList graph, boolean maximum, int[] edges, Workers workers) {
    this.graph = graph;
    this.maximum = maximum;
    this.edges = edges;
    this.total = ExactSum.of(graph.weights(), edges, workers);
  }

  /** Finds the minimum spanning forest on all cores. */
  public static SpanningForest minimum(EdgeList graph) {
    return minimum(graph, Execution.allCores());
  }

  /** Finds the minimum spanning forest. */
  public static SpanningForest minimum(EdgeList graph, Execution execution) {
    return minimum(graph, EdgeSort.RADIX, execution);
  }

  /** Finds the minimum spanning forest with a sort of the caller's choice, on all cores. */
  public static SpanningForest minimum(EdgeList graph, EdgeSort sort) {
    return minimum(graph, sort, Execution.allCores());
  }

  /** Finds the minimum spanning forest with a sort of the caller's choice. */
  public static SpanningForest minimum(EdgeList graph, EdgeSort sort, Execution execution) {
    return find(graph, false, sort, execution);
  }

  /** Finds the maximum spanning forest on all cores. */
  public static SpanningForest maximum(EdgeList graph) {
    return maximum(graph, Execution.allCores());
  }

  /** Finds the maximum spanning forest. */
  public static SpanningForest maximum(EdgeList graph, Execution execution) {
    return maximum(graph, EdgeSort.RADIX, execution);
  }

  /** Finds the maximum spanning forest with a sort of the caller's choice, on all cores. */
  public static SpanningForest maximum(EdgeList graph, EdgeSort sort) {
    return maximum(graph, sort, Execution.allCores());
  }

  /** Finds the maximum spanning forest with a sort of the caller's choice. */
  public static SpanningForest maximum(EdgeList graph, EdgeSort sort, Execution execution) {
    return find(graph, true, sort, execution);
  }

  private static SpanningForest find(
      EdgeList graph, boolean maximum, EdgeSort sort, Execution execution) {
    requireNonNull(graph, "graph");
    requireNonNull(sort, "sort");
    try (Workers workers = Workers.of(execution)) {
      int[] edges = FilterKruskal.forestEdges(graph, maximum, sort, workers);
      return new SpanningForest(graph, maximum, edges, workers);
    }
  }

  /** Returns the number of vertices, which is the graph's. */
  public int vertexCount() {
    return graph.vertexCount();
  }

  /** Returns the number of edges in the forest. */
  public int edgeCount() {
    return edges.length;
  }

  /** Returns the number of trees. An isolated vertex is one. */
  public int componentCount() {
    return vertexCount() - edgeCount();
  }

  /** Returns the positions in the graph of the forest's edges, ascending, in a new array. */
  public int[] edgePositions() {
    return edges.clone();
  }

  /** Returns a copy of the forest as a graph, its edges in the order of {@link #edgePositions}. */
  public EdgeList toEdgeList() {
    return graph.select(edges);
  }

  /**
   * Returns whether the weights are integers, so that {@link #exactTotalWeight} gives their sum.
   */
  public boolean hasIntegralWeights() {
    return graph.weights().isIntegral();
  }

  /** Returns the double nearest to the exact sum of the weights; NaN if both infinities occur. */
  public double totalWeight() {
    return total.toDouble();
  }

  /**
   * Returns the sum of integer weights, however large.
   *
   * @throws IllegalStateException if the weights are doubles
   */
  public BigInteger exactTotalWeight() {
    if (!hasIntegralWeights()) {
      throw new IllegalStateException("the weights are doubles; use totalWeight");
    }
    return total.toBigInteger();
  }

  /** Finds each vertex's tree, on all cores. Each call takes linear time. */
  public ConnectedComponents components() {
    return components(Execution.allCores());
  }

  /** Finds each vertex's tree. Each call takes linear time. */
  public ConnectedComponents components(Execution execution) {
    return ConnectedComponents.of(toEdgeList(), execution);
  }

  /** Builds the hierarchy that gives clusters and bottlenecks. Each call takes O(n log n) time. */
  public Dendrogram dendrogram() {
    return new Dendrogram(toEdgeList(), edges, maximum);
  }

  /** Proves the forest right, on all cores. See {@link #verify(EdgeList, Execution)}. */
  public void verify(EdgeList graph) {
    verify(graph, Execution.allCores());
  }

  /**
   * Proves that the edges at {@link #edgePositions} span {@code graph}, are optimal in it, and have
   * this total weight. It takes O(m log n) time, and shares no logic with the search.
   *
   * @throws IllegalStateException with the reason, if they do not
   */
  public void verify(EdgeList graph, Execution execution) {
    ForestVerifier.checkFit(this, graph);
    try (Workers workers = Workers.of(execution)) {
      ForestVerifier.verify(graph, edges, maximum, workers);
    }
    ForestVerifier.checkTotal(this, graph.weights());
  }
}
