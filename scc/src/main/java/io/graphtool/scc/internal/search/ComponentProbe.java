package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a large component by running {@link Tarjan}'s search for a short while, from random
 * vertices. Within one, most of the open vertices soon lie on common cycles. In a graph that is
 * merely deep, they do not. What the search settles on the way stays settled.
 */
final class ComponentProbe {
  /** If a quarter of the vertices reach a large component, this many miss it one time in 100. */
  private static final int ROOTS = 16;

  /** A probe visits about one vertex in this many at most, so a vain one costs some 3%. */
  private static final int VISITED_SHARE = 32;

  private ComponentProbe() {}

  /**
   * Returns at least {@code minSize} unsettled vertices of one component, or null. It looks for
   * them each time the open vertices have doubled.
   */
  static @Nullable BitVector findSeeds(
      Digraph graph, ComponentLabels labels, int minSize, Workers workers) {
    Tarjan search = new Tarjan(graph, labels, workers);
    SplittableRandom random = new SplittableRandom(0);
    int maxVisited = Math.max(graph.vertexCount() / VISITED_SHARE, 4 * minSize);
    long nextLook = 2L * minSize;
    for (int i = 0; i < ROOTS; i++) {
      int root = labels.nextUnsettled(random.nextInt(graph.vertexCount()));
      if (root == graph.vertexCount() || !search.start(root)) {
        continue;
      }
      while (!search.advance()) {
        BitVector seeds = null;
        if (search.openCount() >= nextLook) {
          seeds = search.largestOpenSet(Math.max(minSize, search.openCount() / 2));
          nextLook = 2L * search.openCount();
        }
        if (seeds != null || search.visitedCount() > maxVisited) {
          search.release();
          return seeds;
        }
      }
    }
    return null;
  }
}
