package io.graphtool.scc.internal.plan;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.search.ComponentLabels;
import io.graphtool.scc.internal.search.DerivedGraph;
import io.graphtool.scc.internal.search.Tarjan;
import org.jspecify.annotations.Nullable;

/** The algorithms for strong components, for callers that already hold {@link Workers}. */
public final class Decomposition {
  private Decomposition() {}

  public static Partition auto(Digraph graph, Workers workers) {
    return Plan.auto(Thresholds.DEFAULT, workers).solve(graph).intoPartition(workers);
  }

  public static Partition bfs(Digraph graph, Workers workers) {
    return Plan.bfs(Thresholds.DEFAULT, workers).solve(graph).intoPartition(workers);
  }

  /**
   * Returns the graph on the components that has every arc between two of them, duplicates too, in
   * the order of the arcs. Returns null if it would not fit the heap.
   */
  public static @Nullable Digraph arcsBetween(
      Digraph graph, Partition components, Workers workers) {
    DerivedGraph.Rule exits =
        (from, to, ends) -> {
          for (int vertex = from; vertex < to; vertex++) {
            int source = components.partOf(vertex);
            for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
              int target = components.partOf(graph.target(arc));
              if (target != source) {
                ends.add(source);
                ends.add(target);
              }
            }
          }
        };
    return DerivedGraph.build(graph, components.partCount(), exits, workers);
  }

  public static Partition tarjan(Digraph graph, Workers workers) {
    ComponentLabels labels = new ComponentLabels(graph.vertexCount());
    new Tarjan(graph, labels, workers).settleAll();
    return labels.intoPartition(workers);
  }
}
