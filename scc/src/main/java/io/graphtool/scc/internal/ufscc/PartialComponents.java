package io.graphtool.scc.internal.ufscc;

import io.graphtool.core.unionfind.GrowingUnionFind;
import io.graphtool.scc.internal.states.Backoff;
import io.graphtool.scc.internal.states.Pages;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The sets of states that are known to lie in one strong component. The partition is core's
 * lock-free union-find, whose root is a set's smallest element. This class adds, for each set:
 *
 * <ul>
 *   <li>the searches that have it on their stack, and whether it is a complete component, in the
 *       root's {@link StatusWord};
 *   <li>the marks seen on its transitions, at the root too;
 *   <li>a ring in {@link CyclicLists} of its states that are not finished, from which searches help
 *       one another.
 * </ul>
 *
 * <p>The status of a state that is no root names the set that it joined. That is usually enough to
 * place it, so a transition costs one cache miss here and none in the union-find.
 *
 * <p><b>Invariant.</b> Only the thread that has changed a root's status to merged links that root,
 * and it holds one state of each ring from before the link until it has joined the rings. So a
 * ring's states are all finished only if the set's are. Claims and marks follow a link with a
 * delay: a search may miss its own claim for a moment, which costs it a second visit, but it never
 * sees one that it did not make.
 *
 * <p><b>Progress.</b> Finding, queueing and adding marks are lock-free, once there is room for the
 * states. The rest may wait for a merge. A merge holds the ring with the larger root while it waits
 * for the other, so there is no deadlock.
 */
final class PartialComponents {
  static final int NO_STATE = CyclicLists.NO_STATE;

  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

  /** What a set is to one search. */
  enum Standing {
    UNCLAIMED,
    CLAIMED,
    COMPLETE
  }

  private final GrowingUnionFind sets = new GrowingUnionFind();
  private final CyclicLists rings = new CyclicLists();
  private final Pages<long[]> statuses = new Pages<>(long[]::new);
  private final Pages<long[]> marks = new Pages<>(long[]::new);
  private final boolean keepsMarks;

  PartialComponents(boolean keepsMarks) {
    this.keepsMarks = keepsMarks;
  }

  /** Makes room for the states below {@code bound}, each unfinished and alone in its set. */
  void growTo(int bound) {
    if (bound > sets.size()) {
      rings.growTo(bound);
      statuses.growTo(bound);
      marks.growTo(keepsMarks ? bound : 0);
      sets.growTo(bound);
    }
  }

  int find(int state) {
    return sets.find(state);
  }

  boolean sameSet(int first, int second) {
    return sets.sameSet(first, second);
  }

  long status(int state) {
    return read(statuses, state);
  }

  /** Returns the standing of a state's set. */
  Standing standing(int state, int search) {
    long status = status(state);
    for (int attempt = 0; StatusWord.isMerged(status); attempt++) {
      status = status(rootAfterMerge(state, attempt));
    }
    if (!StatusWord.isVisited(status)) {
      return Standing.UNCLAIMED;
    } else if ((status & StatusWord.COMPLETE) != 0) {
      return Standing.COMPLETE;
    }
    return (status & StatusWord.claimOf(search)) != 0 ? Standing.CLAIMED : Standing.UNCLAIMED;
  }

  /** Records that a search has put a state's set on its stack, and returns whether it is first. */
  boolean claim(int state, int search) {
    return !StatusWord.isVisited(addToStatus(state, StatusWord.claimOf(search)));
  }

  /** Notes that a set has a transition pending to a state, if its status is still as expected. */
  void markQueued(int state, long expectedStatus, int root) {
    replaceStatus(state, expectedStatus, StatusWord.queuedBy(root));
  }

  /** Whether any search has claimed the state. Only claimed states are ever merged. */
  boolean isVisited(int state) {
    return state < sets.size() && StatusWord.isVisited(status(state));
  }

  /** Adds marks to a state's set, and returns all that it has. */
  long addMarks(int state, long bits) {
    if (!keepsMarks) {
      return 0;
    }
    for (int root = sets.find(state); ; ) {
      long all = read(marks, root);
      // Only what is new is written, since every thread reads the root of a large set all the time.
      if ((all | bits) != all) {
        all = bits | (long) WORD.getAndBitwiseOr(marks.pageOf(root), Pages.offset(root), bits);
      }
      int written = root;
      root = sets.find(root);
      if (root == written) {
        return all;
      }
    }
  }

  /**
   * Merges the sets of two states that lie on a cycle. It is quickest, and disturbs other threads
   * least, if both are unfinished.
   */
  void unite(int first, int second) {
    for (int attempt = 0; ; attempt++) {
      int firstRoot = sets.find(first);
      int secondRoot = sets.find(second);
      if (firstRoot == secondRoot) {
        return;
      }
      int child = Math.max(firstRoot, secondRoot);
      int parent = Math.min(firstRoot, secondRoot);
      long claims = status(child);
      // Searches trust a status that names a parent, so until the link is made it names the child.
      if (!StatusWord.isMerged(claims)
          && replaceStatus(child, claims, StatusWord.mergedInto(child))) {
        int inChild = child == firstRoot ? first : second;
        int inParent = child == firstRoot ? second : first;
        link(child, parent, inChild, inParent);
        WORD.setRelease(statuses.pageOf(child), Pages.offset(child), StatusWord.mergedInto(parent));
        addToStatus(parent, claims);
        // Read after the link: whoever adds to the child later sees the link, and adds again.
        addMarks(parent, keepsMarks ? read(marks, child) : 0);
        return;
      }
      Backoff.pause(attempt);
    }
  }

  private void link(int child, int parent, int inChild, int inParent) {
    long childPlace = rings.hold(inChild);
    long parentPlace = rings.hold(inParent);
    sets.unite(child, parent);
    rings.joinAndRelease(childPlace, parentPlace);
  }

  /** Records that each successor of a state is in its set or in a complete one. */
  void finish(int state) {
    rings.finish(state);
  }

  /**
   * Returns an unfinished state of a state's set. If there is none, the set is a strong component:
   * this records that, and returns {@link #NO_STATE}.
   */
  int pickOrComplete(int state) {
    int unfinished = rings.firstUnfinished(state);
    if (unfinished == NO_STATE) {
      addToStatus(state, StatusWord.COMPLETE);
    }
    return unfinished;
  }

  /** Sets bits in the status of a state's root, and returns the status before. */
  private long addToStatus(int state, long bits) {
    for (int attempt = 0, root = state; ; attempt++) {
      long status = status(root);
      if (StatusWord.isMerged(status)) {
        root = rootAfterMerge(root, attempt);
        continue;
      }
      long changed = StatusWord.isVisited(status) ? status | bits : bits;
      if (changed == status || replaceStatus(root, status, changed)) {
        return status;
      }
    }
  }

  /** A root's status says merged a moment before it is linked, and then there is only waiting. */
  private int rootAfterMerge(int state, int attempt) {
    if (attempt > 0) {
      Backoff.pause(attempt);
    }
    return sets.find(state);
  }

  private boolean replaceStatus(int state, long expected, long status) {
    return WORD.compareAndSet(statuses.pageOf(state), Pages.offset(state), expected, status);
  }

  private static long read(Pages<long[]> words, int state) {
    return (long) WORD.getVolatile(words.pageOf(state), Pages.offset(state));
  }
}
