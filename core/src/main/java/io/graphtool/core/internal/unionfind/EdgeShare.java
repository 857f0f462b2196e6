package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * A task's share of a loop over edges: some words of a {@link BitVector}, and the vertices that
 * their edges start in, if the edges are in order. The task owns those vertices, and so may write
 * their entries without a CAS.
 */
record EdgeShare(int fromWord, int toWord, int firstOwn, int endOfOwn) {
  /** More tasks would even out the load better, but more edges would cross their borders. */
  private static final int TASKS_PER_THREAD = 4;

  private static final int SAMPLE_SIZE = 256;

  /** Seven in eight, since a task gives up when more of its edges leave its vertices. */
  private static final int MIN_LOCAL_IN_SAMPLE = SAMPLE_SIZE * 7 / 8;

  /** A local edge is shorter than half of a share, when two threads make eight shares. */
  private static final int LOCAL_DISTANCES_IN_GRAPH = 16;

  /** The entries that longer edges reach no longer stay in the second-level cache. */
  private static final int MAX_LOCAL_DISTANCE = 1 << 16;

  /** Returns whether most edges join nearby vertices and follow a nearby edge, as on a map. */
  static boolean mostEdgesAreLocal(EdgeList graph) {
    int nearby = Math.min(graph.vertexCount() / LOCAL_DISTANCES_IN_GRAPH, MAX_LOCAL_DISTANCE);
    int local = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      int edge = (int) ((long) i * graph.edgeCount() / SAMPLE_SIZE);
      int source = graph.source(edge);
      int previous = graph.source(Math.max(edge - 1, 0));
      if (Math.abs(source - graph.target(edge)) < nearby && Math.abs(source - previous) < nearby) {
        local++;
      }
    }
    return local >= MIN_LOCAL_IN_SAMPLE;
  }

  /** The borders never descend, so no two own one vertex, whatever the order of the edges. */
  static EdgeShare[] covering(EdgeList graph, Workers workers) {
    int wordCount = BitVector.wordCountFor(graph.edgeCount());
    int grain = workers.grain(wordCount / (TASKS_PER_THREAD * workers.threadCount()) + 1);
    EdgeShare[] shares = new EdgeShare[workers.rangeCount(wordCount, grain)];
    for (int task = 0, firstOwn = 0; task < shares.length; task++) {
      int toWord = Math.min((task + 1) * grain, wordCount);
      int end = toWord == wordCount ? graph.vertexCount() : graph.source(toWord << 6);
      shares[task] = new EdgeShare(task * grain, toWord, firstOwn, Math.max(end, firstOwn));
      firstOwn = shares[task].endOfOwn;
    }
    return shares;
  }
}
