package io.graphtool.mst.internal.points;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.sort.RadixSorter;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the method for a set of points, by measuring it. The number of coordinates says little:
 * points on a surface suit a k-d tree in any space, and evenly spread ones defeat it in a dozen
 * dimensions. So the tree is built, which is cheap, and a few searches show what all would cost.
 */
public final class PointTree {
  static final String PHASE = "spanning tree";

  /** Leaves then hold 16 to 32 points. In 2 to 7 dimensions, smaller ones were no faster. */
  static final int LEAF_SIZE = 32;

  /** With 2, later rounds search too often. With 8, the first is slower in 7 dimensions. */
  static final int NEIGHBOURS = 6;

  /** Only their mean is needed, and near the border either method will do. */
  private static final int PROBES = 64;

  /** The keys that the dense method computes, on vectors, while a search computes about one. */
  private static final double DENSE_SPEED_UP = 8;

  /** The keys of all rounds over those of the first: 1.3 to 1.4 in 2 and 3 dimensions. */
  private static final double ALL_ROUNDS = 1.5;

  private static final int GRAIN = 1 << 14;

  private PointTree() {}

  /** Returns the edges of the tree, the lower end first, in the order of {@link Pairs}. */
  public static EdgeList of(Space space, Workers workers) {
    workers.checkCancelled();
    long[] pairs =
        space instanceof CoordinateSpace coordinates
            ? EqualPoints.tree(coordinates, distinct -> ofDistinct(distinct, workers), workers)
            : DenseMerging.edges(space, workers);
    workers.progress().report(PHASE, pairs.length, pairs.length);
    return toEdgeList(pairs, space, workers);
  }

  private static long[] ofDistinct(CoordinateSpace space, Workers workers) {
    long[] pairs = space.size() < 2 ? null : byKdTree(space, budget(space), workers);
    return pairs != null ? pairs : DenseMerging.edges(space, workers);
  }

  /** Returns the keys that searches of a tree compute in the time that the dense method takes. */
  static long budget(CoordinateSpace space) {
    return (long) (Pairs.count(space.size()) / DENSE_SPEED_UP);
  }

  /**
   * Returns null if the searches would exceed the budget of keys, or turn out to. The probes see
   * only the first round, but a wrong guess so costs no more than the dense method does.
   */
  static long @Nullable [] byKdTree(CoordinateSpace space, long budget, Workers workers) {
    KdTree tree = new KdTree(space, LEAF_SIZE, workers);
    if (ALL_ROUNDS * keysOfASearch(tree) * tree.size() > budget) {
      return null;
    }
    KdBoruvka boruvka = new KdBoruvka(tree, NEIGHBOURS, workers);
    return boruvka.run(budget) ? boruvka.edges() : null;
  }

  private static double keysOfASearch(KdTree tree) {
    NeighbourSearch search = new NeighbourSearch(tree, Fragments.singletons(tree), NEIGHBOURS);
    for (int probe = 0; probe < PROBES; probe++) {
      int leaf = MedianSplits.scattered(probe, tree.firstLeaf(), tree.nodeLimit());
      search.setBound(Double.POSITIVE_INFINITY, Pairs.LAST);
      search.findNeighbours(tree.start(leaf), leaf);
    }
    return (double) search.evaluations() / PROBES;
  }

  static EdgeList toEdgeList(long[] pairs, Space space, Workers workers) {
    new RadixSorter().sort(pairs, workers);
    int[] sources = new int[pairs.length];
    int[] targets = new int[pairs.length];
    double[] distances = new double[pairs.length];
    workers.forEachRange(
        pairs.length,
        GRAIN,
        (worker, from, to) -> {
          for (int edge = from; edge < to; edge++) {
            sources[edge] = Pairs.lower(pairs[edge]);
            targets[edge] = Pairs.higher(pairs[edge]);
            distances[edge] = space.distance(sources[edge], targets[edge]);
          }
        });
    return EdgeList.of(space.size(), sources, targets, Weights.of(distances));
  }
}
