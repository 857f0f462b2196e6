package io.graphtool.core.internal.waitfree;

import static io.graphtool.core.internal.waitfree.ImplicitTree.ROOT;

/**
 * The top levels of the pivot tree: the winning slice as a perfect search tree, with several copies
 * of each node so that its readers spread out (Shavit, Upfal and Zemach, section 3.2). Nodes are
 * numbered as in {@link ImplicitTree}, and the leaves are <i>buckets</i>, the gaps between the
 * pivots.
 *
 * <p><b>Invariant.</b> All callers pass the same slice, so a copy is empty or holds its node's
 * pivot. Random writes fill most copies; a reader who meets an empty one fills it.
 *
 * <p><b>Progress.</b> Bounded wait-free.
 */
final class FatTree {
  private static final int EMPTY = -1;

  private final long[] keys;
  private final int bucketCount;
  private final int copyCount;
  private final Registers pivots;
  private final long[] pivotKeys;

  /** The bucket count is a power of two, and one more than the slice's length. */
  FatTree(long[] keys, int bucketCount, int copyCount, Runnable beforeStep) {
    this.keys = keys;
    this.bucketCount = bucketCount;
    this.copyCount = copyCount;
    this.pivots = new Registers(copyCount * bucketCount, EMPTY, beforeStep);
    this.pivotKeys = new long[pivots.length()];
  }

  /** Write-most: if all participants take their share, each copy expects log p writes. */
  void fillMost(SortedSlice winner, Participant participant) {
    int share = Math.max(1, pivots.length() / participant.count());
    for (int writes = share * (ImplicitTree.log2(participant.count()) + 1); writes > 0; writes--) {
      int copy = participant.random().nextInt(copyCount);
      fill(copy, participant.random().nextInt(ROOT, bucketCount), winner);
    }
  }

  /** Returns the bucket of an element that is not in the slice. */
  int bucketOf(int element, SortedSlice winner, Participant participant) {
    long key = keys[element];
    int copy = participant.random().nextInt(copyCount);
    int node = ROOT;
    while (node < bucketCount) {
      int pivot = pivots.get(cell(copy, node));
      if (pivot == EMPTY) {
        pivot = fill(copy, node, winner);
      }
      boolean smaller = PivotForest.precedes(key, element, pivotKeys[cell(copy, node)], pivot);
      node = smaller ? ImplicitTree.left(node) : ImplicitTree.right(node);
    }
    return node - bucketCount;
  }

  /** Returns the element at an inner node, which is the middle one of its part of the slice. */
  int pivotAt(int node, SortedSlice winner) {
    int height = ImplicitTree.log2(bucketCount) - ImplicitTree.log2(node);
    int firstBucketOnRight = (ImplicitTree.right(node) << (height - 1)) - bucketCount;
    return winner.elementAt(firstBucketOnRight - 1);
  }

  private int fill(int copy, int node, SortedSlice winner) {
    int pivot = pivotAt(node, winner);
    // A harmless race: all write the same key, and the volatile write below publishes it.
    pivotKeys[cell(copy, node)] = keys[pivot];
    pivots.set(cell(copy, node), pivot);
    return pivot;
  }

  private int cell(int copy, int node) {
    return copy * bucketCount + node;
  }
}
