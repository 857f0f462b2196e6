package io.graphtool.core.internal.waitfree;

import io.graphtool.core.internal.runtime.Workers;

/** One run of a wait-free sort, which any of its participants can finish alone. */
interface SortJob {
  /** Each key has two links, and all links are in one array. */
  int MAX_KEYS = (Integer.MAX_VALUE - 8) / 2;

  /** Fewer keys than this are not worth another thread. */
  int KEYS_PER_PARTICIPANT = 2048;

  /** Returns once every element has its place, whatever the other participants do or fail to. */
  void participate(Participant participant);

  static int participantCount(int keyCount, Workers workers) {
    if (keyCount > MAX_KEYS) {
      throw new IllegalArgumentException(
          "a wait-free sort takes at most " + MAX_KEYS + " keys; use the radix sort");
    }
    return Math.min(workers.threadCount(), workers.rangeCount(keyCount, KEYS_PER_PARTICIPANT));
  }

  /** Waits in the end for those who have started, since a late one still writes to the output. */
  default void runOn(Workers workers, int participantCount) {
    workers.forEachTask(
        participantCount, (worker, id) -> participate(new Participant(id, participantCount)));
  }
}
