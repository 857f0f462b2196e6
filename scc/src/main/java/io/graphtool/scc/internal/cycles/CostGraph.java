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
  /** Takes arcs. */
  @FunctionalInterface
  interface Sink {
    void arc(int source, int target, long cost);
  }

  /** Gives the same arcs each time that it is asked. */
  @FunctionalInterface
  interface Arcs {
    void forEach(Sink sink);
  }

  private final int[] offsets;
  private final int[] targets;

  /** Null if every arc costs 1. */
  private final long @Nullable [] costs;

  /** Groups the arcs by source, with a counting sort. */
  CostGraph(int vertexCount, boolean weighted, Arcs arcs) {
    int[] cursors = new int[vertexCount + 1];
    arcs.forEach((source, target, cost) -> cursors[source + 1]++);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      cursors[vertex + 1] += cursors[vertex];
    }
    offsets = cursors.clone();
    targets = new int[offsets[vertexCount]];
    costs = weighted ? new long[targets.length] : null;
    arcs.forEach((source, target, cost) -> set(cursors[source]++, target, cost));
  }

  /** Returns the graph with one arc for each pair of ends. Unweighted, each such arc costs 1. */
  public static CostGraph of(EdgeList edges, boolean weighted) {
    IntToLongFunction costOf = weighted ? Costs.of(edges) : edge -> 1;
    return merged(
        edges.vertexCount(),
        weighted,
        sink -> {
          for (int edge = 0; edge < edges.edgeCount(); edge++) {
            sink.arc(edges.source(edge), edges.target(edge), costOf.applyAsLong(edge));
          }
        });
  }

  /** Returns the graph in which parallel arcs have become one, with the sum of their costs. */
  static CostGraph merged(int vertexCount, boolean weighted, Arcs arcs) {
    CostGraph graph = new CostGraph(vertexCount, weighted, arcs);
    graph.mergeParallelArcs();
    return graph;
  }

  private void mergeParallelArcs() {
    int[] latestArcTo = new int[vertexCount()];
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

  boolean isWeighted() {
    return costs != null;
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

  void forEachArc(Sink sink) {
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      forEachArcFrom(vertex, sink);
    }
  }

  void forEachArcWithin(StrongComponents components, Sink sink) {
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        if (components.sameComponent(vertex, targets[arc])) {
          sink.arc(vertex, targets[arc], cost(arc));
        }
      }
    }
  }

  void forEachArcFrom(int vertex, Sink sink) {
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      sink.arc(vertex, targets[arc], cost(arc));
    }
  }

  CostGraph without(BitVector arcs) {
    return new CostGraph(
        vertexCount(),
        isWeighted(),
        sink -> {
          for (int vertex = 0; vertex < vertexCount(); vertex++) {
            for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
              if (!arcs.contains(arc)) {
                sink.arc(vertex, targets[arc], cost(arc));
              }
            }
          }
        });
  }

  public CostGraph reversed() {
    return new CostGraph(
        vertexCount(),
        isWeighted(),
        sink -> forEachArc((source, target, cost) -> sink.arc(target, source, cost)));
  }

  public StrongComponents components(Execution execution) {
    return StrongComponents.of(Digraph.of(offsets, targets), execution);
  }
}
