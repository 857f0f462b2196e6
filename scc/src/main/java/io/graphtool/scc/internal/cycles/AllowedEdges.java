package io.graphtool.scc.internal.cycles;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.StrongComponents;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Finds the edges of a given cut that it can do without. */
public final class AllowedEdges {
  private AllowedEdges() {}

  /**
   * Orders the components of the graph without the allowed edges, and lets {@link PutBack} turn as
   * many of those edges forwards as it can.
   */
  public static int[] unneeded(EdgeList edges, int[] allowed, Budget budget, Workers workers) {
    BitVector others = BitVector.full(edges.edgeCount());
    for (int edge : allowed) {
      others.remove(Objects.checkIndex(edge, edges.edgeCount()));
    }
    StrongComponents units =
        CostGraph.of(edges.select(others.toArray(workers)), false).components(workers.execution());
    IntUnaryOperator source = edge -> units.componentOf(edges.source(edge));
    IntUnaryOperator target = edge -> units.componentOf(edges.target(edge));
    CostGraph graph =
        CostGraph.merged(
            units.componentCount(),
            false,
            sink -> {
              for (int edge = 0; edge < edges.edgeCount(); edge++) {
                sink.arc(source.applyAsInt(edge), target.applyAsInt(edge), 1);
              }
            });
    // Edges that lie on no cycle at all then lead forwards from the start, whatever the budget.
    int[] places =
        FeedbackArcs.byComponent(
            Ordering.inverse(units.topologicalOrder()), graph.components(workers.execution()));
    PutBack.run(graph, graph.reversed(), places, budget.putBackSteps(), workers);
    return Arrays.stream(allowed)
        .filter(edge -> places[source.applyAsInt(edge)] < places[target.applyAsInt(edge)])
        .toArray();
  }
}
