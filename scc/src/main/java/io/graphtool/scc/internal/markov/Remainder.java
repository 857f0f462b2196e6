package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The part of a process in which end components are still being looked for. A state is <i>open</i>
 * until its end component is known, or known not to exist. A choice is <i>dropped</i> once it is
 * known to lie in none.
 */
final class Remainder {
  private static final int STATES_BETWEEN_CHECKS = 1 << 14;

  final DecisionProcess process;
  final BitVector open;
  final boolean[] dropped;

  /** For each open state, how many of its choices are not dropped. */
  final int[] choicesLeft;

  /** For each state that is not open, the smallest state of its end component, or NONE. */
  final int[] labels;

  private final Workers workers;

  /** States that are no longer open, though choices of open states may still lead to them. */
  private final IntArrayList leaving = new IntArrayList();

  /** Made when first needed, which for many models is never. */
  private @Nullable Predecessors predecessors;

  private int departures;

  Remainder(
      DecisionProcess process,
      BitVector open,
      @Nullable Predecessors predecessors,
      Workers workers) {
    this.process = process;
    this.open = open;
    this.predecessors = predecessors;
    this.workers = workers;
    dropped = new boolean[process.choiceCount()];
    choicesLeft = new int[process.stateCount()];
    labels = new int[process.stateCount()];
  }

  /** Closes a state to which no open state can move. */
  void close(int state, int label) {
    open.remove(state);
    labels[state] = label;
  }

  /** Closes a state to which open states may move. {@link #dropChoicesIntoClosed} must follow. */
  void closeReachable(int state, int label) {
    close(state, label);
    leaving.add(state);
  }

  /**
   * Drops the choices that lead out of the open states, and closes each state that so loses its
   * last, until there is no such choice.
   *
   * @param weakened gets the states that lose a choice and keep another
   * @return the number of choices dropped
   */
  int dropChoicesIntoClosed(IntArrayList weakened) {
    int count = 0;
    while (!leaving.isEmpty()) {
      if (predecessors == null) {
        predecessors = new Predecessors(process, open, dropped, workers);
      }
      if (++departures % STATES_BETWEEN_CHECKS == 0) {
        workers.checkCancelled();
      }
      count += dropChoicesInto(leaving.popInt(), predecessors, weakened);
    }
    return count;
  }

  private int dropChoicesInto(int state, Predecessors into, IntArrayList weakened) {
    int count = 0;
    for (int at = into.first(state); at < into.first(state + 1); at++) {
      int choice = into.choiceAt(at);
      if (dropped[choice] || !open.contains(into.ownerOf(choice))) {
        continue;
      }
      int owner = into.ownerOf(choice);
      dropped[choice] = true;
      count++;
      if (--choicesLeft[owner] == 0) {
        closeReachable(owner, EndComponentSolver.NONE);
      } else {
        weakened.add(owner);
      }
    }
    return count;
  }
}
