package io.graphtool.mst;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.mst.internal.verify.MergeHistory;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The single-linkage hierarchy of a graph: its forest's edges merge clusters one by one, from the
 * lightest in a minimum forest and from the heaviest in a maximum one, ties by position.
 *
 * <p>It takes about 35 bytes a vertex. Immutable and thread-safe. A vertex out of range gets an
 * {@link IndexOutOfBoundsException}.
 *
 * @see SpanningForest#dendrogram
 */
public final class Dendrogram {
  private final EdgeList forest;
  private final int[] positionsInGraph;
  private final boolean maximum;
  private final int[] mergeOrder;
  private final MergeHistory history;

  Dendrogram(
      EdgeList forest, int[] positionsInGraph, int[] mergeOrder, boolean maximum, Workers workers) {
    this.forest = forest;
    this.positionsInGraph = positionsInGraph;
    this.maximum = maximum;
    this.mergeOrder = mergeOrder;
    this.history = MergeHistory.of(forest, mergeOrder, workers);
  }

  /** Cuts the hierarchy on all cores. See {@link #clusters(int, Execution)}. */
  public ConnectedComponents clusters(int clusterCount) {
    return clusters(clusterCount, Execution.allCores());
  }

  /**
   * Cuts the hierarchy where it has exactly this many clusters, in linear time.
   *
   * @throws IllegalArgumentException if that is fewer than the components or more than the vertices
   */
  public ConnectedComponents clusters(int clusterCount, Execution execution) {
    int vertexCount = forest.vertexCount();
    int componentCount = vertexCount - forest.edgeCount();
    if (clusterCount < componentCount || clusterCount > vertexCount) {
      throw new IllegalArgumentException(
          "the graph splits into %d (its components) to %d (its vertices) clusters, not %d"
              .formatted(componentCount, vertexCount, clusterCount));
    }
    int[] merged = Arrays.copyOf(mergeOrder, vertexCount - clusterCount);
    return ConnectedComponents.of(forest.select(merged), execution);
  }

  /**
   * Returns the position in the graph of the edge that brings two vertices together, in logarithmic
   * time. From a minimum forest, no path between them has a lighter heaviest edge; from a maximum
   * one, none has a heavier lightest edge. Empty if they are one vertex, or no path joins them.
   */
  public OptionalInt bottleneckEdge(int first, int second) {
    int edge = history.lastEdgeBetween(first, second);
    return edge < 0 ? OptionalInt.empty() : OptionalInt.of(positionsInGraph[edge]);
  }

  /**
   * Returns a new matrix in the layout of SciPy's {@code linkage}. Row {@code i} has the two merged
   * clusters, the smaller number first, then the weight, then the size of the new cluster {@code n
   * + i}. There are always {@code n - 1} rows: components merge last, at an infinite weight.
   */
  public double[][] toLinkageMatrix() {
    int vertexCount = forest.vertexCount();
    double[][] rows = new double[Math.max(vertexCount - 1, 0)][];
    int[] clusterOfTop = below(vertexCount);
    MergeHistory replay = new MergeHistory(vertexCount);
    int unjoined = 1;
    for (int row = 0; row < rows.length; row++) {
      int first;
      int second;
      double weight;
      if (row < mergeOrder.length) {
        first = replay.top(forest.source(mergeOrder[row]));
        second = replay.top(forest.target(mergeOrder[row]));
        weight = forest.weights().getDouble(mergeOrder[row]);
      } else {
        first = replay.top(0);
        while ((second = replay.top(unjoined)) == first) {
          unjoined++;
        }
        weight = maximum ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      int one = clusterOfTop[first];
      int other = clusterOfTop[second];
      int top = replay.joinTops(first, second, row);
      rows[row] =
          new double[] {Math.min(one, other), Math.max(one, other), weight, replay.size(top)};
      clusterOfTop[top] = vertexCount + row;
    }
    return rows;
  }

  private static int[] below(int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, i -> i);
    return numbers;
  }
}
