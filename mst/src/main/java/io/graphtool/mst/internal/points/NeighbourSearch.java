package io.graphtool.mst.internal.points;

/**
 * Searches a {@link KdTree} for the nearest points outside a fragment. It climbs from the query's
 * own leaf, and enters only the nodes that could hold a pair before the <em>bound</em>. That test
 * includes the tie-break, so that many equal distances do not make it visit them all.
 *
 * <p>For one thread.
 */
final class NeighbourSearch {
  /** A descent holds at most one node for each level, and one more. */
  private static final int MAX_PENDING = Integer.SIZE + 1;

  /** How much larger than the last search's reach the next one's is guessed to be, as a key. */
  private static final double GUESS_GROWTH = 1.4;

  private final KdTree tree;
  private final CoordinateSpace slots;
  private final PairOrder order;
  private final Fragments fragments;

  private final int[] pendingNodes = new int[MAX_PENDING];
  private final double[] pendingKeys = new double[MAX_PENDING];

  /** The neighbours so far, nearest first. */
  private final int[] found;

  private final double[] foundKeys;
  private int foundCount;

  /** The slots of a leaf that passed a first test, and their keys. */
  private final int[] near;

  private final double[] nearKeys;

  private double guess = Double.POSITIVE_INFINITY;
  private int query;
  private int fragment;
  private double boundKey;
  private long boundPair;

  /** No key above this can come before the bound. */
  private double ceiling;

  /** Every key below this comes before the bound. */
  private double floor;

  private long evaluations;

  NeighbourSearch(KdTree tree, Fragments fragments, int maxNeighbours) {
    this.tree = tree;
    this.slots = tree.slots;
    this.order = slots.order;
    this.fragments = fragments;
    found = new int[maxNeighbours];
    foundKeys = new double[maxNeighbours];
    near = new int[tree.maxLeafSize()];
    nearKeys = new double[near.length];
  }

  /** Returns how many keys, to points and to boxes, have been computed. */
  long evaluations() {
    return evaluations;
  }

  /** Sets the pair that the results of the next search must come before. */
  void setBound(double key, long pair) {
    boundKey = key;
    boundPair = pair;
    ceiling = order.ceiling(key);
    floor = order.floor(key);
  }

  /** After a search, returns the key below which it has missed nothing. */
  double reach() {
    return boundKey;
  }

  /**
   * As {@link #findNeighbours}, but finds at least one if there is any. A search without a bound
   * mostly keeps points that it later drops. So it is given the reach of the one before, which
   * began nearby, and is repeated if that finds nothing.
   */
  int findAnyNeighbours(int slot, int leaf) {
    for (double bound = guess; ; bound = Double.POSITIVE_INFINITY) {
      setBound(bound, Pairs.LAST);
      if (findNeighbours(slot, leaf) > 0 || bound == Double.POSITIVE_INFINITY) {
        guess = boundKey * GUESS_GROWTH;
        return foundCount;
      }
    }
  }

  /** Finds the nearest slots outside the fragment of a slot in this leaf, and returns how many. */
  int findNeighbours(int slot, int leaf) {
    query = slot;
    fragment = fragments.ofSlot(slot);
    foundCount = 0;
    if (fragments.ofNode(leaf) != fragment) {
      scan(leaf);
    }
    for (int node = leaf; node != KdTree.ROOT; node >>= 1) {
      if (tree.keyToSplit(slot, node >> 1) <= ceiling) {
        descend(node ^ 1);
      }
    }
    return foundCount;
  }

  int neighbour(int rank) {
    return found[rank];
  }

  double keyOfNeighbour(int rank) {
    return foundKeys[rank];
  }

  private void descend(int top) {
    int pending = push(top, 0);
    while (pending > 0) {
      int node = pendingNodes[--pending];
      if (!beatsBound(pendingKeys[pending], tree.pointAt(query), tree.lowestPoint(node))) {
        continue;
      }
      if (tree.isLeaf(node)) {
        scan(node);
      } else {
        int before = pending;
        pending = push(2 * node + 1, push(2 * node, pending));
        if (pending == before + 2) {
          putNearerOnTop(before, before + 1);
        }
      }
    }
  }

  private int push(int node, int pending) {
    if (fragments.ofNode(node) == fragment) {
      return pending;
    }
    evaluations++;
    pendingNodes[pending] = node;
    pendingKeys[pending] = tree.keyToBox(query, node);
    return pending + 1;
  }

  private void putNearerOnTop(int below, int top) {
    int node = pendingNodes[below];
    double key = pendingKeys[below];
    if (key < pendingKeys[top]
        || (key == pendingKeys[top]
            && tree.lowestPoint(node) < tree.lowestPoint(pendingNodes[top]))) {
      pendingNodes[below] = pendingNodes[top];
      pendingKeys[below] = pendingKeys[top];
      pendingNodes[top] = node;
      pendingKeys[top] = key;
    }
  }

  private void scan(int leaf) {
    int from = tree.start(leaf);
    int to = tree.end(leaf);
    evaluations += to - from;
    for (int i = 0, count = listNear(from, to); i < count; i++) {
      if (nearKeys[i] <= ceiling && fragments.ofSlot(near[i]) != fragment) {
        insert(near[i], nearKeys[i]);
      }
    }
  }

  /** Lists the slots within the ceiling, without a branch. The bits of a key rise with it. */
  private int listNear(int from, int to) {
    long firstTooFar = Double.doubleToRawLongBits(ceiling) + 1;
    int count = 0;
    for (int slot = from; slot < to; slot++) {
      double key = slots.key(query, slot);
      near[count] = slot;
      nearKeys[count] = key;
      count += (int) ((Double.doubleToRawLongBits(key) - firstTooFar) >>> 63);
    }
    return count;
  }

  private void insert(int slot, double key) {
    if (key >= floor && !order.precedes(key, pairWith(slot), boundKey, boundPair)) {
      return;
    }
    int last = found.length - 1;
    int rank = Math.min(foundCount, last);
    foundCount = rank + 1;
    double above = order.ceiling(key);
    double below = order.floor(key);
    for (; rank > 0; rank--) {
      double other = foundKeys[rank - 1];
      if (other <= above && (other < below || !winsNearTie(slot, key, rank - 1))) {
        break;
      }
      found[rank] = found[rank - 1];
      foundKeys[rank] = other;
    }
    found[rank] = slot;
    foundKeys[rank] = key;
    if (foundCount == found.length) {
      setBound(foundKeys[last], pairWith(found[last]));
    }
  }

  private boolean winsNearTie(int slot, double key, int rank) {
    return order.precedes(key, pairWith(slot), foundKeys[rank], pairWith(found[rank]));
  }

  private long pairWith(int slot) {
    return Pairs.of(tree.pointAt(query), tree.pointAt(slot));
  }

  private boolean beatsBound(double key, int point, int other) {
    return key <= ceiling
        && (key < floor || order.precedes(key, Pairs.of(point, other), boundKey, boundPair));
  }

  /**
   * For a node within one fragment, returns whether a point of another is so near its box that it
   * could beat the bound. If not, none of the node's points need search.
   */
  boolean mayHaveNeighbours(int node) {
    int own = fragments.ofNode(node);
    int pending = 0;
    for (int shift = Integer.SIZE - 2 - Integer.numberOfLeadingZeros(node); shift >= 0; shift--) {
      pendingNodes[pending++] = (node >> shift) ^ 1; // The siblings, with the nearest on top.
    }
    while (pending > 0) {
      int other = pendingNodes[--pending];
      if (fragments.ofNode(other) == own) {
        continue;
      }
      evaluations++;
      double key = tree.keyBetweenBoxes(node, other);
      if (beatsBound(key, tree.lowestPoint(node), tree.lowestPoint(other))) {
        if (!tree.isLeaf(other)) {
          pendingNodes[pending++] = 2 * other + 1;
          pendingNodes[pending++] = 2 * other;
        } else if (hasPointNear(other, node)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The box of a leaf would not do: one that straddles two clusters touches both. */
  private boolean hasPointNear(int leaf, int node) {
    for (int slot = tree.start(leaf), end = tree.end(leaf); slot < end; slot++) {
      if (fragments.ofSlot(slot) != fragments.ofNode(node)) {
        evaluations++;
        if (beatsBound(tree.keyToBox(slot, node), tree.lowestPoint(node), tree.pointAt(slot))) {
          return true;
        }
      }
    }
    return false;
  }
}
