package io.graphtool.core.internal.waitfree;

/**
 * The wait-free sort (Shavit, Upfal and Zemach, section 2): build a tree of pivots, sum its
 * subtrees, place its nodes. Elements enter in random order, so no input makes the tree deep.
 *
 * <p><b>Invariant.</b> A participant leaves a phase only when that phase is complete for all, so no
 * barrier is needed, and what a late participant writes is there already.
 *
 * <p><b>Progress.</b> Bounded wait-free, and O(n log n) steps with high probability.
 */
final class WaitFreeSort implements SortJob {
  private static final int ONLY_TREE = 0;

  private final PivotForest pivots;
  private final WorkAssignmentTree insertions;
  private final Placement placement;

  /** There must be at least one key, and none may change. */
  WaitFreeSort(long[] keys, Placement placement, Runnable beforeStep) {
    this.pivots = new PivotForest(keys, 1, beforeStep);
    this.insertions = new WorkAssignmentTree(keys.length, beforeStep);
    this.placement = placement;
  }

  @Override
  public void participate(Participant participant) {
    insertions.completeInRandomOrder(participant, element -> pivots.insert(ONLY_TREE, element));
    pivots.sum(ONLY_TREE, participant);
    pivots.place(ONLY_TREE, 0, participant, placement);
  }
}
