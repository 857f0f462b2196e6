package io.graphtool.mst;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.WeightRange;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.mst.internal.replacements.RootedForest;
import io.graphtool.mst.internal.verify.MergeHistory;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  /** The weight at height 0, or NaN if the heights are the weights. */
  private final double origin;

  /** Made for the first path. Threads that race make equal ones. */
  private volatile @Nullable RootedForest rooted;

  Dendrogram(
      EdgeList forest, int[] positionsInGraph, int[] mergeOrder, boolean maximum, Workers workers) {
    this.forest = forest;
    this.positionsInGraph = positionsInGraph;
    this.maximum = maximum;
    this.mergeOrder = mergeOrder;
    this.history = MergeHistory.of(forest, mergeOrder, workers);
    this.origin = Double.NaN;
  }

  private Dendrogram(Dendrogram same, double origin) {
    this.forest = same.forest;
    this.positionsInGraph = same.positionsInGraph;
    this.maximum = same.maximum;
    this.mergeOrder = same.mergeOrder;
    this.history = same.history;
    this.origin = origin;
  }

  /** Cuts the hierarchy on all cores. See {@link #cut(Number, Execution)}. */
  public ConnectedComponents cut(Number weight) {
    return cut(weight, Execution.allCores());
  }

  /**
   * Returns the clusters that the edges up to and including a weight join, in linear time. In a
   * maximum forest, those down to it join.
   *
   * @param weight is compared as in a {@link WeightRange}
   * @throws IllegalArgumentException if it is NaN
   */
  public ConnectedComponents cut(Number weight, Execution execution) {
    WeightRange joining =
        maximum ? WeightRange.ALL.atLeast(weight) : WeightRange.ALL.atMost(weight);
    return ConnectedComponents.of(joining.select(forest), execution);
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
   * Returns the vertices on the forest's path between two, both included, or none if no path joins
   * them. Its worst edge is their {@link #bottleneckEdge}. The first call takes linear time, and
   * the others that of their path.
   */
  public int[] path(int first, int second) {
    RootedForest paths = rooted;
    if (paths == null) {
      paths = new RootedForest(forest, below(forest.edgeCount()));
      rooted = paths;
    }
    return paths.path(first, second);
  }

  /**
   * Returns the same hierarchy, with heights that rise from 0 in {@link #toLinkageMatrix} and
   * {@link #writeNewick}. SciPy needs that, and the weights of a maximum forest fall. With an
   * origin of 1, a similarity {@code s} there becomes the height {@code 1 - s}.
   *
   * @param origin the weight at height 0
   * @throws IllegalArgumentException if it is not finite, or if an edge merges before it
   */
  public Dendrogram withHeightsFrom(double origin) {
    if (!Double.isFinite(origin)) {
      throw new IllegalArgumentException("heights cannot start at " + origin);
    }
    Dendrogram rising = new Dendrogram(this, origin);
    if (mergeOrder.length > 0 && rising.heightOf(weightOfMerge(0)) < 0) {
      throw new IllegalArgumentException(
          "the first merge has the weight %s, so heights must start there or %s"
              .formatted(weightOfMerge(0), maximum ? "above" : "below"));
    }
    return rising;
  }

  private double weightOfMerge(int step) {
    return forest.weights().getDouble(mergeOrder[step]);
  }

  private double heightOf(double weight) {
    if (Double.isNaN(origin)) {
      return weight;
    }
    return maximum ? origin - weight : weight - origin;
  }

  /**
   * Writes the hierarchy in the Newick format, which tree viewers read. A branch is as long as the
   * difference of two heights, and has no length where that is infinite, as between components.
   * Weights that fall or are negative count from the first merge, unless {@link #withHeightsFrom}
   * has set another origin.
   *
   * @param names gives the name of a vertex
   */
  public void writeNewick(IntFunction<String> names, Appendable out) throws IOException {
    double first = mergeOrder.length == 0 ? 0 : weightOfMerge(0);
    boolean needsOrigin = Double.isNaN(origin) && (maximum || first < 0);
    Dendrogram rising = needsOrigin ? new Dendrogram(this, first) : this;
    new Newick(rising.toLinkageMatrix(), forest.vertexCount(), names, out).write();
  }

  /**
   * Returns a new matrix in the layout of SciPy's {@code linkage}. Row {@code i} has the two merged
   * clusters, the smaller number first, then the weight, then the size of the new cluster {@code n
   * + i}. There are always {@code n - 1} rows: components merge last, at an infinite weight.
   *
   * @see #withHeightsFrom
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
        weight = weightOfMerge(row);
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
          new double[] {
            Math.min(one, other), Math.max(one, other), heightOf(weight), replay.size(top)
          };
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
