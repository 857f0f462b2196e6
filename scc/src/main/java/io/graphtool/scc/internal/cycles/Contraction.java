package io.graphtool.scc.internal.cycles;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Merges the vertices whose best place is known to be beside a neighbour, within each component.
 *
 * <p>If a vertex has one arc in, and that costs as much as all its arcs out, then moving it right
 * behind its predecessor never makes an order worse. So the two can be ordered as one. The mirror
 * image holds for one arc out. A contraction applies whichever of the two rules merges more. Thus a
 * path shrinks to its cheapest arc, and a ring to one vertex.
 */
final class Contraction {
  /** A round copies the graph, so a large one must lose at least one vertex in this many. */
  private static final int LEAST_GAIN = 16;

  private static final int SMALL_GRAPH_ARCS = 1 << 16;
  private static final int NONE = -1;

  private final CostGraph graph;
  private final StrongComponents components;

  /** Whether a merged vertex comes behind its partner, or before it. */
  private final boolean behind;

  /** For each vertex, the neighbour that it is merged into, or NONE. */
  private final int[] partners;

  /** For each vertex, the one that stands for it in the smaller graph, or NONE if on no cycle. */
  private final int[] groups;

  /** For each vertex, how many partners away from the head of its group it is. */
  private final int[] depths;

  private int groupCount;

  Contraction(CostGraph graph, StrongComponents components) {
    this.graph = graph;
    this.components = components;
    Side in = new Side(graph.vertexCount());
    Side out = new Side(graph.vertexCount());
    for (int source = 0; source < graph.vertexCount(); source++) {
      for (int arc = graph.firstArc(source); arc < graph.firstArc(source + 1); arc++) {
        if (components.sameComponent(source, graph.target(arc))) {
          out.add(source, graph.target(arc), graph.cost(arc));
          in.add(graph.target(arc), source, graph.cost(arc));
        }
      }
    }
    int[] predecessors = in.partners(out);
    int[] successors = out.partners(in);
    behind = mergedCount(predecessors) >= mergedCount(successors);
    partners = behind ? predecessors : successors;
    groups = new int[graph.vertexCount()];
    depths = new int[graph.vertexCount()];
  }

  /** The arcs into each vertex, or those out of it. */
  private static final class Side {
    private static final int SEVERAL = -2;

    /** Each vertex's total cost and then its only neighbour, side by side to share a cache line. */
    private final long[] entries;

    Side(int vertexCount) {
      entries = new long[2 * vertexCount];
    }

    void add(int vertex, int neighbour, long cost) {
      entries[2 * vertex + 1] = entries[2 * vertex] == 0 ? neighbour : SEVERAL;
      entries[2 * vertex] += cost;
    }

    /** Returns each vertex's only neighbour here, if that arc outweighs those on the other side. */
    int[] partners(Side other) {
      int[] partners = new int[entries.length / 2];
      for (int vertex = 0; vertex < partners.length; vertex++) {
        long cost = entries[2 * vertex];
        long neighbour = entries[2 * vertex + 1];
        boolean merges = cost > 0 && cost >= other.entries[2 * vertex] && neighbour != SEVERAL;
        partners[vertex] = merges ? (int) neighbour : NONE;
      }
      return partners;
    }
  }

  private static long mergedCount(int[] partners) {
    return Arrays.stream(partners).filter(partner -> partner != NONE).count();
  }

  boolean isWorthwhile() {
    int cyclicVertices = graph.vertexCount() - components.trivialCount();
    int least = graph.arcCount() < SMALL_GRAPH_ARCS ? 0 : cyclicVertices / LEAST_GAIN;
    return mergedCount(partners) > least;
  }

  /** Returns the graph of the groups. It has only the arcs that lie on cycles. */
  CostGraph toGraph() {
    formGroups();
    int[] sources = new int[(int) Tangles.arcsFromCyclic(graph, components)];
    int[] targets = new int[sources.length];
    long[] costs = new long[sources.length];
    int count = 0;
    for (int source = 0; source < graph.vertexCount(); source++) {
      for (int arc = graph.firstArc(source); arc < graph.firstArc(source + 1); arc++) {
        if (components.sameComponent(source, graph.target(arc))) {
          sources[count] = groups[source];
          targets[count] = groups[graph.target(arc)];
          costs[count++] = graph.cost(arc);
        }
      }
    }
    EdgeList edges = EdgeList.ofPrefix(groupCount, count, sources, targets, Weights.of(costs));
    return CostGraph.of(edges, edge -> costs[edge]);
  }

  private void formGroups() {
    Arrays.fill(groups, NONE);
    IntArrayList path = new IntArrayList();
    for (int vertex = 0; vertex < groups.length; vertex++) {
      if (components.isTrivial(components.componentOf(vertex))) {
        continue;
      }
      // The partners form a ring only if the whole component is one, and then this is its head.
      int head = vertex;
      while (groups[head] == NONE && partners[head] != NONE && partners[head] != vertex) {
        path.add(head);
        head = partners[head];
      }
      if (groups[head] == NONE) {
        groups[head] = groupCount++;
      }
      while (!path.isEmpty()) {
        int member = path.popInt();
        groups[member] = groups[head];
        depths[member] = depths[partners[member]] + 1;
      }
    }
  }

  /** Turns an order of the groups into one of the vertices. Those on no cycle come first. */
  Ordering expand(Ordering ofGroups) {
    int[] byDepth =
        Ordering.inverse(
            Ordering.placesByKey(
                groups.length, vertex -> behind ? depths[vertex] : -depths[vertex]));
    int[] places =
        Ordering.placesByKey(
            groups.length,
            rank ->
                groups[byDepth[rank]] == NONE ? NONE : ofGroups.places()[groups[byDepth[rank]]]);
    Ordering expanded = Ordering.of(new int[groups.length], Guarantee.MINIMUM);
    for (int rank = 0; rank < groups.length; rank++) {
      int vertex = byDepth[rank];
      expanded.places()[vertex] = places[rank];
      if (groups[vertex] != NONE) {
        expanded.guarantees()[vertex] = ofGroups.guarantees()[groups[vertex]];
      }
    }
    return expanded;
  }
}
