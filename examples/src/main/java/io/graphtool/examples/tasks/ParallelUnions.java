package io.graphtool.examples.tasks;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.unionfind.UnionFind;
import io.graphtool.core.unionfind.UnionFindFactory;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** Shows how threads of your own share a union-find: they just call it. */
final class ParallelUnions implements AutoCloseable {
  private static final int BLOCK = 4096;

  @FunctionalInterface
  interface RangeTask {
    void run(int from, int to);
  }

  private final Thread caller = Thread.currentThread();
  private final UnionFindFactory factory;
  private final int helperCount;
  private final ExecutorService helpers;

  ParallelUnions(Execution execution) {
    factory = execution.unionFind();
    helperCount = factory.isThreadSafe() ? execution.threadCount() - 1 : 0;
    helpers = Executors.newFixedThreadPool(Math.max(1, helperCount));
  }

  /** Returns a new union-find in which the ends of the first {@code edgeCount} edges are united. */
  UnionFind unite(EdgeList edges, int edgeCount) {
    UnionFind sets = factory.create(edges.vertexCount());
    forEachRange(
        edgeCount,
        (from, to) -> {
          for (int edge = from; edge < to; edge++) {
            sets.unite(edges.source(edge), edges.target(edge));
          }
        });
    return sets;
  }

  /** Covers the indices below {@code size} in blocks, unless the caller is interrupted. */
  void forEachRange(int size, RangeTask task) {
    AtomicLong next = new AtomicLong();
    Runnable work =
        () -> {
          for (long from; !caller.isInterrupted() && (from = next.getAndAdd(BLOCK)) < size; ) {
            task.run((int) from, (int) Math.min(size, from + BLOCK));
          }
        };
    CompletableFuture<?>[] shares = new CompletableFuture<?>[Math.min(helperCount, size / BLOCK)];
    Arrays.setAll(shares, helper -> CompletableFuture.runAsync(work, helpers));
    work.run();
    CompletableFuture.allOf(shares).join();
    if (caller.isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
