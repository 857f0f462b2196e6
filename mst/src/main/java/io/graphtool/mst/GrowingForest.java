package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;

/**
 * The edges chosen so far, and the trees that they form.
 *
 * <p><b>Invariant.</b> Between loops, the union-find's sets are the trees of the chosen edges. In
 * Kruskal's pass one task alone touches them. <b>Progress.</b> Blocking, as parallel loops are.
 */
final class GrowingForest {
  private static final int WINDOW = 1 << 16;
  private static final int FETCH_GRAIN = 1 << 13;

  private final EdgeList graph;
  private final Workers workers;
  private final BulkUnionFind trees;
  private final BitVector chosen;
  private int treeCount;
  private int[] roots = {};
  private int treeCountOfRoots = -1;

  GrowingForest(EdgeList graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    this.trees = BulkUnionFind.of(graph.vertexCount(), workers);
    this.chosen = new BitVector(graph.edgeCount());
    this.treeCount = graph.vertexCount();
  }

  int treeCount() {
    return treeCount;
  }

  int[] edges() {
    return chosen.toArray(workers);
  }

  /** Returns each vertex's root, in an array that holds until the forest grows. */
  int[] roots() {
    if (treeCountOfRoots != treeCount) {
      roots = trees.roots();
      treeCountOfRoots = treeCount;
    }
    return roots;
  }

  /** Takes the edges out of a set of new ones that are known to belong to the forest. */
  void addSafeEdges(BitVector edges) {
    chosen.addAll(edges);
    treeCount -= edges.size();
    trees.unite(graph, edges);
  }

  /**
   * Kruskal's pass. While one thread unites the ends of a window of edges, the others fetch those
   * of the next, which are cache misses.
   */
  void addInOrder(long[] ranks) {
    int capacity = Math.min(ranks.length, workers.grain(WINDOW));
    Window ready = new Window(ranks, capacity);
    Window next = new Window(ranks, capacity);
    while ((ready.size > 0 || ready.end() < ranks.length) && treeCount > 1) {
      next.moveTo(ready.end());
      uniteAndFetch(ready, next);
      Window done = ready;
      ready = next;
      next = done;
    }
  }

  private void uniteAndFetch(Window ready, Window next) {
    int grain = workers.grain(FETCH_GRAIN);
    Workers.Task body =
        (worker, task) -> {
          if (task == 0) {
            ready.unite();
          } else {
            next.fetch((task - 1) * grain, Math.min(task * grain, next.size));
          }
        };
    int taskCount = 1 + workers.rangeCount(next.size, FETCH_GRAIN);
    if (next.size < grain) {
      workers.forEachTaskInOrder(taskCount, body);
    } else {
      workers.forEachTask(taskCount, body);
    }
  }

  /** Consecutive edges of the sorted order, with their ends. */
  private final class Window {
    private final long[] ranks;
    private final int[] sources;
    private final int[] targets;
    private final int[] merging;
    private int start;
    private int size;

    Window(long[] ranks, int capacity) {
      this.ranks = ranks;
      this.sources = new int[capacity];
      this.targets = new int[capacity];
      this.merging = new int[capacity];
    }

    int end() {
      return start + size;
    }

    void moveTo(int start) {
      this.start = start;
      size = Math.min(sources.length, ranks.length - start);
    }

    void fetch(int from, int to) {
      for (int i = from; i < to; i++) {
        int edge = Ranking.edgeOf(ranks[start + i]);
        sources[i] = graph.source(edge);
        targets[i] = graph.target(edge);
      }
    }

    void unite() {
      int added = trees.uniteInOrder(sources, targets, size, merging);
      for (int i = 0; i < added; i++) {
        chosen.add(Ranking.edgeOf(ranks[start + merging[i]]));
      }
      treeCount -= added;
    }
  }
}
