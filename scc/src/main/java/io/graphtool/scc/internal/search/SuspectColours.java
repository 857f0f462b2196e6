package io.graphtool.scc.internal.search;

import java.util.Arrays;

/**
 * The colours whose vertices the next sweep of a {@link Colouring} must look at: at first, all.
 *
 * <p>After a sweep, no vertex has a higher colour than it saw at any successor. So it is out of
 * date only if a successor's colour has since fallen past its own, which then lies between the old
 * and the new colour of some change. Pointer jumping only strings such intervals together. Colours
 * are kept in buckets, and a task records one interval for all its changes.
 *
 * <p><b>Invariant.</b> The suspects change only between sweeps.
 *
 * <p><b>Progress.</b> Reading is wait-free. Recording takes a lock, once for each task.
 */
final class SuspectColours {
  private static final int BUCKET_SHIFT = 7;

  private final boolean[] suspect;

  /** For each bucket, the end of the longest interval of buckets that starts there. */
  private final int[] intervalEnds;

  private int changeCount;

  SuspectColours(int vertexCount) {
    suspect = new boolean[(vertexCount >> BUCKET_SHIFT) + 1];
    Arrays.fill(suspect, true);
    intervalEnds = new int[suspect.length];
  }

  boolean contains(int colour) {
    return suspect[colour >> BUCKET_SHIFT];
  }

  synchronized void recordChanges(int count, int lowestNew, int highestOld) {
    changeCount += count;
    int start = lowestNew >> BUCKET_SHIFT;
    intervalEnds[start] = Math.max(intervalEnds[start], (highestOld >> BUCKET_SHIFT) + 1);
  }

  /** Makes the recorded intervals the suspects, and returns the number of changes. */
  synchronized int endSweep() {
    for (int bucket = 0, end = 0; bucket < suspect.length; bucket++) {
      end = Math.max(end, intervalEnds[bucket]);
      suspect[bucket] = bucket < end;
      intervalEnds[bucket] = 0;
    }
    int count = changeCount;
    changeCount = 0;
    return count;
  }
}
