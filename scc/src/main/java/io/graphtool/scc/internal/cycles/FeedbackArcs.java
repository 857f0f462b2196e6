package io.graphtool.scc.internal.cycles;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.StrongComponents;
import java.util.Arrays;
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

  /**
   * Orders a graph without parallel arcs.
   *
   * @param reversed its reverse, which is overwritten
   */
  public static Ordering order(
      CostGraph graph, CostGraph reversed, Budget budget, Workers workers) {
    return new FeedbackArcs(budget, workers).order(graph, reversed, 1);
  }

  /** Works in the reverse, which spares a copy, and then reads its order backwards. */
  private Ordering order(CostGraph graph, CostGraph reversed, int round) {
    reversed.cancelOppositeArcs(graph);
    Ordering order = orderByComponents(reversed, round);
    int[] places = order.places();
    Arrays.setAll(places, vertex -> places.length - 1 - places[vertex]);
    return order;
  }

  private Ordering orderByComponents(CostGraph graph, int round) {
    workers.checkCancelled();
    StrongComponents components = graph.components(workers.execution());
    Contraction contraction = new Contraction(graph, components);
    Ordering within;
    if (round < MAX_ROUNDS && contraction.isWorthwhile()) {
      CostGraph smaller = contraction.toGraph();
      within = contraction.expand(order(smaller, smaller.reversed(), round + 1));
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
          CostGraph piece = graph.subgraph(components, members, indexInComponent);
          Ordering own = orderComponent(piece, budget.share(graph.arcsFrom(members), allArcs));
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
