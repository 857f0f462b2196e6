package io.graphtool.scc.internal.search;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Bits;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * One int for each vertex, through which the methods hand their results on to each other.
 *
 * <ul>
 *   <li>Zero: the vertex is <i>unsettled</i>. Its component is not known yet.
 *   <li>Positive: it is <i>settled</i>. The label is the component's smallest vertex, plus one.
 *   <li>Negative: the method that is running has a use for it, and clears it when it ends.
 * </ul>
 *
 * <p><b>Invariant.</b> Between methods, each component is settled as a whole or not at all. So the
 * next method can ignore the settled vertices. Each method says who may write which label.
 *
 * <p><b>Progress.</b> Every access is wait-free.
 */
public final class ComponentLabels {
  static final int UNSETTLED = 0;

  /** What progress reports call the work. */
  static final String PHASE = "strong components";

  /** The vertices in one task of a loop that reads no arcs. */
  static final int GRAIN = 1 << 15;

  private final int[] labels;
  private int unsettledCount;

  public ComponentLabels(int vertexCount) {
    labels = new int[vertexCount];
    unsettledCount = vertexCount;
  }

  static int settled(int smallestVertex) {
    return smallestVertex + 1;
  }

  static int smallestVertex(int settledLabel) {
    return settledLabel - 1;
  }

  /** Returns a negative label that names a vertex. Such labels are ordered as their vertices. */
  static int pointerTo(int vertex) {
    return Integer.MIN_VALUE + vertex;
  }

  static int pointedAt(int pointer) {
    return pointer - Integer.MIN_VALUE;
  }

  boolean isSettled(int vertex) {
    return labels[vertex] > UNSETTLED;
  }

  int get(int vertex) {
    return labels[vertex];
  }

  int getVolatile(int vertex) {
    return (int) Atomic.LABEL.getVolatile(labels, vertex);
  }

  void set(int vertex, int label) {
    labels[vertex] = label;
  }

  /** Labels an unsettled vertex, and returns true to only one of the threads that try. */
  boolean claim(int vertex, int label) {
    return Atomic.LABEL.compareAndSet(labels, vertex, UNSETTLED, label);
  }

  /** Gives one label to all of a set. */
  void fill(BitVector vertices, int label, Workers workers) {
    workers.forEachRange(
        vertices.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            for (long bits = vertices.word(word); bits != 0; bits &= bits - 1) {
              labels[BitVector.lowest(word, bits)] = label;
            }
          }
        });
  }

  /** Ends a method: clears its negative labels, and counts the unsettled vertices. */
  void endMethod(Workers workers) {
    int[] counts = workers.offsetsOfRanges(labels.length, GRAIN, this::clearAndCount);
    unsettledCount = counts[counts.length - 1];
    workers.progress().report(PHASE, labels.length - unsettledCount, labels.length);
  }

  /** Ends a method that has settled every vertex. */
  void endLastMethod() {
    unsettledCount = 0;
  }

  private int clearAndCount(int from, int to) {
    int count = 0;
    for (int vertex = from; vertex < to; vertex++) {
      int label = Math.max(labels[vertex], UNSETTLED);
      labels[vertex] = label;
      count += (label - 1) >>> 31;
    }
    return count;
  }

  /** Returns how many vertices were unsettled when the last parallel method ended. */
  public int unsettledCount() {
    return unsettledCount;
  }

  BitVector unsettled(Workers workers) {
    BitVector unsettled = new BitVector(labels.length);
    workers.forEachRange(
        unsettled.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            unsettled.setWord(word, Bits.whereEqual(labels, word << 6, UNSETTLED));
          }
        });
    return unsettled;
  }

  /** Returns the first unsettled vertex from {@code from} on, or else the number of vertices. */
  int nextUnsettled(int from) {
    int vertex = from;
    while (vertex < labels.length && labels[vertex] != UNSETTLED) {
      vertex++;
    }
    return vertex;
  }

  /** Numbers the components, all of which are settled. That uses up the labels. */
  public Partition intoPartition(Workers workers) {
    return Partition.ofSmallest(labels, settled(0), workers);
  }

  /** A class of its own, so that a run without an atomic access does not pay for the handle. */
  private static final class Atomic {
    static final VarHandle LABEL = MethodHandles.arrayElementVarHandle(int[].class);
  }
}
