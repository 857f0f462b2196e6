package io.graphtool.scc.internal.ufscc;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Limits the work that ufscc's searches repeat. A search learns nothing from another until a cycle
 * closes, so on a long path each would walk all of it, and keep all of it on its own stack.
 *
 * <p>Work is counted in states and transitions. It is new for the first search that expands a
 * state, and repeated for any other. Search 0 is never held back. Each other search may repeat an
 * equal share of the new work that all have done so far, and waits while it has used that up.
 *
 * <p><b>Invariant.</b> The searches other than 0 together repeat no more than the new work, plus
 * the free work and one expansion each. So a state is expanded about three times at most, on
 * average, whatever the number of searches.
 *
 * <p><b>Progress.</b> Wait-free. The waiting is up to the caller.
 */
final class RepeatBudget {
  /** What a search may repeat to reach new states at the start: about 100 µs of work. */
  static final int FREE_WORK = 1 << 12;

  /** New work is published in batches, so that the searches seldom write the shared counter. */
  private static final int BATCH = 1 << 10;

  private final AtomicLong newWork = new AtomicLong();
  private final int searchCount;
  private final int freeWork;

  RepeatBudget(int searchCount, int freeWork) {
    this.searchCount = searchCount;
    this.freeWork = freeWork;
  }

  /** One search's share. Not thread-safe. */
  final class Share {
    private final boolean limited;
    private long unpublished;
    private long repeated;
    private long allowed = freeWork;

    Share(int search) {
      limited = search > 0;
    }

    void countNew(long work) {
      unpublished += work;
      if (unpublished >= Math.min(BATCH, freeWork)) {
        newWork.addAndGet(unpublished);
        unpublished = 0;
      }
    }

    void countRepeated(long work) {
      repeated += work;
    }

    boolean isUsedUp() {
      if (!limited || repeated <= allowed) {
        return false;
      }
      allowed = freeWork + newWork.get() / searchCount;
      return repeated > allowed;
    }
  }
}
