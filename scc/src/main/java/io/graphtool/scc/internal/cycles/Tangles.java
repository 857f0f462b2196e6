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
    return arcsFromCyclic(graph, components) > graph.arcCount() / 2
        ? graph
        : new CostGraph(
            graph.vertexCount(),
            graph.isWeighted(),
            sink -> graph.forEachArcWithin(components, sink));
  }

  /** Returns the number of arcs that leave the vertices of cyclic components. */
  static long arcsFromCyclic(CostGraph graph, StrongComponents components) {
    long count = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      count += components.isTrivial(components.componentOf(vertex)) ? 0 : graph.degree(vertex);
    }
    return count;
  }

  static long arcsFrom(CostGraph graph, int[] vertices) {
    long count = 0;
    for (int vertex : vertices) {
      count += graph.degree(vertex);
    }
    return count;
  }

  /**
   * Returns a component as a graph whose vertices are the indices into {@code members}.
   *
   * @param indexOf room for every vertex, of which only the members' entries are touched
   */
  static CostGraph subgraph(
      CostGraph graph, StrongComponents components, int[] members, int[] indexOf) {
    if (members.length == graph.vertexCount()) {
      return graph;
    }
    for (int index = 0; index < members.length; index++) {
      indexOf[members[index]] = index;
    }
    return new CostGraph(
        members.length,
        graph.isWeighted(),
        sink -> {
          for (int vertex : members) {
            for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
              if (components.sameComponent(vertex, graph.target(arc))) {
                sink.arc(indexOf[vertex], indexOf[graph.target(arc)], graph.cost(arc));
              }
            }
          }
        });
  }
}
