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

  private final KdTree tree;
  private final int maxNeighbours;
  private final Workers workers;
  private final BulkUnionFind sets;
  private final Candidates candidates;

  private final long[] edges;
  private final AtomicInteger edgeCount = new AtomicInteger();
  private final AtomicLong evaluations = new AtomicLong();

  KdBoruvka(KdTree tree, int maxNeighbours, Workers workers) {
    this.tree = tree;
    this.maxNeighbours = maxNeighbours;
    this.workers = workers;
    sets = BulkUnionFind.of(tree.size(), workers);
    candidates = new Candidates(tree, maxNeighbours);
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
  }

  private void offerKnownEdgesOf(int leaf, Fragments fragments) {
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      if (candidates.hasEdge(slot)) {
        candidates.dropInner(slot, fragments);
        if (candidates.hasEdge(slot)) {
          candidates.offer(slot, fragments.ofSlot(slot));
        }
      }
    }
  }

  private void searchSubtree(int top, Fragments fragments) {
    NeighbourSearch search = new NeighbourSearch(tree, fragments, maxNeighbours);
    int node = top;
    while (true) {
      int fragment = fragments.ofNode(node);
      if (fragment == Fragments.MIXED || mayLead(node, fragment, search)) {
        if (!tree.isLeaf(node)) {
          node *= 2;
          continue;
        }
        searchLeaf(node, fragments, search);
      }
      while (node != top && node % 2 == 1) {
        node /= 2;
      }
      if (node++ == top) {
        break;
      }
    }
    evaluations.addAndGet(search.evaluations());
  }

  private boolean mayLead(int node, int fragment, NeighbourSearch search) {
    boundByLeader(fragment, search);
    return search.mayHaveNeighbours(node);
  }

  private void searchLeaf(int leaf, Fragments fragments, NeighbourSearch search) {
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      if (!candidates.hasEdge(slot)) {
        searchFrom(slot, leaf, fragments.ofSlot(slot), search);
      }
    }
  }

  private void searchFrom(int slot, int leaf, int fragment, NeighbourSearch search) {
    int leader = candidates.leaderOf(fragment);
    if (leader != Candidates.NONE
        && candidates.key(slot) > tree.slots.order.ceiling(candidates.key(leader))) {
      return;
    }
    double bound = boundByLeader(fragment, search);
    int count = search.findNeighbours(slot, leaf);
    if (count == 0) {
      candidates.exhaust(slot, bound);
    } else {
      candidates.store(slot, search, count);
      candidates.offer(slot, fragment);
    }
  }

  private double boundByLeader(int fragment, NeighbourSearch search) {
    int leader = candidates.leaderOf(fragment);
    double key = leader == Candidates.NONE ? Double.POSITIVE_INFINITY : candidates.key(leader);
    search.setBound(key, leader == Candidates.NONE ? Pairs.LAST : candidates.pair(leader));
    return key;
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
