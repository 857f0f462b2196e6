package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;

/**
 * Settles one large component, as the vertices that some seeds reach and that reach them
 * (Fleischer, Hendrickson and Pınar, 2000). Both searches keep one bit a vertex, so they run from
 * the cache however the vertices are numbered.
 *
 * <p>The backward search goes bottom-up while sweeps pay, and then top-down on the reverse of the
 * arcs that are left. If either search gives up because the graph is deep, what they have found is
 * still strongly connected, and Tarjan's search goes on from it as from one vertex. So a component
 * takes linear time.
 */
public final class ForwardBackward {
  /**
   * When to look for a component, and when to give up on each search.
   *
   * @param minSeeds the fewest vertices on common cycles that suggest a large component
   * @param freeLevels the narrow levels that a top-down search may take before it has to gain
   * @param maxSweeps the most sweeps of a bottom-up search
   * @param minReversed the fewest undecided vertices for which a reverse graph is built
   */
  public record Limits(int minSeeds, int freeLevels, int maxSweeps, int minReversed) {}

  private final Digraph graph;
  private final ComponentLabels labels;
  private final Limits limits;
  private final Workers workers;
  private final Set<Step> steps;

  public ForwardBackward(
      Digraph graph, ComponentLabels labels, Limits limits, Workers workers, Set<Step> steps) {
    this.graph = graph;
    this.labels = labels;
    this.limits = limits;
    this.workers = workers;
    this.steps = steps;
  }

  /** Settles a component that is likely to be large, and returns its size, or 0 if none is. */
  public int settleOne() {
    BitVector seeds = ComponentProbe.findSeeds(graph, labels, limits.minSeeds, workers);
    int size = seeds == null ? 0 : settleComponentOf(seeds);
    labels.endMethod(workers);
    return size;
  }

  /** The seeds grow into their component. */
  private int settleComponentOf(BitVector component) {
    steps.add(Step.FORWARD_BACKWARD);
    BitVector unsettled = labels.unsettled(workers);
    TopDownSearch forward = new TopDownSearch(graph, component, unsettled, workers);
    boolean shallow = forward.run(limits.freeLevels);
    BitVector region = unsettled.intersection(forward.expanded());
    boolean complete = new BottomUpSearch(graph, component, region, workers).run(limits.maxSweeps);
    if (!complete && shallow) {
      complete = searchReversed(component, region.difference(component));
    }
    if (!complete || !shallow) {
      steps.add(shallow ? Step.DEEP_BACKWARD : Step.DEEP_FORWARD);
      BitVector undecided = unsettled.intersection(forward.seen()).difference(component);
      new Tarjan(graph, labels, workers).extend(component, undecided);
    }
    labels.fill(component, ComponentLabels.settled(component.next(0)), workers);
    return component.size();
  }

  private boolean searchReversed(BitVector component, BitVector undecided) {
    if (undecided.size() < limits.minReversed) {
      return false;
    }
    Digraph reverse =
        DerivedGraph.build(
            graph,
            graph.vertexCount(),
            (from, to, ends) -> reverseArcs(undecided, from, to, ends),
            workers);
    if (reverse == null) {
      return false;
    }
    steps.add(Step.REVERSE);
    TopDownSearch backward = new TopDownSearch(reverse, component, undecided, workers);
    boolean complete = backward.run(limits.freeLevels);
    component.addAll(undecided.intersection(backward.seen()));
    return complete;
  }

  private void reverseArcs(BitVector sources, int from, int to, IntArrayList ends) {
    for (int vertex = from; vertex < to; vertex++) {
      if (sources.contains(vertex)) {
        for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
          ends.add(graph.target(arc));
          ends.add(vertex);
        }
      }
    }
  }
}
