package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/**
 * Tells after one sweep whether a {@link Colouring} is in vain. It is where most vertices can reach
 * a small component with a low number, such as an error state: they all take its colour, and only
 * that component would be settled.
 */
final class ColourSample {
  private static final int SIZE = 64;

  /** The share of misses at which the vertices that are left would repay none of the sweeps. */
  private static final double MAX_SHARE_OF_MISSES = 0.75;

  /** A root whose component has more arcs is taken to reach the vertex. */
  private static final int MAX_ARCS = 128;

  private ColourSample() {}

  static boolean mostMissTheirRoot(Digraph graph, ComponentLabels labels) {
    SplittableRandom random = new SplittableRandom(0);
    int coloured = 0;
    int misses = 0;
    for (int i = 0; i < SIZE; i++) {
      int vertex = random.nextInt(graph.vertexCount());
      if (!labels.isSettled(vertex)) {
        coloured++;
        misses += mayBeReachedFromRoot(graph, labels, vertex) ? 0 : 1;
      }
    }
    return misses > MAX_SHARE_OF_MISSES * coloured;
  }

  private static boolean mayBeReachedFromRoot(Digraph graph, ComponentLabels labels, int vertex) {
    int colour = labels.get(vertex);
    IntArrayList reached = IntArrayList.of(ComponentLabels.pointedAt(colour));
    long arcs = 0;
    for (int next = 0; next < reached.size(); next++) {
      int source = reached.getInt(next);
      arcs += graph.outDegree(source);
      if (source == vertex || arcs > MAX_ARCS) {
        return true;
      }
      for (int successor : graph.successors(source)) {
        if (labels.get(successor) == colour && !reached.contains(successor)) {
          reached.add(successor);
        }
      }
    }
    return false;
  }
}
