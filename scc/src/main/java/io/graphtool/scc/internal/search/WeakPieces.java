package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.core.unionfind.UnionFind;

/**
 * Splits the live vertices into weak components with the union-find, and solves those side by side,
 * each by Tarjan's search (Hong, Rodia and Olukotun, 2013).
 *
 * <p><b>Invariant.</b> A piece belongs to one task, and its arcs lead only to itself and to
 * vertices that were settled before. So no search reads a label that another writes.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
public final class WeakPieces {
  private static final int GRAIN = 1 << 12;

  private WeakPieces() {}

  /** Settles all pieces but one with most of the live vertices, which is left to the caller. */
  public static void settle(Digraph graph, int[] labels, BitVector live, Workers workers) {
    Partition pieces = split(graph, live, workers);
    int[] starts = pieces.starts();
    int[] members = pieces.members();
    int most = live.size() / 2;
    Tarjan[] searches = new Tarjan[workers.threadCount()];
    workers.forEachRange(
        members.length,
        GRAIN,
        (worker, from, to) -> {
          if (searches[worker] == null) {
            searches[worker] = new Tarjan(graph, labels, workers);
          }
          // A task has the pieces that start in its range.
          int first = pieces.partOf(members[from]);
          for (int piece = starts[first] < from ? first + 1 : first; starts[piece] < to; piece++) {
            if (pieces.size(piece) <= most) {
              for (int i = starts[piece]; i < starts[piece + 1]; i++) {
                searches[worker].settleFrom(members[i]);
              }
            }
          }
        });
  }

  private static Partition split(Digraph graph, BitVector live, Workers workers) {
    BulkUnionFind pieces = BulkUnionFind.of(graph.vertexCount(), workers);
    pieces.forEachRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> unite(graph, live, pieces.sets(), from, to));
    return pieces.intoPartition();
  }

  private static void unite(Digraph graph, BitVector live, UnionFind sets, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      if (live.contains(vertex)) {
        for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
          if (live.contains(graph.target(arc))) {
            sets.unite(vertex, graph.target(arc));
          }
        }
      }
    }
  }
}
