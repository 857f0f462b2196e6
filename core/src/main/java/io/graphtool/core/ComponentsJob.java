package io.graphtool.core;

import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.waitfree.Participant;
import io.graphtool.core.internal.waitfree.WorkAssignmentTree;
import io.graphtool.core.unionfind.UnionFind;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * One search for connected components, which any of its participants can finish alone.
 *
 * <p><b>Invariant.</b> A block is marked only after one thread has united all of its edges. Once
 * all are marked, no unite merges anything, so the representatives stay as they are.
 *
 * <p><b>Progress.</b> Wait-free if the union-find is lock-free, as there are fewer merges than
 * vertices to make an operation try again.
 */
final class ComponentsJob {
  private static final int VERTICES_BETWEEN_CHECKS = 1 << 16;

  private final EdgeList edges;
  private final UnionFind sets;
  private final int blockCount;
  private final WorkAssignmentTree blocks;
  private final AtomicInteger blocksRun = new AtomicInteger();

  ComponentsJob(EdgeList edges, UnionFind sets, int blockCount, Runnable beforeStep) {
    this.edges = edges;
    this.sets = sets;
    this.blockCount = blockCount;
    this.blocks = new WorkAssignmentTree(blockCount, beforeStep);
  }

  int edgeCount() {
    return edges.edgeCount();
  }

  /** Returns once all edges are united. After each block, tells roughly how many are. */
  void uniteAll(Participant participant, IntConsumer progress) {
    blocks.complete(
        participant,
        block -> {
          unite(firstEdgeOf(block), firstEdgeOf(block + 1));
          progress.accept(firstEdgeOf(Math.min(blocksRun.incrementAndGet(), blockCount)));
        });
  }

  /** Follows a {@link #uniteAll}. Each caller labels an array of its own, which no late one has. */
  ConnectedComponents components(Runnable checkCancelled) {
    int[] roots = new int[edges.vertexCount()];
    for (int vertex = 0; vertex < roots.length; vertex++) {
      if (vertex % VERTICES_BETWEEN_CHECKS == 0) {
        checkCancelled.run();
      }
      roots[vertex] = sets.find(vertex);
    }
    return new ConnectedComponents(Partition.ofLabels(roots));
  }

  private void unite(int from, int to) {
    for (int edge = from; edge < to; edge++) {
      sets.unite(edges.source(edge), edges.target(edge));
    }
  }

  private int firstEdgeOf(int block) {
    return (int) ((long) edges.edgeCount() * block / blockCount);
  }
}
