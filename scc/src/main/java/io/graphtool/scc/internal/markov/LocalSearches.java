package io.graphtool.scc.internal.markov;

import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Splits end components off a {@link Remainder}, by a {@link BottomSearch} from each state that has
 * lost a choice.
 *
 * <p>Most of those searches would run through nearly all that is open. So a state gets a small
 * budget first, and if that fails, it waits for a larger one until no state waits for a smaller.
 * That alone is slow where thousands of them lie in the same piece, as each would fail with every
 * budget before one succeeds. So some searches get more than their due: the first after a success
 * gets enough for a piece of the same size, and every 4th, 16th, 64th failure in a row is followed
 * by one with 4, 16, 64 times the smallest budget.
 */
final class LocalSearches {
  /** The budget of level 0, enough for a few states. Each further level has four times as much. */
  private static final int FIRST_BUDGET = 16;

  /** The last has a budget beyond any number of transitions. */
  private static final int LEVELS = 16;

  /** A piece that is closed pays for searches of this many times its size. */
  private static final int CREDIT_A_TRANSITION = 8;

  private final Remainder remainder;
  private final Cascade cascade;
  private final BottomSearch search;

  /** The states to search from, by the level that is their due. Some may be closed by now. */
  private final IntArrayList[] waiting = new IntArrayList[LEVELS];

  LocalSearches(Remainder remainder, Cascade cascade, Workers workers) {
    this.remainder = remainder;
    this.cascade = cascade;
    search = new BottomSearch(remainder, cascade, workers);
    Arrays.setAll(waiting, level -> new IntArrayList());
  }

  /**
   * Searches as long as that is paid for, by the allowance or by what the searches close.
   *
   * @param weakened the states that have lost a choice; the list is taken over
   * @return the number of transitions that it has looked at
   */
  long run(IntArrayList weakened, long allowance) {
    waiting[0] = weakened;
    long limit = allowance;
    long failures = 0;
    int boost = 0;
    for (int due; (due = lowestLevelWithOpenTop()) < LEVELS; ) {
      int start = waiting[due].topInt();
      int level = Math.max(due, boost);
      long budget = Math.min(budgetOf(level), limit - search.steps());
      long closed = search.closeComponentBelow(start, budget);
      if (closed > 0) {
        // The start keeps its place, since the piece may lie below it.
        discardClosed(waiting[0]);
        limit += CREDIT_A_TRANSITION * closed + (long) FIRST_BUDGET * cascade.run(waiting[0]);
        failures = 0;
        boost = levelFor(closed);
      } else if (budget < budgetOf(level)) {
        break;
      } else {
        waiting[level + 1].add(waiting[due].popInt());
        boost = Long.numberOfTrailingZeros(++failures) / 2;
      }
    }
    return search.steps();
  }

  private int lowestLevelWithOpenTop() {
    int level = 0;
    while (level < LEVELS && discardClosed(waiting[level])) {
      level++;
    }
    return level;
  }

  /** Takes closed states off the top of a stack, and returns whether it is then empty. */
  private boolean discardClosed(IntArrayList states) {
    while (!states.isEmpty() && !remainder.open.contains(states.topInt())) {
      states.popInt();
    }
    return states.isEmpty();
  }

  private static long budgetOf(int level) {
    return (long) FIRST_BUDGET << (2 * level);
  }

  private static int levelFor(long transitions) {
    int level = 0;
    while (budgetOf(level) < transitions) {
      level++;
    }
    return level;
  }
}
