package io.graphtool.mst.internal.stream;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.mst.internal.kruskal.EdgeOrder;
import java.util.Arrays;

/**
 * Streamed edges in the order of their positions, at 24 bytes each. A weight is held as a long that
 * sorts as it does: itself, or once any weight is a double, that double's sortable bits.
 */
public final class EdgeBuffer {
  private static final long MAX_EXACT_INTEGER = 1L << 53;

  /** This many edges are still in the first-level cache when they are filtered. */
  private static final int FILTER_BATCH = 1 << 9;

  private final int[] keeps = new int[FILTER_BATCH];
  private int[] sources = {};
  private int[] targets = {};
  private long[] keys = {};
  private long[] positions = {};
  private int size;
  private int filteredCount;
  private boolean holdsDoubles;

  public int size() {
    return size;
  }

  public int capacity() {
    return sources.length;
  }

  public boolean holdsDoubles() {
    return holdsDoubles;
  }

  public void growTo(int capacity) {
    if (capacity == capacity()) {
      return;
    }
    keys = Arrays.copyOf(keys, capacity);
    positions = Arrays.copyOf(positions, capacity);
    sources = Arrays.copyOf(sources, capacity);
    targets = Arrays.copyOf(targets, capacity);
  }

  public void switchToDoubles() {
    for (int edge = 0; edge < size; edge++) {
      keys[edge] = EdgeOrder.sortableBits((double) keys[edge]);
    }
    holdsDoubles = true;
  }

  /** Returns whether {@link #filterNewEdges} must make room before the next edge. */
  public boolean isDueForFilter() {
    return size == capacity() || size - filteredCount == FILTER_BATCH;
  }

  public void add(int source, int target, long key, long position) {
    sources[size] = source;
    targets[size] = target;
    keys[size] = key;
    positions[size++] = position;
  }

  /** Tests a batch of edges before it moves any, so that the tests' cache misses overlap. */
  public void filterNewEdges(CycleFilter filter) {
    int count = size - filteredCount;
    for (int i = 0; i < count; i++) {
      int edge = filteredCount + i;
      keeps[i] = filter.keeps(sources[edge], targets[edge], keys[edge]);
    }
    int next = filteredCount;
    for (int i = 0; i < count; i++) {
      move(filteredCount + i, next);
      next += keeps[i];
    }
    size = filteredCount = next;
  }

  public void retain(BitVector edges) {
    int next = 0;
    for (int word = 0; word < edges.wordCount(); word++) {
      for (long bits = edges.word(word); bits != 0; bits &= bits - 1) {
        move(BitVector.lowest(word, bits), next++);
      }
    }
    size = filteredCount = next;
  }

  private void move(int from, int to) {
    sources[to] = sources[from];
    targets[to] = targets[from];
    keys[to] = keys[from];
    positions[to] = positions[from];
  }

  /** Returns a view whose weights are the keys. It lasts until the next change. */
  public EdgeList keyedView(int vertexCount) {
    return EdgeList.ofPrefix(vertexCount, size, sources, targets, Weights.of(keys));
  }

  /** Returns whether two different weights might become equal, should they turn into doubles. */
  public boolean holdsIntegersThatRound() {
    long signs = 0;
    for (int edge = 0; edge < size && !holdsDoubles; edge++) {
      signs |= (MAX_EXACT_INTEGER - keys[edge]) | (MAX_EXACT_INTEGER + keys[edge]);
    }
    return signs < 0;
  }

  /** Returns a view with a copy of the integer weights as the nearest doubles. */
  public EdgeList roundedView(int vertexCount) {
    double[] rounded = new double[size];
    Arrays.setAll(rounded, edge -> (double) keys[edge]);
    return EdgeList.ofPrefix(vertexCount, size, sources, targets, Weights.of(rounded));
  }

  /** Returns where some edges were in the stream. */
  public long[] positionsOf(int[] edges) {
    long[] chosen = new long[edges.length];
    Arrays.setAll(chosen, i -> positions[edges[i]]);
    return chosen;
  }

  /** Returns a copy of some edges, with the weights as they were given. */
  public EdgeList select(int vertexCount, int[] edges) {
    if (!holdsDoubles) {
      return keyedView(vertexCount).select(edges);
    }
    int[] chosenSources = new int[edges.length];
    int[] chosenTargets = new int[edges.length];
    double[] weights = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      chosenSources[i] = sources[edges[i]];
      chosenTargets[i] = targets[edges[i]];
      weights[i] = EdgeOrder.fromSortableBits(keys[edges[i]]);
    }
    return EdgeList.of(vertexCount, chosenSources, chosenTargets, Weights.of(weights));
  }
}
