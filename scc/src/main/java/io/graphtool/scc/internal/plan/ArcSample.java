package io.graphtool.scc.internal.plan;

import io.graphtool.core.Digraph;
import io.graphtool.scc.internal.search.Contraction;
import java.util.SplittableRandom;

/**
 * What a few hundred vertices say of a graph. The seed is fixed, so a graph is always treated
 * alike.
 *
 * @param mayBeShallow enough arcs jump over many vertices for a search to have few levels
 * @param scattered most arcs lead far away in memory, so a depth-first search waits for each
 * @param chainLike most vertices have exactly one arc
 * @param twoWay there are few arcs, and most have a reverse
 */
record ArcSample(boolean mayBeShallow, boolean scattered, boolean chainLike, boolean twoWay) {
  private static final int SIZE = 256;

  /** The distance at which two vertices' data no longer share the nearest caches. */
  static final int FAR = 1 << 15;

  private static final int JUMP_SHARE = 64;
  private static final int MAX_TWO_WAY_DEGREE = 8;

  static ArcSample of(Digraph graph, int far) {
    SplittableRandom random = new SplittableRandom(0);
    int arcs = 0;
    int jumps = 0;
    int farArcs = 0;
    int onlyArcs = 0;
    int twoWayArcs = 0;
    for (int i = 0; i < SIZE; i++) {
      int vertex = random.nextInt(graph.vertexCount());
      int degree = graph.outDegree(vertex);
      if (degree > 0) {
        int successor = graph.target(graph.firstArc(vertex) + random.nextInt(degree));
        arcs++;
        jumps +=
            Math.abs(successor - vertex) >= Math.min(far, graph.vertexCount() / JUMP_SHARE) ? 1 : 0;
        farArcs += Math.abs(successor - vertex) >= far ? 1 : 0;
        onlyArcs += degree == 1 ? 1 : 0;
        twoWayArcs += successor != vertex && Contraction.hasArc(graph, successor, vertex) ? 1 : 0;
      }
    }
    boolean sparse = graph.arcCount() / MAX_TWO_WAY_DEGREE < graph.vertexCount();
    return new ArcSample(
        8 * jumps > arcs,
        2 * farArcs > arcs,
        2 * onlyArcs > SIZE,
        sparse && 4 * twoWayArcs > 3 * arcs);
  }
}
