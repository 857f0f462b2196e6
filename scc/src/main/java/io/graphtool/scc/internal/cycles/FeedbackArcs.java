package io.graphtool.scc.internal.cycles;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.StrongComponents;
import java.util.stream.IntStream;

/**
 * Finds a cheap feedback arc set, as an order of the vertices in which few arcs lead backwards.
 *
 * <p>Three reductions lose nothing, and are repeated while they shrink the graph: opposite arcs
 * cancel, strong components are ordered apart, and a {@link Contraction} merges the vertices whose
 * best place is beside a neighbour. Each component that is left gets the {@link ExactOrder} if it
 * is small. Otherwise it gets an {@link OrderSearch}.
 *
 * <p>The components are solved side by side. Each task writes only its own vertices' entries.
 */
public final class FeedbackArcs {
  /** Bounds the recursion. Dependency graphs stop shrinking after fewer than ten. */
  private static final int MAX_ROUNDS = 16;

  private final Budget budget;
  private final Workers workers;

  private FeedbackArcs(Budget budget, Workers workers) {
    this.budget = budget;
    this.workers = workers;
  }

  /** Orders a graph without parallel arcs, given also its reverse. */
  public static Ordering order(
      CostGraph graph, CostGraph reversed, Budget budget, Workers workers) {
    return new FeedbackArcs(budget, workers).order(withoutOppositeArcs(graph, reversed), 1);
  }

  /**
   * Any order cuts one of two opposite arcs, so only the difference of their costs matters. A loop
   * is its own opposite.
   */
  private static CostGraph withoutOppositeArcs(CostGraph graph, CostGraph reversed) {
    // Few arcs have an opposite, and a bit for each vertex tells which without a cache miss.
    BitVector leadsBack = new BitVector(graph.vertexCount());
    long[] costBack = new long[graph.isWeighted() ? graph.vertexCount() : 0];
    CostGraph.Sink noteArcBack =
        (vertex, predecessor, cost) -> {
          leadsBack.add(predecessor);
          if (graph.isWeighted()) {
            costBack[predecessor] = cost;
          }
        };
    return new CostGraph(
        graph.vertexCount(),
        graph.isWeighted(),
        sink -> {
          for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            reversed.forEachArcFrom(vertex, noteArcBack);
            for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
              int target = graph.target(arc);
              if (!leadsBack.contains(target)) {
                sink.arc(vertex, target, graph.cost(arc));
              } else if (graph.isWeighted() && graph.cost(arc) > costBack[target]) {
                sink.arc(vertex, target, graph.cost(arc) - costBack[target]);
              }
            }
            reversed.forEachArcFrom(
                vertex, (from, predecessor, cost) -> leadsBack.remove(predecessor));
          }
        });
  }

  private Ordering order(CostGraph graph, int round) {
    workers.checkCancelled();
    StrongComponents components = graph.components(workers.execution());
    Contraction contraction = new Contraction(graph, components);
    Ordering within;
    if (round < MAX_ROUNDS && contraction.isWorthwhile()) {
      CostGraph smaller = contraction.toGraph();
      within =
          contraction.expand(order(withoutOppositeArcs(smaller, smaller.reversed()), round + 1));
    } else {
      within = orderEach(graph, components);
    }
    return new Ordering(byComponent(within.places(), components), within.guarantees());
  }

  /** Returns the places with the components in topological order, each in its order so far. */
  static int[] byComponent(int[] places, StrongComponents components) {
    int[] nextPlace = new int[components.componentCount()];
    int start = 0;
    for (int component : components.topologicalOrder()) {
      nextPlace[component] = start;
      start += components.size(component);
    }
    int[] grouped = new int[places.length];
    for (int vertex : Ordering.inverse(places)) {
      grouped[vertex] = nextPlace[components.componentOf(vertex)]++;
    }
    return grouped;
  }

  /** Orders the members of each component among the numbers that they have. */
  private Ordering orderEach(CostGraph graph, StrongComponents components) {
    Ordering all =
        Ordering.of(IntStream.range(0, graph.vertexCount()).toArray(), Guarantee.MINIMUM);
    int[] cyclic = Tangles.largestFirst(components);
    long allArcs = Tangles.arcsFromCyclic(graph, components);
    int[] indexInComponent = new int[graph.vertexCount()];
    workers.forEachTask(
        cyclic.length,
        (worker, task) -> {
          int[] members = components.members(cyclic[task]);
          CostGraph piece = Tangles.subgraph(graph, components, members, indexInComponent);
          Ordering own =
              orderComponent(piece, budget.share(Tangles.arcsFrom(graph, members), allArcs));
          for (int index = 0; index < members.length; index++) {
            all.places()[members[index]] = members[own.places()[index]];
            all.guarantees()[members[index]] = own.guarantees()[index];
          }
        });
    return all;
  }

  private Ordering orderComponent(CostGraph graph, Budget share) {
    return ExactOrder.fits(graph, share.exactSteps())
        ? Ordering.of(ExactOrder.of(graph), Guarantee.MINIMUM)
        : new OrderSearch(graph, share, workers).run();
  }
}
