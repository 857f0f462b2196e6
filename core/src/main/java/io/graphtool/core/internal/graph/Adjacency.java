package io.graphtool.core.internal.graph;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** Groups the targets of edges by their source, keeping their order: a parallel counting sort. */
public final class Adjacency {
  private static final int GRAIN = 1 << 15;

  private final EdgeList edges;
  private final Workers workers;
  private final int[] offsets;
  private int[] targets;

  private Adjacency(EdgeList edges, int[] targets, Workers workers) {
    this.edges = edges;
    this.workers = workers;
    this.targets = targets;
    offsets = new int[edges.vertexCount() + 1];
  }

  /** If the edges are sorted already, {@code edgeTargets}, their own array, is used as it is. */
  public static Adjacency of(EdgeList edges, int[] edgeTargets, Workers workers) {
    Adjacency rows = new Adjacency(edges, edgeTargets, workers);
    if (!rows.findOffsetsIfSorted()) {
      rows.targets = new int[edges.edgeCount()];
      rows.sort();
    }
    return rows;
  }

  public int[] offsets() {
    return offsets;
  }

  public int[] targets() {
    return targets;
  }

  /**
   * If they are not, the ranges race to write offsets that the sort replaces, which is harmless.
   */
  private boolean findOffsetsIfSorted() {
    AtomicBoolean sorted = new AtomicBoolean(true);
    workers.forEachRange(
        edges.edgeCount(),
        GRAIN,
        (worker, from, to) -> {
          if (sorted.get() && !markRowEnds(from, to)) {
            sorted.set(false);
          }
        });
    if (sorted.get()) {
      // A vertex without arcs ends where the one before it does.
      for (int vertex = 1, end = 0; vertex < offsets.length; vertex++) {
        end = Math.max(end, offsets[vertex]);
        offsets[vertex] = end;
      }
    }
    return sorted.get();
  }

  /** Returns whether the range is in order. It has no branch that depends on the degrees. */
  private boolean markRowEnds(int from, int to) {
    int previous = from == 0 ? 0 : edges.source(from - 1);
    // The row that goes on into the next range is left to that one.
    int open = to == edges.edgeCount() ? -1 : edges.source(to);
    int signs = 0;
    for (int edge = from; edge < to; edge++) {
      int source = edges.source(edge);
      signs |= source - previous;
      previous = source;
      if (source != open) {
        offsets[source + 1] = edge + 1;
      }
    }
    return signs >= 0;
  }

  /** Each share of the edges has its own counters, so there are few shares if degrees are low. */
  private void sort() {
    int vertexCount = edges.vertexCount();
    int useful = Math.min(workers.threadCount(), workers.rangeCount(targets.length, GRAIN));
    int[][] cursors = new int[Math.min(useful, Math.max(2, targets.length / vertexCount))][];
    workers.forEachTask(cursors.length, (worker, share) -> cursors[share] = new int[vertexCount]);
    forEachShare(cursors.length, (share, from, to) -> count(cursors[share], from, to));
    workers.forEachRange(vertexCount, GRAIN, (worker, from, to) -> sumDegrees(cursors, from, to));
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    workers.forEachRange(vertexCount, GRAIN, (worker, from, to) -> startCursors(cursors, from, to));
    forEachShare(cursors.length, (share, from, to) -> scatter(cursors[share], from, to));
  }

  /** Runs the shares side by side, each in order. The body is given the share's number. */
  private void forEachShare(int shareCount, Workers.RangeTask body) {
    long edgeCount = targets.length;
    workers.forEachTask(
        shareCount,
        (worker, share) -> {
          long end = edgeCount * (share + 1) / shareCount;
          for (long from = edgeCount * share / shareCount; from < end; from += GRAIN) {
            workers.checkCancelled();
            body.run(share, (int) from, (int) Math.min(from + GRAIN, end));
          }
        });
  }

  private void count(int[] counts, int from, int to) {
    for (int edge = from; edge < to; edge++) {
      counts[edges.source(edge)]++;
    }
  }

  private void sumDegrees(int[][] counts, int from, int to) {
    Arrays.fill(offsets, from + 1, to + 1, 0);
    for (int[] share : counts) {
      for (int vertex = from; vertex < to; vertex++) {
        offsets[vertex + 1] += share[vertex];
      }
    }
  }

  private void startCursors(int[][] counts, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      int start = offsets[vertex];
      for (int[] share : counts) {
        int count = share[vertex];
        share[vertex] = start;
        start += count;
      }
    }
  }

  private void scatter(int[] cursors, int from, int to) {
    for (int edge = from; edge < to; edge++) {
      targets[cursors[edges.source(edge)]++] = edges.target(edge);
    }
  }
}
