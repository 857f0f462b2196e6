package io.graphtool.core.internal.waitfree;

import static io.graphtool.core.internal.waitfree.ImplicitTree.ROOT;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * A work-assignment tree with no hot spot (Shavit, Upfal and Zemach, section 3.1, Figure 8).
 * Threads probe nodes at random. Marks rise from the leaves to the root, and then the news that all
 * is done spreads back down, so that nobody has to watch the root. As with {@link
 * WorkAssignmentTree}, a job may run more than once. Nodes are numbered as in {@link ImplicitTree}.
 *
 * <p><b>Invariant.</b> A node is marked only after it and all nodes below it have been finished,
 * and marked all-done only after the root has. A mark is never lowered.
 *
 * <p><b>Progress.</b> Wait-free with probability 1: a lone thread expects O(n log n) probes.
 */
public final class LowContentionWorkTree {
  private static final int EMPTY = 0;
  private static final int DONE = 1;
  private static final int ALL_DONE = 2;

  private final int leafCount;
  private final Registers marks;

  /** There must be at least one leaf. */
  public LowContentionWorkTree(int leafCount, Runnable beforeStep) {
    this.leafCount = leafCount;
    this.marks = new Registers(2 * leafCount, EMPTY, beforeStep);
  }

  /** Runs the jobs numbered below the leaf count until all are done, by this thread or others. */
  public void complete(Participant participant, IntConsumer job) {
    sweep(
        participant,
        node -> true,
        node -> {
          if (node >= leafCount) {
            job.accept(node - leafCount);
          }
        });
  }

  /**
   * The general form, for values that flow down and up the tree (section 3.3).
   *
   * @param prepare tries to derive what a node needs from its parent, and says whether it could
   * @param finish does a node's work, once it is prepared and its children are finished
   */
  public void sweep(Participant participant, IntPredicate prepare, IntConsumer finish) {
    while (true) {
      int node = participant.random().nextInt(ROOT, 2 * leafCount);
      int mark = marks.get(node);
      if (mark == ALL_DONE) {
        tellChildren(node);
        return;
      }
      if (mark == EMPTY && prepare.test(node) && areChildrenDone(node)) {
        finish.accept(node);
        marks.compareAndSet(node, EMPTY, node == ROOT ? ALL_DONE : DONE);
      }
    }
  }

  private boolean areChildrenDone(int node) {
    return node >= leafCount
        || (marks.get(ImplicitTree.left(node)) != EMPTY
            && marks.get(ImplicitTree.right(node)) != EMPTY);
  }

  private void tellChildren(int node) {
    if (node < leafCount) {
      marks.set(ImplicitTree.left(node), ALL_DONE);
      marks.set(ImplicitTree.right(node), ALL_DONE);
    }
  }
}
