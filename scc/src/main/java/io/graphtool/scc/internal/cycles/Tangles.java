package io.graphtool.scc.internal.cycles;

import io.graphtool.scc.StrongComponents;
import java.util.stream.IntStream;

/** Takes a graph apart into its cyclic components. */
public final class Tangles {
  private Tangles() {}

  /** Returns the cyclic components by falling size, and then by number. */
  public static int[] largestFirst(StrongComponents components) {
    return IntStream.range(0, components.componentCount())
        .filter(component -> !components.isTrivial(component))
        .mapToLong(component -> (long) -components.size(component) << Integer.SIZE | component)
        .sorted()
        .mapToInt(keyed -> (int) keyed)
        .toArray();
  }

  /** Drops the arcs between components, if they are so many that a copy without them pays. */
  public static CostGraph trimmed(CostGraph graph, StrongComponents components) {
    if (arcsFromCyclic(graph, components) > graph.arcCount() / 2) {
      return graph;
    }
    int[] all = IntStream.range(0, graph.vertexCount()).toArray();
    return graph.subgraph(components, all, new int[all.length]);
  }

  /** Returns the number of arcs that leave the vertices of cyclic components. */
  static long arcsFromCyclic(CostGraph graph, StrongComponents components) {
    long count = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      count += components.isTrivial(components.componentOf(vertex)) ? 0 : graph.degree(vertex);
    }
    return count;
  }
}
