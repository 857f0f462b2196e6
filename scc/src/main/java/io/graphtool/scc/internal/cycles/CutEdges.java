package io.graphtool.scc.internal.cycles;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The edges within components that do not lead forwards in an order, grouped by their source. */
public final class CutEdges {
  private static final int GRAIN = 1 << 12;

  /** Where each vertex's edges start in {@link #positions}. */
  private final int[] offsets;

  private final int[] positions;

  public CutEdges(EdgeList edges, int[] places, StrongComponents components, Workers workers) {
    BitVector cut = new BitVector(edges.edgeCount());
    workers.forEachRange(
        cut.wordCount(),
        GRAIN,
        (worker, from, to) -> {
          long end = Math.min((long) to * Long.SIZE, edges.edgeCount());
          for (int edge = (int) Math.min(end, (long) from * Long.SIZE); edge < end; edge++) {
            int source = edges.source(edge);
            int target = edges.target(edge);
            if (places[target] <= places[source] && components.sameComponent(source, target)) {
              cut.add(edge);
            }
          }
        });
    offsets = new int[places.length + 1];
    for (int edge = cut.next(0); edge >= 0; edge = cut.next(edge + 1)) {
      offsets[edges.source(edge) + 1]++;
    }
    for (int vertex = 0; vertex < places.length; vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    positions = new int[offsets[places.length]];
    int[] cursors = offsets.clone();
    for (int edge = cut.next(0); edge >= 0; edge = cut.next(edge + 1)) {
      positions[cursors[edges.source(edge)]++] = edge;
    }
    workers.forEachRange(places.length, GRAIN, (worker, from, to) -> sortByTarget(edges, from, to));
  }

  private void sortByTarget(EdgeList edges, int fromVertex, int toVertex) {
    int start = offsets[fromVertex];
    long[] keyed = new long[offsets[toVertex] - start];
    Arrays.setAll(
        keyed,
        at -> (long) edges.target(positions[start + at]) << Integer.SIZE | positions[start + at]);
    for (int vertex = fromVertex; vertex < toVertex; vertex++) {
      Arrays.sort(keyed, offsets[vertex] - start, offsets[vertex + 1] - start);
    }
    for (int at = 0; at < keyed.length; at++) {
      positions[start + at] = (int) keyed[at];
    }
  }

  /** Returns the cut edges that leave these vertices: by vertex, then target, then position. */
  public int[] from(int[] vertices) {
    int count = 0;
    for (int vertex : vertices) {
      count += offsets[vertex + 1] - offsets[vertex];
    }
    IntArrayList found = new IntArrayList(count);
    for (int vertex : vertices) {
      found.addElements(
          found.size(), positions, offsets[vertex], offsets[vertex + 1] - offsets[vertex]);
    }
    return found.elements();
  }
}
