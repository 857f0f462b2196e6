package io.graphtool.core;

import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;

/**
 * The connected components of a graph whose directions are ignored, numbered from 0 in the order of
 * their smallest vertices. The result depends on the graph alone.
 *
 * <p>Finding them takes almost linear time, two bits an edge and 4 bytes a vertex, which the result
 * keeps; with a union-find other than the default, 8. By the order of the edges, it may also take a
 * bit a vertex for each thread, or up to 2 bytes an edge. Sizes and members take one more pass when
 * first asked for. For edges that do not fit in memory, see {@link ConnectedComponentsBuilder}.
 *
 * <p>Immutable and thread-safe. A vertex or component out of range gets an {@link
 * IndexOutOfBoundsException}.
 */
public final class ConnectedComponents {
  private final Partition partition;

  ConnectedComponents(Partition partition) {
    this.partition = partition;
  }

  /** Finds the components on all cores. */
  public static ConnectedComponents of(EdgeList edges) {
    return of(edges, Execution.allCores());
  }

  /** Finds the components with the execution's threads and union-find. */
  public static ConnectedComponents of(EdgeList edges, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return of(edges, workers);
    }
  }

  static ConnectedComponents of(EdgeList edges, Workers workers) {
    BulkUnionFind united = BulkUnionFind.of(edges.vertexCount(), workers);
    united.uniteAll(edges);
    return new ConnectedComponents(united.intoPartition());
  }

  Partition partition() {
    return partition;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return partition.vertexCount();
  }

  /** Returns the number of components. */
  public int componentCount() {
    return partition.partCount();
  }

  /** Returns the number of a vertex's component. */
  public int componentOf(int vertex) {
    return partition.partOf(vertex);
  }

  /** Returns whether a path joins two vertices, in constant time. */
  public boolean sameComponent(int first, int second) {
    return componentOf(first) == componentOf(second);
  }

  /** Returns the number of vertices in a component. */
  public int size(int component) {
    return partition.size(component);
  }

  /** Returns the number of vertices in the largest component, or 0 if the graph is empty. */
  public int largestSize() {
    return partition.largestSize();
  }

  /** Returns a copy of a component's vertices, in ascending order. */
  public int[] members(int component) {
    return partition.members(component);
  }
}
