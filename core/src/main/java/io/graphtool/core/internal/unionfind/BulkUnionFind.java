package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFind;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The union-find that an execution asks for, for a caller whose every loop either unites or finds.
 * The loops run on all threads if the union-find can bear that, and on the calling one if not. The
 * default one works in batches; any other gets every pair through its own methods.
 */
public record BulkUnionFind(UnionFind sets, boolean shared, Workers workers) {
  private static final int GRAIN = 1 << 15;

  /** With fewer edges, the sample that a flood starts from would be most of them. */
  private static final int EDGES_A_VERTEX_TO_FLOOD = 2;

  public static BulkUnionFind of(int size, Workers workers) {
    UnionFind sets =
        workers.execution().unionFind() == io.graphtool.core.unionfind.UnionFindVariant.AUTO
            ? new SplicingUnionFind(size, workers)
            : workers.execution().unionFind().create(size);
    return new BulkUnionFind(sets, workers.execution().unionFind().isThreadSafe(), workers);
  }

  /** Returns the same sets, for later workers of the same execution. */
  public BulkUnionFind on(Workers later) {
    return new BulkUnionFind(sets, shared, later);
  }

  /** As {@link Workers#forEachRange}, for a body that uses the sets. */
  public void forEachRange(int size, int preferredGrain, Workers.RangeTask body) {
    if (shared) {
      workers.forEachRange(size, preferredGrain, body);
    } else {
      workers.forEachRangeInOrder(size, preferredGrain, body);
    }
  }

  /** Unites the ends of all edges. */
  public void uniteAll(EdgeList graph) {
    BitVector edges = BitVector.full(graph.edgeCount());
    if (sets instanceof SplicingUnionFind forest
        && isLarge(graph)
        && graph.edgeCount() / EDGES_A_VERTEX_TO_FLOOD >= sets.size()
        && !Stretch.suits(graph)) {
      Flood.settle(graph, edges, forest, workers);
    }
    unite(graph, edges);
  }

  /** Unites the ends of some edges, and uses up their set. */
  public void unite(EdgeList graph, BitVector edges) {
    if (sets instanceof SplicingUnionFind forest) {
      EdgeUniter uniter = new EdgeUniter(graph, forest, workers);
      if (shared && isLarge(graph) && Stretch.suits(graph)) {
        uniter.uniteLocal(edges);
      }
      uniter.uniteScattered(edges);
    } else {
      forEachRange(
          edges.wordCount(),
          BitVector.BLOCK_WORDS,
          (worker, from, to) -> EdgeUniter.uniteOneByOne(graph, edges, sets, from, to));
    }
  }

  private boolean isLarge(EdgeList graph) {
    return graph.edgeCount() > workers.grain(GRAIN);
  }

  /**
   * Unites the first {@code count} pairs in order on this thread. Lists in {@code merging} those
   * that joined two sets, and returns how many did.
   */
  public int uniteInOrder(int[] firsts, int[] seconds, int count, int[] merging) {
    if (sets instanceof SplicingUnionFind forest) {
      return new OrderedUniter(forest).unite(firsts, seconds, count, merging);
    }
    int mergeCount = 0;
    for (int pair = 0; pair < count; pair++) {
      if (sets.unite(firsts[pair], seconds[pair])) {
        merging[mergeCount++] = pair;
      }
    }
    return mergeCount;
  }

  /** Returns each element's root, in an array that holds until the next union. Only read it. */
  public int[] roots() {
    if (sets instanceof SplicingUnionFind forest) {
      return forest.flatten(workers);
    }
    int[] roots = new int[sets.size()];
    forEachRange(roots.length, GRAIN, (worker, from, to) -> findRoots(roots, from, to));
    return roots;
  }

  /** Returns the sets, and may reuse their memory: they must not be used again. */
  public Partition intoPartition() {
    return sets instanceof SplicingUnionFind
        ? Partition.ofSmallest(roots(), 0, workers)
        : partitionOfFirst(sets.size());
  }

  /** Returns the sets of the elements below {@code size}, which must hold no others. */
  public Partition partitionOfFirst(int size) {
    int[] roots = new int[size];
    AtomicBoolean rootsAreSmallest = new AtomicBoolean(true);
    forEachRange(
        size,
        GRAIN,
        (worker, from, to) -> {
          if (!findRoots(roots, from, to)) {
            rootsAreSmallest.set(false);
          }
        });
    return rootsAreSmallest.get()
        ? Partition.ofSmallest(roots, 0, workers)
        : Partition.ofLabels(roots);
  }

  /** Returns whether no root is larger than its element. */
  private boolean findRoots(int[] roots, int from, int to) {
    int signs = 0;
    for (int element = from; element < to; element++) {
      roots[element] = sets.find(element);
      signs |= element - roots[element];
    }
    return signs >= 0;
  }
}
