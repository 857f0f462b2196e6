package io.graphtool.core.internal.waitfree;

import static io.graphtool.core.internal.waitfree.ImplicitTree.ROOT;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The low-contention sort (Shavit, Upfal and Zemach, section 3). Each of √p groups sorts a slice of
 * about √n keys. One slice wins and becomes a {@link FatTree}, under which the other elements are
 * inserted. Sizes then rise through that tree, and places come down it, by random probing.
 *
 * <p>The paper has a thread for each key. With far fewer, a probed leaf stands for more: a block of
 * elements to insert, or a bucket to sum or place. So probing is a small part of the work.
 *
 * <p><b>Invariant.</b> As in {@link WaitFreeSort}; and a slice is proposed only once it is sorted.
 *
 * <p><b>Progress.</b> Wait-free with probability 1, in O(n log n) expected steps.
 */
final class LowContentionSort implements SortJob {
  private static final int UNKNOWN = -1;

  private final int keyCount;
  private final int bucketCount;
  private final Placement placement;
  private final SortedSlice[] slices;
  private final WinnerSelection selection;
  private final FatTree top;
  private final PivotForest buckets;
  private final LowContentionWorkTree insertions;
  private final LowContentionWorkTree summation;
  private final LowContentionWorkTree placing;

  /** For each node of the fat tree, how many elements are at it or below it. */
  private final Registers sizes;

  /** For each node of the fat tree, the place of the first of those elements. */
  private final Registers firstPlaces;

  private LowContentionSort(
      long[] keys, int participantCount, Placement placement, Runnable beforeStep) {
    this.keyCount = keys.length;
    this.placement = placement;
    bucketCount = Math.max(2, Integer.highestOneBit((int) Math.sqrt(keyCount)));
    int sliceLength = bucketCount - 1;
    int groupCount = Math.min((int) Math.ceil(Math.sqrt(participantCount)), keyCount / sliceLength);
    slices = new SortedSlice[groupCount];
    Arrays.setAll(
        slices, group -> new SortedSlice(keys, group * sliceLength, sliceLength, beforeStep));
    selection = new WinnerSelection(participantCount, beforeStep);
    top = new FatTree(keys, bucketCount, groupCount, beforeStep);
    buckets = new PivotForest(keys, bucketCount, beforeStep);
    insertions = new LowContentionWorkTree(bucketCount, beforeStep);
    summation = new LowContentionWorkTree(bucketCount, beforeStep);
    placing = new LowContentionWorkTree(bucketCount, beforeStep);
    sizes = new Registers(2 * bucketCount, 0, beforeStep);
    firstPlaces = new Registers(2 * bucketCount, UNKNOWN, beforeStep);
  }

  /** Prepares to sort a copy of at least one key, shuffled because the paper assumes that order. */
  static LowContentionSort into(
      long[] output,
      long[] keys,
      int participantCount,
      RandomGenerator random,
      Runnable beforeStep) {
    long[] shuffled = new long[keys.length];
    for (int next = 0; next < keys.length; next++) {
      int place = random.nextInt(next + 1);
      shuffled[next] = shuffled[place];
      shuffled[place] = keys[next];
    }
    return new LowContentionSort(
        shuffled, participantCount, Placement.copying(shuffled, output), beforeStep);
  }

  @Override
  public void participate(Participant participant) {
    int group = participant.firstOf(slices.length);
    slices[group].sort(participant);
    SortedSlice winner = slices[selection.select(participant, group)];
    top.fillMost(winner, participant);
    insertions.complete(participant, block -> insert(block, winner, participant));
    summation.sweep(participant, node -> true, node -> sum(node, participant));
    placing.sweep(participant, this::findFirstPlace, node -> place(node, winner, participant));
  }

  private void insert(int block, SortedSlice winner, Participant participant) {
    int end = firstOfBlock(block + 1);
    for (int element = firstOfBlock(block); element < end; element++) {
      if (!winner.contains(element)) {
        buckets.insert(top.bucketOf(element, winner, participant), element);
      }
    }
  }

  private int firstOfBlock(int block) {
    return (int) ((long) keyCount * block / bucketCount);
  }

  private void sum(int node, Participant participant) {
    sizes.set(
        node,
        node >= bucketCount
            ? buckets.sum(node - bucketCount, participant)
            : sizes.get(ImplicitTree.left(node)) + 1 + sizes.get(ImplicitTree.right(node)));
  }

  /** Returns false if the parent does not know its own yet. */
  private boolean findFirstPlace(int node) {
    if (firstPlaces.get(node) != UNKNOWN) {
      return true;
    }
    int firstPlace = node == ROOT ? 0 : firstPlaces.get(ImplicitTree.parent(node));
    if (firstPlace == UNKNOWN) {
      return false;
    }
    if (node != ROOT && node == ImplicitTree.right(ImplicitTree.parent(node))) {
      firstPlace += sizes.get(ImplicitTree.sibling(node)) + 1;
    }
    firstPlaces.set(node, firstPlace);
    return true;
  }

  private void place(int node, SortedSlice winner, Participant participant) {
    int firstPlace = firstPlaces.get(node);
    if (node >= bucketCount) {
      buckets.place(node - bucketCount, firstPlace, participant, placement);
    } else {
      placement.put(firstPlace + sizes.get(ImplicitTree.left(node)), top.pivotAt(node, winner));
    }
  }
}
