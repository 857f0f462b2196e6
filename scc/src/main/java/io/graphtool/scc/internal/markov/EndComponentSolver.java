package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds the maximal end components of a decision process with {@code m} transitions, in time {@code
 * O(m sqrt m)}.
 *
 * <p>The textbook method repeats a {@link GlobalRound}: find the strong components, and drop the
 * choices that leave them. On a chain, each round may split off one state, which is quadratic. So
 * between two rounds we search locally, after Chatterjee and Henzinger ("Faster and dynamic
 * algorithms for maximal end-component decomposition and related graph problems in probabilistic
 * verification", SODA 2011). When a component falls apart, each bottom piece is a maximal end
 * component and holds a state that has just lost a choice. A {@link BottomSearch} from that state
 * finds the piece in time linear in the piece alone.
 *
 * <p>We do not know which of the weakened states those are. So all get a small budget first, and
 * those that fail wait for a larger one until no state waits for a smaller. Searches go on while
 * they are paid for, by what they close or by an allowance, and then the next round follows.
 *
 * <p>The allowance and the cost of a round are both proportional to what is open. If the allowance
 * goes on budgets below {@code sqrt m}, then about that many choices were dropped. If a budget gets
 * larger, then every bottom piece is larger too, and the next round closes one. Neither can happen
 * more than about {@code sqrt m} times.
 */
public final class EndComponentSolver {
  /** The label of a state that is in no end component. */
  public static final int NONE = -1;

  /** Enough for a state or two, as a rule. Each further level has four times the budget. */
  private static final int FIRST_BUDGET = 16;

  private static final int LEVELS = 16;

  /**
   * A piece that is closed pays for searches of this many times its size. Finding it takes up to
   * about three times, with the budgets that were too small.
   */
  private static final int CREDIT_A_TRANSITION = 4;

  /**
   * The first allowance is this fraction of the open transitions. Usually one large piece is left,
   * which the parallel round confirms faster than any search. It doubles with each round, up to
   * twice the open transitions, since many rounds are the sign of a chain.
   */
  private static final double FIRST_ALLOWANCE = 1.0 / 32;

  private static final double LAST_ALLOWANCE = 2;

  private final Remainder remainder;
  private final Workers workers;
  private final BottomSearch search;

  /** The states to search from, by the level of their next budget. Some may be closed by now. */
  private final IntArrayList[] waiting = new IntArrayList[LEVELS];

  private long stepsOfRounds;

  EndComponentSolver(Remainder remainder, Workers workers) {
    this.remainder = remainder;
    this.workers = workers;
    search = new BottomSearch(remainder, workers);
    Arrays.setAll(waiting, level -> new IntArrayList());
  }

  /** Returns for each state the smallest state of its maximal end component, or {@link #NONE}. */
  public static int[] labelsOf(DecisionProcess process, Workers workers) {
    Remainder all = new Remainder(process, BitVector.full(process.stateCount()), null, workers);
    return new EndComponentSolver(all, workers).solve();
  }

  /** As {@link #labelsOf}, for the end components that lie within some states. */
  static int[] labelsWithin(
      DecisionProcess process, BitVector states, Predecessors predecessors, Workers workers) {
    Remainder part = new Remainder(process, states.copy(), predecessors, workers);
    for (int state = 0; state < process.stateCount(); state++) {
      part.choicesLeft[state] = process.firstChoice(state + 1) - process.firstChoice(state);
      if (!states.contains(state)) {
        part.closeReachable(state, NONE);
      }
    }
    part.dropChoicesIntoClosed(new IntArrayList());
    return new EndComponentSolver(part, workers).solve();
  }

  /** Returns whether all transitions of a choice lead to states with this label. */
  public static boolean staysIn(DecisionProcess process, int choice, int[] labels, int label) {
    for (int t = process.firstTransition(choice); t < process.firstTransition(choice + 1); t++) {
      if (labels[process.target(t)] != label) {
        return false;
      }
    }
    return true;
  }

  int[] solve() {
    int stateCount = remainder.process.stateCount();
    boolean whole = remainder.open.size() == stateCount;
    double allowance = FIRST_ALLOWANCE;
    for (int open; (open = remainder.open.size()) > 0; whole = false) {
      workers.progress().report("end components", stateCount - open, stateCount);
      long size = openTransitions();
      stepsOfRounds += size;
      for (IntArrayList level : waiting) {
        level.clear();
      }
      new GlobalRound(remainder, whole, workers).run(waiting[0]);
      remainder.dropChoicesIntoClosed(waiting[0]);
      searchLocally((long) (allowance * size));
      allowance = Math.min(2 * allowance, LAST_ALLOWANCE);
    }
    return remainder.labels;
  }

  /** Counts by runs of open states, of which there are few at first. */
  private long openTransitions() {
    Digraph graph = remainder.process.graph();
    long count = 0;
    for (int word = 0; word < remainder.open.wordCount(); word++) {
      long bits = remainder.open.word(word);
      if (bits == -1) {
        count += graph.firstArc((word + 1) * Long.SIZE) - graph.firstArc(word * Long.SIZE);
        continue;
      }
      for (; bits != 0; bits &= bits - 1) {
        count += graph.outDegree(BitVector.lowest(word, bits));
      }
    }
    return count;
  }

  private void searchLocally(long allowance) {
    long limit = search.steps() + allowance;
    for (int level = 0; level < LEVELS; ) {
      if (waiting[level].isEmpty()) {
        level++;
        continue;
      }
      int start = waiting[level].popInt();
      if (!remainder.open.contains(start)) {
        continue;
      }
      long budget = Math.min(budgetOf(level), limit - search.steps());
      long closed = search.closeComponentBelow(start, budget);
      if (closed > 0) {
        // The piece may lie below the start, which then has still to be looked at.
        if (remainder.open.contains(start)) {
          waiting[level].add(start);
        }
        int dropped = remainder.dropChoicesIntoClosed(waiting[0]);
        limit += CREDIT_A_TRANSITION * closed + (long) FIRST_BUDGET * dropped;
        level = 0;
      } else if (budget < budgetOf(level) || level + 1 == LEVELS) {
        return;
      } else {
        waiting[level + 1].add(start);
      }
    }
  }

  private static long budgetOf(int level) {
    return (long) FIRST_BUDGET << (2 * level);
  }

  /** Returns how many transitions the rounds and the searches have looked at. */
  long steps() {
    return stepsOfRounds + search.steps();
  }
}
