package io.graphtool.scc.internal.plan;

import io.graphtool.core.Digraph;
import io.graphtool.scc.internal.search.Contraction;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What one arc from each of a thousand vertices says about a graph. The seed is fixed, so a graph
 * is always treated alike.
 *
 * @param medianSpan the median difference between the numbers of an arc's ends
 * @param ascending arcs lead mostly to higher numbers, as in a breadth-first numbering
 * @param sequential a depth-first search goes through memory in order: nearly all arcs are tiny, or
 *     first arcs mostly lead to the next vertex and few arcs lead down
 * @param scattered the numbering has little to do with the arcs
 * @param chainLike most vertices have exactly one arc
 * @param twoWay there are few arcs, and most have a reverse
 */
record ArcSample(
    int medianSpan,
    boolean ascending,
    boolean sequential,
    boolean scattered,
    boolean chainLike,
    boolean twoWay) {
  private static final int SIZE = 1024;

  /** Protocols numbered breadth-first have up to 42%, and numbered depth-first, over 50%. */
  private static final double ASCENDING_SHARE_OF_DOWN_ARCS = 0.47;

  /** Grids and products that are numbered row by row have this in rows of 4 or more. */
  private static final double SEQUENTIAL_SHARE_OF_FIRST_ARCS = 0.7;

  /** A grid with arcs both ways has 50%. There the search winds, and sweeps are far faster. */
  private static final double SEQUENTIAL_SHARE_OF_DOWN_ARCS = 0.125;

  /** An arc is tiny if the labels of its ends are within a cache line of each other. */
  private static final int TINY_SPAN = 16;

  /** A long arc spans a quarter of the numbers. Protocols have up to 21%, random graphs 56%. */
  private static final double SCATTERED_SHARE_OF_LONG_ARCS = 0.35;

  /** With fewer links, a contraction would not remove the third of the vertices that it must. */
  private static final double CHAIN_SHARE_OF_ONLY_ARCS = 0.5;

  /** Road maps have over 90%. */
  private static final double TWO_WAY_SHARE_OF_ARCS = 0.75;

  /** Finding an arc's reverse takes time in proportion to the degree. */
  private static final int MAX_TWO_WAY_DEGREE = 8;

  static ArcSample of(Digraph graph) {
    SplittableRandom random = new SplittableRandom(0);
    int arcs = 0;
    int[] spans = new int[SIZE];
    int downArcs = 0;
    int nextArcs = 0;
    int longArcs = 0;
    int onlyArcs = 0;
    int twoWayArcs = 0;
    for (int i = 0; i < SIZE; i++) {
      int vertex = random.nextInt(graph.vertexCount());
      int degree = graph.outDegree(vertex);
      if (degree > 0) {
        int successor = graph.target(graph.firstArc(vertex) + random.nextInt(degree));
        int span = Math.abs(successor - vertex);
        spans[arcs++] = span;
        downArcs += successor < vertex ? 1 : 0;
        nextArcs += graph.target(graph.firstArc(vertex)) == vertex + 1 ? 1 : 0;
        longArcs += span > graph.vertexCount() / 4 ? 1 : 0;
        onlyArcs += degree == 1 ? 1 : 0;
        twoWayArcs += successor != vertex && Contraction.hasArc(graph, successor, vertex) ? 1 : 0;
      }
    }
    boolean sparse = graph.arcCount() / MAX_TWO_WAY_DEGREE < graph.vertexCount();
    Arrays.sort(spans, 0, arcs);
    boolean rowByRow =
        nextArcs > SEQUENTIAL_SHARE_OF_FIRST_ARCS * arcs
            && downArcs < SEQUENTIAL_SHARE_OF_DOWN_ARCS * arcs;
    boolean pathLike = spans[arcs * 15 / 16] < TINY_SPAN;
    return new ArcSample(
        spans[arcs / 2],
        downArcs < ASCENDING_SHARE_OF_DOWN_ARCS * arcs,
        rowByRow || pathLike,
        longArcs > SCATTERED_SHARE_OF_LONG_ARCS * arcs,
        onlyArcs > CHAIN_SHARE_OF_ONLY_ARCS * SIZE,
        sparse && twoWayArcs > TWO_WAY_SHARE_OF_ARCS * arcs);
  }
}
