package io.graphtool.core.internal.waitfree;

import static io.graphtool.core.internal.waitfree.ImplicitTree.ROOT;

/**
 * Lets threads agree on one of their candidates without all rushing at one word (Shavit, Upfal and
 * Zemach, section 3.2, Figure 9). They climb a tree in waves that double in size. The first takes
 * the root by CAS, and each later one meets the winner lower down, and passes it on.
 *
 * <p><b>Invariant.</b> The root is written once, and every other node is empty or a copy of it.
 *
 * <p><b>Progress.</b> Bounded wait-free: O(log p) steps, the delay included.
 */
public final class WinnerSelection {
  private static final int EMPTY = -1;
  private static final int SPINS_BETWEEN_WAVES = 16;

  private final int leafCount;
  private final Registers nodes;

  public WinnerSelection(int participantCount, Runnable beforeStep) {
    leafCount = participantCount;
    nodes = new Registers(2 * participantCount, EMPTY, beforeStep);
  }

  /** Proposes a candidate, which must not be negative, and returns the one that won. */
  public int select(Participant participant, int candidate) {
    awaitWave(participant);
    int node = leafCount + participant.id();
    while (node != ROOT && nodes.get(node) == EMPTY) {
      node = ImplicitTree.parent(node);
    }
    if (node == ROOT) {
      nodes.compareAndSet(ROOT, EMPTY, candidate);
    }
    int winner = nodes.get(node);
    if (node < leafCount) {
      nodes.set(ImplicitTree.left(node), winner);
      nodes.set(ImplicitTree.right(node), winner);
    }
    return winner;
  }

  /** Each head in a row moves a thread one wave forward, so half of all are in the last. */
  private void awaitWave(Participant participant) {
    int heads = Integer.numberOfTrailingZeros(participant.random().nextInt());
    for (int spins = SPINS_BETWEEN_WAVES * (ImplicitTree.log2(leafCount) - heads);
        spins > 0;
        spins--) {
      Thread.onSpinWait();
    }
  }
}
