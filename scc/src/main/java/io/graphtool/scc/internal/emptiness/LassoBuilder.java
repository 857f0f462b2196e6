package io.graphtool.scc.internal.emptiness;

import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Builds a short lasso into a strongly connected region. The shortest is NP-hard to find, so the
 * cycle goes greedily to the nearest arc that meets something it still owes, and at last back to
 * its start. The prefix is a shortest path to any vertex of that cycle.
 */
final class LassoBuilder {
  private final ColouredGraph graph;
  private final RegionView region;
  private final BreadthFirstTree fromInitial;
  private final BreadthFirstTree tree;
  private ArcLasso shortest = new ArcLasso(new int[0], new int[0]);
  private long shortestLength = Long.MAX_VALUE;

  LassoBuilder(
      ColouredGraph graph, RegionView region, BreadthFirstTree fromInitial, Workers workers) {
    this.graph = graph;
    this.region = region;
    this.fromInitial = fromInitial;
    tree = new BreadthFirstTree(graph, workers);
  }

  boolean mayImproveIn(Region component) {
    return fromInitial.depthOf(component.vertices()[0]) + 1 < shortestLength;
  }

  /** Finds a cycle in a component that pays the debt, and keeps the lasso if it is the shortest. */
  void tryIn(Region component, Debt debt) {
    region.show(component);
    IntArrayList cycle = cycleNear(component.vertices()[0], debt);
    int last = cycle.size() - 1;
    for (int i = last - 1; i >= 0; i--) {
      last = depthAfter(cycle.getInt(i)) < depthAfter(cycle.getInt(last)) ? i : last;
    }
    long length = (long) depthAfter(cycle.getInt(last)) + cycle.size();
    if (length < shortestLength) {
      IntArrayList rotated = new IntArrayList(cycle.subList(last + 1, cycle.size()));
      rotated.addAll(cycle.subList(0, last + 1));
      int[] prefix = fromInitial.pathTo(graph.target(cycle.getInt(last)));
      shortest = new ArcLasso(prefix, rotated.toIntArray());
      shortestLength = length;
    }
  }

  ArcLasso shortest() {
    return shortest;
  }

  private int depthAfter(int arc) {
    return fromInitial.depthOf(graph.target(arc));
  }

  private IntArrayList cycleNear(int entry, Debt debt) {
    IntPredicate canPay = vertex -> debt.worthOf(worthiestColour(vertex, debt)) > 0;
    tree.clear();
    tree.startAt(entry);
    int start = debt.isPaid() ? entry : tree.search(region::contains, canPay);
    IntArrayList cycle = new IntArrayList();
    int vertex = start;
    do {
      // Any arc that pays as much may start the leg: with marks on states, all of them do.
      Debt payment = debt.splitOff(worthiestColour(vertex, debt));
      tree.clear();
      tree.startWithArcsOf(
          vertex, arc -> region.contains(arc) && payment.isPaidBy(graph.colour(arc)));
      int next = tree.search(region::contains, debt.isPaid() ? v -> v == start : canPay);
      cycle.addElements(cycle.size(), tree.pathTo(next));
      vertex = next;
    } while (!debt.isPaid());
    return cycle;
  }

  private int worthiestColour(int vertex, Debt debt) {
    int best = -1;
    int bestWorth = -1;
    for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
      if (region.contains(arc) && debt.worthOf(graph.colour(arc)) > bestWorth) {
        best = graph.colour(arc);
        bestWorth = debt.worthOf(best);
      }
    }
    return best;
  }
}
