package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * A task's share of a loop over edges: some words of an {@link BitVector}, and the vertices that
 * their edges start in, if the edges are in order. The task owns those vertices, and so may write
 * their entries without a CAS.
 */
public record Stretch(int fromWord, int toWord, int firstOwn, int ownCount) {
  private static final int TASKS_PER_THREAD = 4;
  private static final int SAMPLE_SIZE = 256;
  private static final int ALWAYS_NEARBY = 32;

  /** A long for each of this many vertices fills half of a typical second-level cache. */
  private static final int FARTHEST_NEARBY = 1 << 16;

  /** Returns whether most edges join nearby vertices and follow a nearby edge, as on a map. */
  public static boolean suits(EdgeList graph) {
    int nearby = Math.min(Math.max(graph.vertexCount() / 16, ALWAYS_NEARBY), FARTHEST_NEARBY);
    int local = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++) {
      int edge = (int) ((long) i * graph.edgeCount() / SAMPLE_SIZE);
      int source = graph.source(edge);
      int previous = graph.source(Math.max(edge - 1, 0));
      if (Math.abs(source - graph.target(edge)) < nearby && Math.abs(source - previous) < nearby) {
        local++;
      }
    }
    return local >= SAMPLE_SIZE * 7 / 8;
  }

  /** The borders never descend, so no two own one vertex, whatever the order of the edges. */
  public static Stretch[] covering(EdgeList graph, Workers workers) {
    int wordCount = BitVector.wordCountFor(graph.edgeCount());
    int grain = workers.grain(wordCount / (TASKS_PER_THREAD * workers.threadCount()) + 1);
    Stretch[] stretches = new Stretch[workers.rangeCount(wordCount, grain)];
    for (int task = 0, firstOwn = 0; task < stretches.length; task++) {
      int toWord = Math.min((task + 1) * grain, wordCount);
      int end = toWord == wordCount ? graph.vertexCount() : graph.source(toWord << 6);
      stretches[task] = new Stretch(task * grain, toWord, firstOwn, Math.max(end - firstOwn, 0));
      firstOwn += stretches[task].ownCount;
    }
    return stretches;
  }

  public boolean ownsBoth(int first, int second) {
    return Math.min(first, second) >= firstOwn && Math.max(first, second) - firstOwn < ownCount;
  }
}
