package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Follows up the closing of states in a {@link Remainder}: drops the choices that lead to them,
 * closes the states that so get stuck, and so on. All calls together take linear time.
 */
final class Cascade {
  private static final int STATES_BETWEEN_CHECKS = 1 << 14;

  private final Remainder remainder;
  private final DecisionProcess process;
  private final Workers workers;

  /** Closed states to which choices of open states may still lead. */
  private final IntArrayList closed = new IntArrayList();

  /** Made when first needed, which for many models is never. */
  private @Nullable Predecessors predecessors;

  /** For each state, how many of its first choices are known to be dropped or loops. */
  private int[] passed = {};

  private int visits;

  Cascade(Remainder remainder, @Nullable Predecessors predecessors, Workers workers) {
    this.remainder = remainder;
    this.predecessors = predecessors;
    this.workers = workers;
    process = remainder.process;
  }

  /** Takes a state that has been closed. */
  void add(int state) {
    closed.add(state);
  }

  void addAll(BitVector states) {
    for (int state = states.next(0); state >= 0; state = states.next(state + 1)) {
      add(state);
    }
  }

  /**
   * Goes on until no choice that is left leads from an open state to a closed one.
   *
   * @param weakened gets the states that lose a choice and stay open
   * @return the number of choices dropped
   */
  int run(IntArrayList weakened) {
    if (closed.isEmpty()) {
      return 0;
    }
    if (predecessors == null) {
      predecessors = new Predecessors(process, remainder.open, workers);
    }
    if (passed.length == 0) {
      passed = new int[process.stateCount()];
    }
    int count = 0;
    while (!closed.isEmpty()) {
      if (++visits % STATES_BETWEEN_CHECKS == 0) {
        workers.checkCancelled();
      }
      count += dropChoicesInto(closed.popInt(), predecessors, weakened);
    }
    return count;
  }

  private int dropChoicesInto(int state, Predecessors into, IntArrayList weakened) {
    int count = 0;
    for (int at = into.first(state), end = into.first(state + 1); at < end; at++) {
      int choice = into.choiceAt(at);
      if (remainder.dropped[choice] || !remainder.open.contains(into.ownerOf(choice))) {
        continue;
      }
      int owner = into.ownerOf(choice);
      remainder.dropped[choice] = true;
      count++;
      if (isStuck(owner)) {
        remainder.close(owner, remainder.labelOfStuck(owner));
        closed.add(owner);
      } else {
        weakened.add(owner);
      }
    }
    return count;
  }

  private boolean isStuck(int state) {
    int first = process.firstChoice(state);
    for (int c = first + passed[state]; c < process.firstChoice(state + 1); c++) {
      for (int t = process.firstTransition(c), end = remainder.endIfLeft(c); t < end; t++) {
        if (process.target(t) != state) {
          passed[state] = c - first;
          return false;
        }
      }
    }
    return true;
  }
}
