package io.graphtool.mst;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.VertexCounts;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;

/**
 * Finds the spanning forest of edges that are pushed in one by one, however many they are. It keeps
 * the forest so far, gathers a batch of edges that might improve it, and merges the two. The result
 * is the forest that {@link SpanningForest} finds for the same edges in the same order.
 *
 * <p>Memory is about 100 bytes a vertex, or 75 on a tight heap, and none for an edge; time is
 * amortized constant an edge. Not thread-safe: one thread adds, and the merges use the execution's
 * threads.
 *
 * <p>Once any weight is a double, all count as the nearest doubles. Integers beyond 2^53 that came
 * earlier have been compared exactly by then, and so may have broken a tie differently.
 */
public final class SpanningForestBuilder {
  private final boolean maximum;
  private final Execution execution;
  private final int fixedBatchSize;
  private final EdgeBuffer buffer = new EdgeBuffer();
  private EdgeSort sort = EdgeSort.RADIX;
  private boolean verifying;
  private CycleFilter filter = CycleFilter.NONE;
  private int vertexCount;
  private long edgeCount;

  /** Tests fix the batch size, where 0 leaves it free, and start the count of edges anywhere. */
  SpanningForestBuilder(boolean maximum, Execution execution, int batchSize, long firstPosition) {
    this.maximum = maximum;
    // A merge's progress would say nothing of the stream's.
    this.execution = execution.withProgress((phase, done, total) -> {});
    this.fixedBatchSize = batchSize;
    this.edgeCount = firstPosition;
  }

  /** Starts a minimum forest, on all cores. */
  public static SpanningForestBuilder minimum() {
    return minimum(Execution.allCores());
  }

  /** Starts a minimum forest. */
  public static SpanningForestBuilder minimum(Execution execution) {
    return new SpanningForestBuilder(false, execution, 0, 0);
  }

  /** Starts a maximum forest, on all cores. */
  public static SpanningForestBuilder maximum() {
    return maximum(Execution.allCores());
  }

  /** Starts a maximum forest. */
  public static SpanningForestBuilder maximum(Execution execution) {
    return new SpanningForestBuilder(true, execution, 0, 0);
  }

  /** Makes the merges use this sort. */
  public SpanningForestBuilder sortBy(EdgeSort sort) {
    this.sort = requireNonNull(sort);
    return this;
  }

  /**
   * From now on, drops an edge only after the verifier of {@link SpanningForest#verify} has agreed,
   * which takes several times as long. A failed proof is an {@link IllegalStateException}.
   */
  public SpanningForestBuilder verifyEachMerge() {
    verifying = true;
    filter = CycleFilter.NONE;
    return this;
  }

  /**
   * Adds isolated vertices until there are at least {@code minimum}. An edge adds those up to its
   * ends by itself.
   *
   * @throws IllegalArgumentException if that is negative, or more than an array holds
   */
  public SpanningForestBuilder ensureVertexCount(int minimum) {
    vertexCount = Math.max(vertexCount, VertexCounts.checked(minimum));
    return this;
  }

  /**
   * Adds an edge with an integer weight.
   *
   * @throws IllegalArgumentException if an end is negative, or more than an array holds
   */
  public SpanningForestBuilder add(int source, int target, long weight) {
    vertexCount = VertexCounts.covering(vertexCount, source, target);
    offer(source, target, buffer.holdsDoubles() ? EdgeOrder.sortableBits((double) weight) : weight);
    return this;
  }

  /**
   * Adds an edge whose weight is a double.
   *
   * @throws IllegalArgumentException if an end is negative, or more than an array holds
   */
  public SpanningForestBuilder add(int source, int target, double weight) {
    vertexCount = VertexCounts.covering(vertexCount, source, target);
    if (!buffer.holdsDoubles()) {
      buffer.switchToDoubles();
      filter = CycleFilter.NONE;
    }
    offer(source, target, EdgeOrder.sortableBits(weight));
    return this;
  }

  /** Returns the number of vertices so far. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of edges so far. */
  public long edgeCount() {
    return edgeCount;
  }

  /** Returns the forest of the edges so far. More may be added afterwards. */
  public StreamedForest build() {
    try (Workers workers = Workers.of(execution)) {
      merge(workers);
      EdgeList edges = buffer.copyEdges(vertexCount);
      int[] all = new int[edges.edgeCount()];
      Arrays.setAll(all, edge -> edge);
      SpanningForest forest = new SpanningForest(edges, maximum, all, workers);
      return new StreamedForest(forest, buffer.copyPositions(), edgeCount);
    }
  }

  private void offer(int source, int target, long key) {
    if (!filter.rejects(source, target, key)) {
      if (buffer.size() == buffer.capacity()) {
        makeRoom();
      }
      buffer.add(source, target, key, edgeCount);
    }
    edgeCount++;
  }

  private void makeRoom() {
    try (Workers workers = Workers.of(execution)) {
      merge(workers);
      if (!verifying) {
        filter = CycleFilter.of(buffer.keyedView(vertexCount), maximum, workers);
      }
    }
    BatchPlan plan = new BatchPlan(Runtime.getRuntime().maxMemory());
    buffer.growTo(
        fixedBatchSize > 0
            ? buffer.size() + fixedBatchSize
            : plan.capacity(vertexCount, buffer.size(), buffer.capacity()));
  }

  private void merge(Workers workers) {
    EdgeList edges = buffer.keyedView(vertexCount);
    int[] forest = FilterKruskal.forestEdges(edges, maximum, sort, workers);
    if (verifying) {
      ForestVerifier.verify(edges, forest, maximum, workers);
    }
    buffer.retain(forest);
  }
}
