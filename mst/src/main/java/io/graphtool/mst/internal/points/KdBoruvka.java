package io.graphtool.mst.internal.points;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Borůvka's algorithm on a k-d tree, after Bentley and Friedman, <i>Fast Algorithms for
 * Constructing Minimal Spanning Trees in Coordinate Spaces</i> (1978). In a round, each fragment
 * takes its shortest edge to another, which at least halves the fragments.
 *
 * <p>The first round finds a few neighbours of every point, and those supply most edges of the
 * later rounds. A point whose neighbours are used up searches again only if it could still beat its
 * fragment's best edge. Inside a cluster that holds for every point, so whole nodes are ruled out
 * first, by the distance from their box.
 *
 * <p><b>Invariant.</b> When the searches of a round end, each fragment's leader in {@link
 * Candidates} has its shortest edge. The schedule changes only how much is searched.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
final class KdBoruvka {
  /** The most points of a task. Their searches cost from 0.1 to 100 microseconds each. */
  private static final int GRAIN = 1 << 10;

  private static final int UNITE_GRAIN = 1 << 13;

  /** The number of no node. */
  private static final int END = 0;

  private final KdTree tree;
  private final int maxNeighbours;
  private final Workers workers;
  private final BulkUnionFind sets;
  private final Candidates candidates;

  /** By node, a lower bound for the keys that its slots without an edge could find. */
  private final double[] lowerBounds;

  private final long[] edges;
  private final AtomicInteger edgeCount = new AtomicInteger();
  private final AtomicLong evaluations = new AtomicLong();

  KdBoruvka(KdTree tree, int maxNeighbours, Workers workers) {
    this.tree = tree;
    this.maxNeighbours = maxNeighbours;
    this.workers = workers;
    sets = BulkUnionFind.of(tree.size(), workers);
    candidates = new Candidates(tree, maxNeighbours);
    lowerBounds = new double[tree.nodeLimit()];
    edges = new long[tree.size() - 1];
  }

  /** Returns whether it found the tree before it had computed more keys than the budget allows. */
  boolean run(long budget) {
    int firstTask = tree.firstNodeWithAtMost(workers.grain(GRAIN));
    while (edgeCount.get() < edges.length) {
      Fragments fragments = new Fragments(tree, sets.roots());
      offerKnownEdges(fragments, firstTask);
      workers.forEachTask(
          firstTask,
          (worker, task) -> {
            if (evaluations.get() <= budget) {
              searchSubtree(firstTask + task, fragments);
            }
          });
      if (evaluations.get() > budget) {
        return false;
      }
      sets.forEachRange(tree.size(), UNITE_GRAIN, (worker, from, to) -> takeBestEdges(from, to));
      workers.progress().report(PointTree.PHASE, edgeCount.get(), edges.length);
    }
    return true;
  }

  /** Returns the tree's edges as {@link Pairs}, in any order. */
  long[] edges() {
    return edges;
  }

  long evaluations() {
    return evaluations.get();
  }

  private void offerKnownEdges(Fragments fragments, int taskCount) {
    workers.forEachRange(
        tree.firstLeaf(),
        tree.firstLeaf() / taskCount,
        (worker, from, to) -> {
          for (int leaf = tree.firstLeaf() + from; leaf < tree.firstLeaf() + to; leaf++) {
            fragments.labelLeaf(leaf);
            offerKnownEdgesOf(leaf, fragments);
          }
        });
    fragments.labelInnerNodes();
    for (int node = tree.firstLeaf() - 1; node >= KdTree.ROOT; node--) {
      lowerBounds[node] = Math.min(lowerBounds[2 * node], lowerBounds[2 * node + 1]);
    }
  }

  private void offerKnownEdgesOf(int leaf, Fragments fragments) {
    double lowerBound = Double.POSITIVE_INFINITY;
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      candidates.dropInner(slot, fragments);
      if (candidates.hasEdge(slot)) {
        candidates.offer(slot, fragments.ofSlot(slot));
      } else {
        lowerBound = Math.min(lowerBound, candidates.key(slot));
      }
    }
    lowerBounds[leaf] = lowerBound;
  }

  /** Visits the nodes in preorder, and passes over those from which no point can lead. */
  private void searchSubtree(int top, Fragments fragments) {
    NeighbourSearch search = new NeighbourSearch(tree, fragments, maxNeighbours);
    for (int node = top; node != END; ) {
      if (!mayLead(node, fragments.ofNode(node), search)) {
        node = after(node, top);
      } else if (tree.isLeaf(node)) {
        searchLeaf(node, fragments, search);
        node = after(node, top);
      } else {
        node *= 2;
      }
    }
    evaluations.addAndGet(search.evaluations());
  }

  private static int after(int node, int top) {
    while (node != top && node % 2 == 1) {
      node /= 2;
    }
    return node == top ? END : node + 1;
  }

  private boolean mayLead(int node, int fragment, NeighbourSearch search) {
    int leader = fragment == Fragments.MIXED ? Candidates.NONE : candidates.leaderOf(fragment);
    if (leader == Candidates.NONE) {
      return true;
    } else if (isBeaten(lowerBounds[node], leader)) {
      return false;
    }
    search.setBound(candidates.key(leader), candidates.pair(leader));
    return search.mayHaveNeighbours(node);
  }

  private void searchLeaf(int leaf, Fragments fragments, NeighbourSearch search) {
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      if (!candidates.hasEdge(slot)) {
        int leader = candidates.leaderOf(fragments.ofSlot(slot));
        if (leader == Candidates.NONE || !isBeaten(candidates.key(slot), leader)) {
          searchFrom(slot, leaf, leader, search);
          candidates.offer(slot, fragments.ofSlot(slot));
        }
      }
    }
  }

  private boolean isBeaten(double lowerBound, int leader) {
    return lowerBound > tree.slots.order.ceiling(candidates.key(leader));
  }

  private void searchFrom(int slot, int leaf, int leader, NeighbourSearch search) {
    if (leader == Candidates.NONE) {
      candidates.store(slot, search, search.findAnyNeighbours(slot, leaf));
    } else {
      search.setBound(candidates.key(leader), candidates.pair(leader));
      candidates.store(slot, search, search.findNeighbours(slot, leaf));
    }
  }

  /** Two fragments may have chosen the same edge, which the union-find then admits once. */
  private void takeBestEdges(int fromFragment, int toFragment) {
    long[] taken = new long[toFragment - fromFragment];
    int count = 0;
    for (int fragment = fromFragment; fragment < toFragment; fragment++) {
      int leader = candidates.takeLeader(fragment);
      if (leader != Candidates.NONE && sets.sets().unite(leader, candidates.target(leader))) {
        taken[count++] = candidates.pair(leader);
      }
    }
    System.arraycopy(taken, 0, edges, edgeCount.getAndAdd(count), count);
  }
}
