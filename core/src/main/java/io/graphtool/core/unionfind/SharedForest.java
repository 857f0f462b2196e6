package io.graphtool.core.unionfind;

import io.graphtool.core.internal.unionfind.RootCount;
import io.graphtool.core.internal.waitfree.Registers;
import io.graphtool.core.unionfind.ConcurrentRules.Compaction;

/**
 * What the papers' concurrent union-finds have in common (Jayanti and Tarjan, <i>Concurrent
 * disjoint set union</i>, section 4): the finds, and the loops that unite and compare. A subclass
 * adds one linking rule. A child's entry is its parent, and a root's is its rank as a negative
 * number (Xu and Liu), so one CAS checks both that a node is a root and what rank it has.
 *
 * <p><b>Invariant.</b> Only a link changes a root into a child, and a child stays one. Links
 * respect one total order of the nodes, so they form no cycle. Compaction replaces a parent only by
 * one of its ancestors in the forest of all links.
 *
 * <p><b>Linearization.</b> A merge takes effect at its link; all else at the last read of a root.
 *
 * <p><b>Progress.</b> Wait-free if the linking rule is: a find climbs one path, and a loop repeats
 * only after a root on its two paths has been linked or has risen in rank.
 */
abstract class SharedForest implements UnionFind {
  final Registers entries;
  private final Compaction compaction;

  SharedForest(int size, Compaction compaction, Runnable beforeStep) {
    this.entries = new Registers(size, rootOfRank(0), beforeStep);
    this.compaction = compaction;
  }

  /**
   * Tries once to make one of two different nodes, each a root a moment ago, the child of the
   * other, and returns whether it did.
   */
  abstract boolean link(int first, int second);

  int entryOf(int node) {
    return entries.get(node);
  }

  static boolean isRoot(int entry) {
    return entry < 0;
  }

  static int rootOfRank(int rank) {
    return ~rank;
  }

  static int rankOf(int rootEntry) {
    return ~rootEntry;
  }

  @Override
  public final int size() {
    return entries.length();
  }

  /** Algorithm 3. */
  @Override
  public boolean unite(int first, int second) {
    while (true) {
      first = find(first);
      second = find(second);
      if (first == second) {
        return false;
      }
      if (link(first, second)) {
        return true;
      }
    }
  }

  /** Algorithm 8. */
  @Override
  public boolean sameSet(int first, int second) {
    while (true) {
      first = find(first);
      second = find(second);
      if (first == second) {
        return true;
      }
      // Still a root now, so it was one when the second root was read: the sets differed then.
      if (isRoot(entryOf(first))) {
        return false;
      }
    }
  }

  @Override
  public final int setCount() {
    return RootCount.of(size(), node -> isRoot(entryOf(node)));
  }

  @Override
  public final int find(int element) {
    return switch (compaction) {
      case NAIVE -> findNaively(element);
      case ONE_TRY, TWO_TRY, CONDITIONAL_TWO_TRY -> findSplitting(element);
      case HALVING -> findHalving(element);
      case COMPRESSION -> findCompressing(element);
    };
  }

  /** Algorithm 5. */
  private int findNaively(int node) {
    for (int parent = entryOf(node); !isRoot(parent); parent = entryOf(node)) {
      node = parent;
    }
    return node;
  }

  /** Algorithms 6 and 7, which differ in whether a node gets a second try. */
  private int findSplitting(int node) {
    boolean isSecondTry = false;
    for (int parent = entryOf(node); !isRoot(parent); parent = entryOf(node)) {
      int grandparent = entryOf(parent);
      if (isRoot(grandparent)) {
        return parent;
      }
      boolean changed = entries.compareAndSet(node, parent, grandparent);
      isSecondTry = !isSecondTry && triesAgain(changed);
      if (!isSecondTry) {
        node = parent;
      }
    }
    return node;
  }

  private boolean triesAgain(boolean firstTryChanged) {
    return compaction == Compaction.TWO_TRY
        || (compaction == Compaction.CONDITIONAL_TWO_TRY && !firstTryChanged);
  }

  private int findHalving(int node) {
    for (int parent = entryOf(node); !isRoot(parent); parent = entryOf(node)) {
      int grandparent = entryOf(parent);
      if (isRoot(grandparent)) {
        return parent;
      }
      entries.compareAndSet(node, parent, grandparent);
      node = grandparent;
    }
    return node;
  }

  /** Two passes where Xu and Liu recurse, since races can make a path of equal ranks long. */
  private int findCompressing(int node) {
    int root = findNaively(node);
    // Once the root has been linked, a parent may lie above it, and pointing that down at the root
    // would close a cycle. So each parent is read first, and the root checked after.
    for (int parent; node != root && (parent = entryOf(node)) != root; node = parent) {
      if (!isRoot(entryOf(root))) {
        break;
      }
      entries.compareAndSet(node, parent, root);
    }
    return root;
  }
}
