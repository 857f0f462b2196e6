package io.graphtool.core.internal.graph;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;

/**
 * Sorts the targets of edges by their source, keeping their order, in two counting sorts. The first
 * splits the edges into buckets of consecutive sources, and the second sorts each bucket in the
 * cache. Both have work for any number of threads. It needs 2 bytes an edge besides its result.
 *
 * <p><b>Invariant.</b> In the first sort each share of the edges has its own places in each bucket,
 * and in the second each bucket has one task.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
final class SourceSort {
  private static final int GRAIN = 1 << 15;

  /** The ends of this many buckets fit the first-level cache while edges are written to them. */
  private static final int BUCKET_COUNT_BITS = 8;

  /** More shares than threads even out their times. */
  private static final int SHARES_A_THREAD = 4;

  private final EdgeList edges;
  private final Workers workers;
  private final int shift;
  private final int[] targets;

  /** For each entry of {@code targets}, its source minus the first source of its bucket. */
  private final char[] sourcesInBucket;

  private final int[] bucketStarts;

  private SourceSort(EdgeList edges, Workers workers) {
    this.edges = edges;
    this.workers = workers;
    int vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(edges.vertexCount());
    shift = Math.min(Math.max(vertexBits - BUCKET_COUNT_BITS, 0), Character.SIZE);
    targets = new int[edges.edgeCount()];
    sourcesInBucket = new char[edges.edgeCount()];
    bucketStarts = new int[((edges.vertexCount() - 1) >> shift) + 2];
  }

  /** Returns the sorted targets, and writes where each vertex's start to {@code offsets}. */
  static int[] sort(EdgeList edges, int[] offsets, Workers workers) {
    SourceSort sort = new SourceSort(edges, workers);
    sort.splitIntoBuckets();
    workers.forEachTask(sort.bucketCount(), (worker, bucket) -> sort.sortBucket(bucket, offsets));
    return sort.targets;
  }

  private int bucketCount() {
    return bucketStarts.length - 1;
  }

  private void splitIntoBuckets() {
    int shareCount =
        Math.min(
            SHARES_A_THREAD * workers.threadCount(), workers.rangeCount(targets.length, GRAIN));
    int[][] cursors = new int[shareCount][bucketCount()];
    forEachShare(shareCount, (share, from, to) -> count(cursors[share], from, to));
    for (int bucket = 0, start = 0; bucket < bucketCount(); bucket++) {
      for (int[] share : cursors) {
        int count = share[bucket];
        share[bucket] = start;
        start += count;
      }
      bucketStarts[bucket + 1] = start;
    }
    forEachShare(shareCount, (share, from, to) -> scatter(cursors[share], from, to));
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
      counts[edges.source(edge) >> shift]++;
    }
  }

  private void scatter(int[] cursors, int from, int to) {
    int mask = (1 << shift) - 1;
    for (int edge = from; edge < to; edge++) {
      int source = edges.source(edge);
      int place = cursors[source >> shift]++;
      targets[place] = edges.target(edge);
      sourcesInBucket[place] = (char) (source & mask);
    }
  }

  private void sortBucket(int bucket, int[] offsets) {
    int start = bucketStarts[bucket];
    int end = bucketStarts[bucket + 1];
    int firstSource = bucket << shift;
    int[] cursors = new int[Math.min(1 << shift, edges.vertexCount() - firstSource)];
    countSources(cursors, start, end);
    for (int source = 0, next = start; source < cursors.length; source++) {
      int degree = cursors[source];
      cursors[source] = next;
      next += degree;
      offsets[firstSource + source + 1] = next;
    }
    place(Arrays.copyOfRange(targets, start, end), start, cursors);
  }

  private void countSources(int[] counts, int start, int end) {
    for (int place = start; place < end; place++) {
      counts[sourcesInBucket[place]]++;
    }
  }

  private void place(int[] unsorted, int start, int[] cursors) {
    for (int i = 0; i < unsorted.length; i++) {
      targets[cursors[sourcesInBucket[start + i]]++] = unsorted[i];
    }
  }
}
