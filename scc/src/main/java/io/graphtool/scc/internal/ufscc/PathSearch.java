package io.graphtool.scc.internal.ufscc;

import io.graphtool.scc.internal.states.Expander;
import io.graphtool.scc.internal.states.PagedInts;
import io.graphtool.scc.internal.ufscc.PartialComponents.Standing;
import java.util.SplittableRandom;

/**
 * One thread's depth-first search in {@link Ufscc}. It moves a step at a time, so that it can be
 * paused, and is used by one thread at a time.
 *
 * <p>Two stacks stand in for recursion. {@code pending} holds the transitions still to follow, and
 * between those of one state and the next, the complement of the state to return to. {@code
 * entries} has one record for each set on the search's path: how the search entered it.
 */
final class PathSearch {
  private static final int NO_STATE = PartialComponents.NO_STATE;

  /** The fields of an entry: the state entered, the one before it, and the height of pending. */
  private static final int STATE = 3;

  private static final int SOURCE = 2;
  private static final int HEIGHT = 1;
  private static final int ENTRY_INTS = 3;

  private final int id;
  private final Ufscc shared;
  private final PartialComponents sets;
  private final Expander expander;
  private final RepeatBudget.Share share;
  private final SplittableRandom random;
  private final PagedInts pending = new PagedInts();
  private final PagedInts entries = new PagedInts();
  private final MarkStack pendingMarks;
  private final MarkStack entryMarks;
  private long[] statuses = new long[0];
  private int[] open = new int[0];
  private int current = NO_STATE;
  private int startsTaken;
  private boolean hasReported;
  private long reportedMarks;

  PathSearch(int id, Ufscc shared, Expander expander) {
    this.id = id;
    this.shared = shared;
    this.expander = expander;
    sets = shared.sets;
    share = shared.budget.new Share(id);
    random = new SplittableRandom(id);
    pendingMarks = new MarkStack(shared.keepsMarks());
    entryMarks = new MarkStack(shared.keepsMarks());
  }

  boolean mustWait() {
    return share.isUsedUp();
  }

  /** Expands at most one state. Returns false once every reachable component is complete. */
  boolean step() {
    if (current == NO_STATE) {
      if (startsTaken == shared.startCount()) {
        return false;
      }
      int start = shared.start(id, startsTaken++);
      share.countRepeated(sets.isVisited(start) ? 1 : 0);
      follow(start, 0);
    } else if (pending.size() == top(HEIGHT)) {
      leaveOrHelp();
    } else {
      int next = pending.pop();
      if (next >= 0) {
        follow(next, pendingMarks.pop());
      } else {
        sets.finish(current);
        current = ~next;
      }
    }
    return true;
  }

  private void follow(int target, long marks) {
    Standing standing = sets.standing(target, id);
    if (standing == Standing.CLAIMED) {
      closeCycle(target, marks);
    } else if (standing == Standing.UNCLAIMED) {
      boolean firstVisit = sets.claim(target, id);
      pending.push(~current);
      entries.push(target);
      entries.push(current);
      entries.push(pending.size());
      entryMarks.push(marks);
      expand(target, firstVisit);
    }
  }

  /** Deals at once with the transitions to sets that it knows, and leaves the others pending. */
  private void expand(int state, boolean firstVisit) {
    current = state;
    int ownRoot = sets.find(state); // Early, so that its cache miss overlaps those of the table.
    int count = expander.expand(state);
    if (firstVisit) {
      share.countNew(1L + count);
    } else {
      share.countRepeated(1L + count);
    }
    shared.coverNewStates();
    readStatuses(count);
    int openCount = 0;
    boolean loops = false;
    long loopMarks = 0;
    for (int i = 0; i < count; i++) {
      Standing standing = Standing.UNCLAIMED;
      if (loops && statuses[i] == StatusWord.mergedInto(ownRoot)) {
        loopMarks |= expander.marks(i);
      } else if (StatusWord.isVisited(statuses[i])
          && (standing = sets.standing(expander.target(i), id)) == Standing.CLAIMED) {
        loopMarks |= expander.marks(i) | mergeDownTo(expander.target(i));
        ownRoot = sets.find(state);
        loops = true;
      } else if (standing == Standing.UNCLAIMED) {
        open[openCount++] = i;
      }
    }
    if (loops) {
      long setMarks = addMarks(loopMarks);
      openCount = firstVisit ? dropQueued(openCount, ownRoot, setMarks) : openCount;
    }
    postpone(openCount);
  }

  /** A loop of its own, so that the cache misses overlap. */
  private void readStatuses(int count) {
    if (statuses.length < count) {
      statuses = new long[Math.max(count, 2 * statuses.length)];
      open = new int[statuses.length];
    }
    for (int i = 0; i < count; i++) {
      statuses[i] = sets.status(expander.target(i));
    }
  }

  /**
   * Drops the open transitions whose targets the set has queued already, unless they would add to
   * its marks. Queues the targets of the rest, and returns their number.
   */
  private int dropQueued(int openCount, int ownRoot, long setMarks) {
    int kept = 0;
    for (int place = 0; place < openCount; place++) {
      int i = open[place];
      boolean addsMarks = shared.keepsMarks() && (expander.marks(i) & ~setMarks) != 0;
      if (statuses[i] != StatusWord.queuedBy(ownRoot) || addsMarks) {
        open[kept++] = i;
        if (!StatusWord.isVisited(statuses[i])) {
          sets.markQueued(expander.target(i), statuses[i], ownRoot);
        }
      }
    }
    return kept;
  }

  /** The searches take the transitions in different orders, so that they spread out. */
  private void postpone(int openCount) {
    int first = id == 0 || openCount < 2 ? 0 : random.nextInt(openCount);
    for (int left = openCount, place = first; left > 0; left--) {
      place = (place == 0 ? openCount : place) - 1;
      pending.push(expander.target(open[place]));
      pendingMarks.push(expander.marks(open[place]));
    }
  }

  private void closeCycle(int target, long marks) {
    addMarks(marks | mergeDownTo(target));
  }

  /** Merges the sets on the path, back to a state's, and returns the marks between them. */
  private long mergeDownTo(int target) {
    int kept = entries.size();
    while (!sets.sameSet(entries.get(kept - STATE), target)) {
      kept -= ENTRY_INTS;
    }
    // From the oldest up, so that each links straight into the final set.
    for (int end = kept + ENTRY_INTS; end <= entries.size(); end += ENTRY_INTS) {
      sets.unite(entries.get(end - STATE), entries.get(end - SOURCE));
    }
    long marks = 0;
    while (entries.size() > kept) {
      marks |= popEntry();
    }
    return marks;
  }

  /** The search is back where it entered a set, but other searches may have work left in it. */
  private void leaveOrHelp() {
    sets.finish(current);
    int source = top(SOURCE);
    if (source != NO_STATE && sets.sameSet(current, source)) {
      addMarks(popEntry());
    } else {
      int unfinished = sets.pickOrComplete(current);
      if (unfinished != NO_STATE) {
        expand(unfinished, false);
        return;
      }
      popEntry();
    }
    pending.pop();
    current = source;
  }

  /** Notes a cycle in the current set, with these marks on it, and returns all of the set's. */
  private long addMarks(long marks) {
    long all = sets.addMarks(current, marks);
    if (!hasReported || all != reportedMarks) {
      hasReported = true;
      reportedMarks = all;
      shared.reportCycle(all);
    }
    return all;
  }

  private int top(int field) {
    return entries.get(entries.size() - field);
  }

  private long popEntry() {
    for (int field = 0; field < ENTRY_INTS; field++) {
      entries.pop();
    }
    return entryMarks.pop();
  }

  /** A stack of marks that takes no room when marks do not matter. */
  private static final class MarkStack {
    private final PagedInts halves = new PagedInts();
    private final boolean kept;

    MarkStack(boolean kept) {
      this.kept = kept;
    }

    void push(long marks) {
      if (kept) {
        halves.push((int) marks);
        halves.push((int) (marks >>> 32));
      }
    }

    long pop() {
      return kept ? (long) halves.pop() << 32 | Integer.toUnsignedLong(halves.pop()) : 0;
    }
  }
}
