package io.graphtool.core.internal.waitfree;

import static io.graphtool.core.internal.waitfree.ImplicitTree.ROOT;

import java.util.function.IntConsumer;

/**
 * Gets numbered jobs done by threads that may stop at any step (Shavit, Upfal and Zemach, <i>A
 * Wait-Free Sorting Algorithm</i>, section 2.1). Jobs are the leaves of a binary tree, and an inner
 * node records that all below it are done. Nobody claims a job, so several threads may run one,
 * even at once or late, and a job must bear that.
 *
 * <p><b>Invariant.</b> A node is marked only after some thread has finished each job below it.
 *
 * <p><b>Progress.</b> Bounded wait-free: a thread runs each job at most once, and takes O(log n)
 * steps to find the next.
 */
public final class WorkAssignmentTree {
  private static final int DONE = 1;
  private static final int NOTHING_LEFT = 0;

  private final int jobCount;
  private final Registers marks;

  /** There must be at least one job. */
  public WorkAssignmentTree(int jobCount, Runnable beforeStep) {
    this.jobCount = jobCount;
    this.marks = new Registers(2 * jobCount, 0, beforeStep);
  }

  /** Runs jobs until all are done, by this thread or by others (Figure 2). */
  public void complete(Participant participant, IntConsumer job) {
    for (int node = jobCount + participant.firstOf(jobCount); node != NOTHING_LEFT; ) {
      if (node >= jobCount && !isDone(node)) {
        job.accept(node - jobCount);
      }
      node = next(node);
    }
  }

  /**
   * Like {@link #complete}, but first picks jobs at random, until log n in a row were done already
   * (section 2.3). That leaves only short runs of neighbours to be done in order.
   */
  public void completeInRandomOrder(Participant participant, IntConsumer job) {
    for (int doneInRow = 0; doneInRow <= ImplicitTree.log2(jobCount); ) {
      int leaf = jobCount + participant.random().nextInt(jobCount);
      if (isDone(leaf)) {
        doneInRow++;
      } else {
        doneInRow = 0;
        job.accept(leaf - jobCount);
        markUpwards(leaf);
      }
    }
    complete(participant, job);
  }

  /** Figure 1: marks a node, and returns a leaf to run or an inner node whose mark is overdue. */
  private int next(int finished) {
    int highestDone = markUpwards(finished);
    if (highestDone == ROOT) {
      return NOTHING_LEFT;
    }
    int node = ImplicitTree.sibling(highestDone);
    while (node < jobCount) {
      if (!isDone(ImplicitTree.left(node))) {
        node = ImplicitTree.left(node);
      } else if (!isDone(ImplicitTree.right(node))) {
        node = ImplicitTree.right(node);
      } else {
        break;
      }
    }
    return node;
  }

  /** Marks a node and each ancestor that it completes, and returns the highest of them. */
  private int markUpwards(int node) {
    marks.set(node, DONE);
    while (node != ROOT && isDone(ImplicitTree.sibling(node))) {
      node = ImplicitTree.parent(node);
      marks.set(node, DONE);
    }
    return node;
  }

  private boolean isDone(int node) {
    return marks.get(node) == DONE;
  }
}
