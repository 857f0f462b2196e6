package io.graphtool.io.internal.collect;

import io.graphtool.core.EdgeList;
import java.util.BitSet;

/** Turns undirected edges into pairs of arcs. */
public final class EdgeLists {
  private EdgeLists() {}

  /** Appends the reverse of each edge in {@code reversed} that is no loop. */
  public static EdgeList withReverses(EdgeList edges, BitSet reversed) {
    int capacity = Math.addExact(edges.edgeCount(), reversed.cardinality());
    int[] sources = new int[capacity];
    int[] targets = new int[capacity];
    WeightColumn weights = new WeightColumn(WeightColumn.Kind.ONES, capacity);
    int count = 0;
    for (; count < edges.edgeCount(); count++) {
      sources[count] = edges.source(count);
      targets[count] = edges.target(count);
      weights.copy(count, edges.weights(), count);
    }
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      if (reversed.get(edge) && sources[edge] != targets[edge]) {
        sources[count] = targets[edge];
        targets[count] = sources[edge];
        weights.copy(count++, edges.weights(), edge);
      }
    }
    return EdgeList.ofPrefix(edges.vertexCount(), count, sources, targets, weights.view());
  }
}
