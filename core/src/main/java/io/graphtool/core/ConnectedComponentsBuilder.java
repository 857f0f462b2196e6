package io.graphtool.core;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.VertexCounts;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.core.internal.unionfind.DominantSet;
import io.graphtool.core.unionfind.UnionFind;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds connected components in one pass over any number of edges, without keeping them. The result
 * is that of {@link ConnectedComponents#of}. The vertices are the numbers up to the largest seen.
 *
 * <p>An edge takes almost constant time. Memory is 4 MB for a batch of edges, and 4 to 10 bytes a
 * vertex: the fewest if {@link #ensureVertexCount} is called first. A result takes 4 more.
 *
 * <p>Not thread-safe. It unites each batch in parallel, and holds no thread between calls. After a
 * cancelled call it can go on: nothing that was added before that call is lost.
 */
public final class ConnectedComponentsBuilder {
  private static final int BATCH_SIZE = 1 << 19;
  private static final int GRAIN = 1 << 15;

  private final Supplier<Workers> newWorkers;
  private final int batchSize;
  private int[] sources = new int[0];
  private int[] targets = new int[0];
  private int waiting;
  private int vertexCount;
  private long edgeCount;
  private @Nullable BulkUnionFind united;

  /**
   * The largest component as it was some batches ago. Most edges lie within it, and are dropped.
   */
  private DominantSet giant = DominantSet.NONE;

  private long unionsSinceGiant;

  /** Starts with no vertices, and uses all cores. */
  public ConnectedComponentsBuilder() {
    this(Execution.allCores());
  }

  /** Starts with no vertices, and uses the execution's threads and union-find. */
  public ConnectedComponentsBuilder(Execution execution) {
    this(() -> Workers.of(execution), BATCH_SIZE, 0);
  }

  ConnectedComponentsBuilder(Supplier<Workers> newWorkers, int batchSize, long edgesBefore) {
    this.newWorkers = newWorkers;
    this.batchSize = batchSize;
    this.edgeCount = edgesBefore;
  }

  /**
   * Adds isolated vertices until there are at least {@code minimum}.
   *
   * @throws IllegalArgumentException if that is negative, or more than an array holds
   */
  public ConnectedComponentsBuilder ensureVertexCount(int minimum) {
    vertexCount = Math.max(vertexCount, VertexCounts.checked(minimum));
    return this;
  }

  /**
   * Adds an edge, and the vertices up to its ends.
   *
   * @throws IllegalArgumentException if an end is negative, or more than an array holds
   */
  public ConnectedComponentsBuilder add(int source, int target) {
    vertexCount = VertexCounts.covering(vertexCount, source, target);
    if (waiting == sources.length) {
      makeRoom();
    }
    sources[waiting] = source;
    targets[waiting++] = target;
    edgeCount++;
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

  /** Returns the components so far, in time linear in the vertices. More edges may follow. */
  public ConnectedComponents build() {
    try (Workers workers = newWorkers.get()) {
      return new ConnectedComponents(uniteBatch(workers).partitionOfFirst(vertexCount));
    }
  }

  private void makeRoom() {
    if (waiting < batchSize) {
      int capacity = Math.min(Math.max(4 * waiting, 64), batchSize);
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
    } else {
      try (Workers workers = newWorkers.get()) {
        uniteBatch(workers);
      }
    }
  }

  private BulkUnionFind uniteBatch(Workers workers) {
    BulkUnionFind sets = largeEnough(workers);
    united = sets;
    EdgeList batch =
        EdgeList.ofPrefix(vertexCount, waiting, sources, targets, Weights.ones(waiting));
    // Finding the giant component passes over all vertices, so it waits for as many unions.
    if (unionsSinceGiant >= sets.sets().size() && waiting > 0) {
      giant = DominantSet.of(batch, sets.roots(), workers);
      unionsSinceGiant = 0;
    }
    if (giant.isEmpty()) {
      sets.uniteAll(batch);
      unionsSinceGiant += waiting;
    } else {
      BitVector edges = BitVector.full(batch.edgeCount());
      giant.removeEdgesWithin(batch, edges, workers);
      unionsSinceGiant += edges.size();
      sets.unite(batch, edges);
    }
    waiting = 0;
    return sets;
  }

  /** Few kinds of union-find can grow, so the sets move to a larger one. */
  private BulkUnionFind largeEnough(Workers workers) {
    if (united == null) {
      return BulkUnionFind.of(vertexCount, workers);
    }
    UnionFind old = united.sets();
    if (old.size() >= vertexCount) {
      return united.on(workers);
    }
    giant = DominantSet.NONE; // It has no bits for the new vertices.
    BulkUnionFind larger = BulkUnionFind.of(VertexCounts.grown(old.size(), vertexCount), workers);
    larger.forEachRange(
        old.size(),
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            larger.sets().unite(vertex, old.find(vertex));
          }
        });
    return larger;
  }
}
