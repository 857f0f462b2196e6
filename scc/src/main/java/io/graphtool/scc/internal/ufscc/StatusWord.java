package io.graphtool.scc.internal.ufscc;

/**
 * The word that ufscc keeps for each state. Its two top bits say what the rest means:
 *
 * <ul>
 *   <li>a root: one bit for each search that has claimed the set, and {@link #COMPLETE}; all zero
 *       until the state is visited;
 *   <li><i>queued</i>: not visited yet, but a transition to it is pending in the set with this
 *       root;
 *   <li><i>merged</i>: no longer a root, and linked into the set that had this root; while the link
 *       is being made, it names itself.
 * </ul>
 *
 * <p>A word only moves on: from zero or queued to claimed, and from there to merged or complete.
 */
final class StatusWord {
  static final int MAX_SEARCHES = Long.SIZE - 3;
  static final long COMPLETE = 1L << MAX_SEARCHES;

  private static final long QUEUED = COMPLETE << 1;
  private static final long MERGED = QUEUED << 1;

  private StatusWord() {}

  static long claimOf(int search) {
    return 1L << search;
  }

  static long queuedBy(int root) {
    return QUEUED | root;
  }

  static long mergedInto(int root) {
    return MERGED | root;
  }

  static boolean isVisited(long status) {
    return status != 0 && (status & QUEUED) == 0;
  }

  static boolean isMerged(long status) {
    return (status & MERGED) != 0;
  }
}
