package io.graphtool.core.internal.waitfree;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The trees of pivots that Quicksort would choose, with the three phases of the wait-free sort on
 * them (Shavit, Upfal and Zemach, <i>A Wait-Free Sorting Algorithm</i>, section 2.2). An element is
 * an index into the keys. Any threads may do the same thing at once. A thread starts a phase only
 * when it knows that the one before is complete.
 *
 * <p><b>Invariant.</b> A link is set once, so all who insert an element follow one path, and it
 * enters its tree once. A size, and the mark that a subtree is placed, are written only after both
 * children's, and all who write one write the same value.
 *
 * <p><b>Progress.</b> Bounded wait-free: no method passes a node more than three times.
 */
final class PivotForest {
  private static final int NONE = -1;
  private static final int SMALL = 0;
  private static final int BIG = 1;
  private static final int PLACED = 1;

  private final long[] keys;
  private final Registers roots;
  private final Registers children;
  private final Registers sizes;
  private final Registers placed;

  PivotForest(long[] keys, int treeCount, Runnable beforeStep) {
    this.keys = keys;
    roots = new Registers(treeCount, NONE, beforeStep);
    children = new Registers(2 * keys.length, NONE, beforeStep);
    sizes = new Registers(keys.length, 0, beforeStep);
    placed = new Registers(keys.length, 0, beforeStep);
  }

  /**
   * Equal keys may go either way, so long as all threads agree. The paper compares their indices,
   * which makes a path of those that come in order; a hash of the two is a fair coin.
   */
  static boolean precedes(long key, int element, long pivotKey, int pivot) {
    return key == pivotKey
        ? HashCommon.murmurHash3(((long) element << Integer.SIZE) | pivot) < 0
        : key < pivotKey;
  }

  /** Phase 1 (Figure 4). */
  void insert(int tree, int element) {
    long key = keys[element];
    for (int pivot = offer(roots, tree, element); pivot != element; ) {
      int side = precedes(key, element, keys[pivot], pivot) ? SMALL : BIG;
      pivot = offer(children, 2 * pivot + side, element);
    }
  }

  /** Phase 2 (Figure 5): finds the size of every subtree, and returns that of the whole tree. */
  int sum(int tree, Participant participant) {
    int root = roots.get(tree);
    IntArrayList path = new IntArrayList();
    if (isPending(sizes, root)) {
      path.push(root);
    }
    while (!path.isEmpty()) {
      int node = path.topInt();
      int side = pendingSide(sizes, node, firstSide(participant, path.size()));
      if (side == NONE) {
        sizes.set(node, sizeOf(child(node, SMALL)) + 1 + sizeOf(child(node, BIG)));
        path.popInt();
      } else {
        path.push(child(node, side));
      }
    }
    return sizeOf(root);
  }

  /**
   * Phase 3 (Figure 6): reports the place of every element, counting from {@code firstPlace}.
   *
   * <p>The figure turns back at a node that has its place, which it gets on the way down. A thread
   * that stopped there would hide the whole subtree. Here a node is marked on the way up.
   */
  void place(int tree, int firstPlace, Participant participant, Placement placement) {
    int root = roots.get(tree);
    IntArrayList path = new IntArrayList();
    IntArrayList firstPlaces = new IntArrayList();
    if (isPending(placed, root)) {
      path.push(root);
      firstPlaces.push(firstPlace);
    }
    while (!path.isEmpty()) {
      int node = path.topInt();
      int place = firstPlaces.topInt() + sizeOf(child(node, SMALL));
      int side = pendingSide(placed, node, firstSide(participant, path.size()));
      if (side == NONE) {
        placement.put(place, node);
        placed.set(node, PLACED);
        path.popInt();
        firstPlaces.popInt();
      } else {
        path.push(child(node, side));
        firstPlaces.push(side == SMALL ? firstPlaces.topInt() : place + 1);
      }
    }
  }

  /** Puts an element into a link if that is empty, and returns who is there. */
  private static int offer(Registers links, int link, int element) {
    int occupant = links.get(link);
    if (occupant != NONE) {
      return occupant;
    }
    return links.compareAndSet(link, NONE, element) ? element : links.get(link);
  }

  /** The bits of the threads' numbers send them into different subtrees. */
  private static int firstSide(Participant participant, int pathLength) {
    return (participant.id() >>> ((pathLength - 1) % Integer.SIZE)) & 1;
  }

  private int pendingSide(Registers results, int node, int firstSide) {
    if (isPending(results, child(node, firstSide))) {
      return firstSide;
    }
    return isPending(results, child(node, 1 - firstSide)) ? 1 - firstSide : NONE;
  }

  private static boolean isPending(Registers results, int node) {
    return node != NONE && results.get(node) == 0;
  }

  private int child(int node, int side) {
    return children.get(2 * node + side);
  }

  private int sizeOf(int node) {
    return node == NONE ? 0 : sizes.get(node);
  }
}
