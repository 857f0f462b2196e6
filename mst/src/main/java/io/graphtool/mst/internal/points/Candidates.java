package io.graphtool.mst.internal.points;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The edges that Borůvka's rounds choose from. Each slot keeps the nearest neighbours that its last
 * search found outside its fragment. Fragments only grow, so the first of them that is still
 * outside is the slot's best edge, and it need not search again until they are used up. Each
 * fragment has a <em>leader</em>: the slot with the best edge that has been offered in this round.
 *
 * <p><b>Invariant.</b> Only the task that owns a slot writes its neighbours and its key, and not
 * between its offer and the end of the round. The CAS that makes it a leader publishes them. A
 * leader gives way only to a better one, so a stale leader is still an upper bound.
 *
 * <p><b>Progress.</b> An offer is lock-free: its CAS fails only after another offer succeeded.
 */
final class Candidates {
  static final int NONE = -1;

  private static final VarHandle LEADER = MethodHandles.arrayElementVarHandle(int[].class);

  private final KdTree tree;
  private final int maxNeighbours;

  /** By slot, its neighbours with the nearest last. */
  private final int[] neighbours;

  private final byte[] counts;

  /** The key of a slot's best edge; without one, a lower bound for the keys that it could find. */
  private final double[] keys;

  /** The reach of a slot's last search, rounded down to the upper half of its bits. */
  private final int[] reaches;

  /** By fragment, its leader plus 1, so that a new array has none. */
  private final int[] leaders;

  Candidates(KdTree tree, int maxNeighbours) {
    this.tree = tree;
    this.maxNeighbours = maxNeighbours;
    neighbours = new int[Math.multiplyExact(tree.size(), maxNeighbours)];
    counts = new byte[tree.size()];
    keys = new double[tree.size()];
    reaches = new int[tree.size()];
    leaders = new int[tree.size()];
  }

  boolean hasEdge(int slot) {
    return counts[slot] > 0;
  }

  double key(int slot) {
    return keys[slot];
  }

  /** Returns the other end of a slot's best edge. */
  int target(int slot) {
    return neighbours[slot * maxNeighbours + counts[slot] - 1];
  }

  long pair(int slot) {
    return Pairs.of(tree.pointAt(slot), tree.pointAt(target(slot)));
  }

  /** Keeps what a search found. */
  void store(int slot, NeighbourSearch search, int count) {
    for (int rank = 0; rank < count; rank++) {
      neighbours[slot * maxNeighbours + count - 1 - rank] = search.neighbour(rank);
    }
    counts[slot] = (byte) count;
    reaches[slot] = (int) (Double.doubleToRawLongBits(search.reach()) >>> Integer.SIZE);
    keys[slot] = count > 0 ? search.keyOfNeighbour(0) : search.reach();
  }

  /** Drops the nearest neighbours that have joined the slot's fragment. */
  void dropInner(int slot, Fragments fragments) {
    int first = slot * maxNeighbours;
    int count = counts[slot];
    while (count > 0 && fragments.ofSlot(neighbours[first + count - 1]) == fragments.ofSlot(slot)) {
      count--;
    }
    if (count != counts[slot]) {
      counts[slot] = (byte) count;
      keys[slot] =
          count > 0
              ? tree.slots.key(slot, target(slot))
              : Double.longBitsToDouble((long) reaches[slot] << Integer.SIZE);
    }
  }

  /** Makes a slot the leader of its fragment, if it has the best edge so far. */
  void offer(int slot, int fragment) {
    if (!hasEdge(slot)) {
      return;
    }
    int leader;
    do {
      leader = leaderOf(fragment);
    } while ((leader == NONE || beats(slot, leader))
        && !LEADER.compareAndSet(leaders, fragment, leader + 1, slot + 1));
  }

  private boolean beats(int slot, int other) {
    PairOrder order = tree.slots.order;
    return keys[slot] <= order.ceiling(keys[other])
        && order.precedes(keys[slot], pair(slot), keys[other], pair(other));
  }

  int leaderOf(int fragment) {
    return (int) LEADER.getAcquire(leaders, fragment) - 1;
  }

  /** Returns a fragment's leader and forgets it. The offers must have ended. */
  int takeLeader(int fragment) {
    int leader = leaders[fragment] - 1;
    leaders[fragment] = 0;
    return leader;
  }
}
