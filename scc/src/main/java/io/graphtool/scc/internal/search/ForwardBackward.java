package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;

/**
 * Settles one component as the vertices that some seeds reach and that reach them (Fleischer,
 * Hendrickson and Pınar, 2000).
 *
 * <p>The backward search picks its direction by what it gains: bottom-up while sweeps pay, then
 * top-down on the reverse of the arcs that are left. If either search gives up because the graph is
 * deep, what they have found is still strongly connected, and Tarjan goes on from it as from one
 * vertex. So a round takes linear time, and its work is never lost.
 */
public final class ForwardBackward {
  /** Below this many undecided vertices, Tarjan is done before a reverse graph would be built. */
  private static final int MIN_REVERSED = 1 << 16;

  private final Digraph graph;
  private final int[] labels;
  private final Workers workers;
  private final Set<Step> steps;

  public ForwardBackward(Digraph graph, int[] labels, Workers workers, Set<Step> steps) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    this.steps = steps;
  }

  /**
   * Settles the component of the seeds, and returns its size.
   *
   * @param seeds live vertices of one component; the set is used up
   * @param mayReverse whether a reverse graph is likely to be cheaper than Tarjan's search
   */
  public int settle(BitVector seeds, BitVector live, boolean mayReverse) {
    steps.add(Step.FORWARD_BACKWARD);
    TopDownSearch forward = new TopDownSearch(graph, seeds, live, workers);
    boolean shallow = forward.run();
    BitVector region = live.intersection(forward.expanded());
    BitVector component = seeds;
    boolean complete = new BottomUpSearch(graph, component, region, workers).run();
    if (!complete && shallow && mayReverse) {
      complete = searchReversed(component, region.difference(component));
    }
    if (!complete || !shallow) {
      steps.add(shallow ? Step.DEEP_BACKWARD : Step.DEEP_FORWARD);
      BitVector undecided = live.intersection(forward.seen()).difference(component);
      new Tarjan(graph, labels, workers).extend(component, undecided);
    }
    ComponentLabels.fill(labels, component, ComponentLabels.settled(component.next(0)), workers);
    return component.size();
  }

  private boolean searchReversed(BitVector component, BitVector undecided) {
    if (undecided.size() < workers.grain(MIN_REVERSED)) {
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
    boolean complete = backward.run();
    for (int word = 0; word < component.wordCount(); word++) {
      component.addToWord(word, undecided.word(word) & backward.seen().word(word));
    }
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
