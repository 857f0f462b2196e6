package io.graphtool.scc.internal.cycles;

import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.scc.StrongComponents;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** A digraph in compressed rows, in which each arc has a positive cost of cutting it. */
public final class CostGraph {
  private final int[] offsets;

  /** May have room to spare after the last arc. */
  private final int[] targets;

  /** Null if every arc costs 1. */
  private final long @Nullable [] costs;

  private CostGraph(int vertexCount, int maxArcs, boolean weighted) {
    offsets = new int[vertexCount + 1];
    targets = new int[maxArcs];
    costs = weighted ? new long[maxArcs] : null;
  }

  /**
   * Returns the graph with one arc for each pair of ends.
   *
   * @param costOf each edge's cost, which adds up over parallel edges; null if each arc costs 1
   */
  public static CostGraph of(EdgeList edges, @Nullable IntToLongFunction costOf) {
    CostGraph graph = new CostGraph(edges.vertexCount(), edges.edgeCount(), costOf != null);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      graph.offsets[edges.source(edge) + 1]++;
    }
    int[] cursors = graph.degreesToOffsets();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      long cost = costOf == null ? 1 : costOf.applyAsLong(edge);
      graph.set(cursors[edges.source(edge)]++, edges.target(edge), cost);
    }
    graph.mergeParallelArcs(cursors);
    return graph;
  }

  public CostGraph reversed() {
    CostGraph reversed = new CostGraph(vertexCount(), arcCount(), costs != null);
    for (int arc = 0; arc < arcCount(); arc++) {
      reversed.offsets[targets[arc] + 1]++;
    }
    int[] cursors = reversed.degreesToOffsets();
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        reversed.set(cursors[targets[arc]]++, vertex, cost(arc));
      }
    }
    return reversed;
  }

  /** Sums up the degrees that the offsets hold, and returns a copy of the result. */
  private int[] degreesToOffsets() {
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    return offsets.clone();
  }

  private void mergeParallelArcs(int[] scratch) {
    int[] latestArcTo = scratch;
    Arrays.fill(latestArcTo, -1);
    int kept = 0;
    for (int vertex = 0, arc = 0; vertex < vertexCount(); vertex++) {
      for (; arc < offsets[vertex + 1]; arc++) {
        int twin = latestArcTo[targets[arc]];
        if (twin >= offsets[vertex]) {
          set(twin, targets[arc], cost(twin) + cost(arc));
        } else {
          latestArcTo[targets[arc]] = kept;
          set(kept++, targets[arc], cost(arc));
        }
      }
      offsets[vertex + 1] = kept;
    }
  }

  /**
   * Takes off each arc the cost of its opposite, and drops it if none is left. Any order cuts one
   * of the two, so only their difference matters. A loop is its own opposite.
   */
  void cancelOppositeArcs(CostGraph reversed) {
    // Few arcs have an opposite, and a bit for each vertex tells which without a cache miss.
    BitVector leadsBack = new BitVector(vertexCount());
    long[] costBack = new long[costs == null ? 0 : vertexCount()];
    int kept = 0;
    for (int vertex = 0, arc = 0; vertex < vertexCount(); vertex++) {
      for (int back = reversed.offsets[vertex]; back < reversed.offsets[vertex + 1]; back++) {
        leadsBack.add(reversed.targets[back]);
        if (costs != null) {
          costBack[reversed.targets[back]] = reversed.cost(back);
        }
      }
      for (; arc < offsets[vertex + 1]; arc++) {
        if (!leadsBack.contains(targets[arc])) {
          set(kept++, targets[arc], cost(arc));
        } else if (costs != null && costs[arc] > costBack[targets[arc]]) {
          set(kept++, targets[arc], costs[arc] - costBack[targets[arc]]);
        }
      }
      offsets[vertex + 1] = kept;
      for (int back = reversed.offsets[vertex]; back < reversed.offsets[vertex + 1]; back++) {
        leadsBack.remove(reversed.targets[back]);
      }
    }
  }

  CostGraph without(BitVector arcs) {
    CostGraph rest = new CostGraph(vertexCount(), arcCount() - arcs.size(), costs != null);
    for (int vertex = 0, kept = 0; vertex < vertexCount(); vertex++) {
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        if (!arcs.contains(arc)) {
          rest.set(kept++, targets[arc], cost(arc));
        }
      }
      rest.offsets[vertex + 1] = kept;
    }
    return rest;
  }

  /**
   * Returns whole components with the arcs within them. Its vertices are indices into the members.
   *
   * @param indexOf room for every vertex, of which only the members' entries are touched
   */
  CostGraph subgraph(StrongComponents components, int[] members, int[] indexOf) {
    if (components.componentCount() == 1) {
      return this;
    }
    for (int index = 0; index < members.length; index++) {
      indexOf[members[index]] = index;
    }
    CostGraph part = new CostGraph(members.length, arcsFrom(members), costs != null);
    for (int index = 0, kept = 0; index < members.length; index++) {
      int component = components.componentOf(members[index]);
      for (int arc = offsets[members[index]]; arc < offsets[members[index] + 1]; arc++) {
        if (components.componentOf(targets[arc]) == component) {
          part.set(kept++, indexOf[targets[arc]], cost(arc));
        }
      }
      part.offsets[index + 1] = kept;
    }
    return part;
  }

  private void set(int arc, int target, long cost) {
    targets[arc] = target;
    if (costs != null) {
      costs[arc] = cost;
    }
  }

  int vertexCount() {
    return offsets.length - 1;
  }

  int arcCount() {
    return offsets[vertexCount()];
  }

  int firstArc(int vertex) {
    return offsets[vertex];
  }

  int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  int target(int arc) {
    return targets[arc];
  }

  long cost(int arc) {
    return costs == null ? 1 : costs[arc];
  }

  int arcsFrom(int[] vertices) {
    int count = 0;
    for (int vertex : vertices) {
      count += degree(vertex);
    }
    return count;
  }

  /** Returns the cost of all arcs that leave a vertex. */
  long costFrom(int vertex) {
    long sum = 0;
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      sum += cost(arc);
    }
    return sum;
  }

  /** Returns the cost of the arcs that lead to an earlier place. */
  long backwardCost(int[] places) {
    long sum = 0;
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        sum += places[targets[arc]] < places[vertex] ? cost(arc) : 0;
      }
    }
    return sum;
  }

  public StrongComponents components(Execution execution) {
    return StrongComponents.of(Digraph.of(offsets, targets), execution);
  }
}
