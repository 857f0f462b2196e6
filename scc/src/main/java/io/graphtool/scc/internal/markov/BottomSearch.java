package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A depth-first search of a {@link Remainder} that stops at the first strong component that it
 * completes, or when its steps run out. No choice that is left leads out of that component, so it
 * is a maximal end component.
 *
 * <p>This is the path-based search. The visited states form a row of partial components, each of
 * which leads to the next, and an arc back merges all that it spans. As the search ends with the
 * first complete component, it never has to take a state off that row.
 */
final class BottomSearch {
  private static final int STATES_BETWEEN_CHECKS = 1 << 14;

  private final Remainder remainder;
  private final Cascade cascade;
  private final DecisionProcess process;
  private final Workers workers;
  private final IntArrayList visited = new IntArrayList();

  /** The targets of the arcs that are still to be followed. */
  private final IntArrayList pending = new IntArrayList();

  // For each partial component, where it starts in visited and where its arcs start in pending.
  private final IntArrayList firstMembers = new IntArrayList();
  private final IntArrayList firstArcs = new IntArrayList();

  private long steps;
  private int visits;

  BottomSearch(Remainder remainder, Cascade cascade, Workers workers) {
    this.remainder = remainder;
    this.cascade = cascade;
    this.workers = workers;
    process = remainder.process;
  }

  /** Returns the transitions of all states that the searches have visited. */
  long steps() {
    return steps;
  }

  /**
   * Looks for an end component that {@code start} reaches, closes its states, and hands them to the
   * cascade.
   *
   * @param budget the most transitions to look at
   * @return the transitions of the states closed, or 0 if the budget did not suffice
   */
  long closeComponentBelow(int start, long budget) {
    long limit = steps + budget;
    visited.clear();
    pending.clear();
    firstMembers.clear();
    firstArcs.clear();
    pending.add(start);
    do {
      int state = pending.popInt();
      // An open state has no label yet, so its position is kept there. Old values do no harm.
      int position = remainder.labels[state];
      if (position < visited.size() && visited.getInt(position) == state) {
        while (firstMembers.topInt() > position) {
          firstMembers.popInt();
          firstArcs.popInt();
        }
      } else if (steps + process.graph().outDegree(state) > limit) {
        return 0;
      } else {
        visit(state);
      }
    } while (pending.size() > firstArcs.topInt());
    return closeFrom(firstMembers.topInt());
  }

  private void visit(int state) {
    if (++visits % STATES_BETWEEN_CHECKS == 0) {
      workers.checkCancelled();
    }
    steps += process.graph().outDegree(state);
    remainder.labels[state] = visited.size();
    firstMembers.add(visited.size());
    firstArcs.add(pending.size());
    visited.add(state);
    for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
      for (int t = process.firstTransition(c), end = remainder.endIfLeft(c); t < end; t++) {
        if (process.target(t) != state) {
          pending.add(process.target(t));
        }
      }
    }
  }

  private long closeFrom(int firstMember) {
    int smallest = Integer.MAX_VALUE;
    for (int at = firstMember; at < visited.size(); at++) {
      smallest = Math.min(smallest, visited.getInt(at));
    }
    long transitions = 0;
    for (int at = firstMember; at < visited.size(); at++) {
      remainder.close(visited.getInt(at), smallest);
      cascade.add(visited.getInt(at));
      transitions += process.graph().outDegree(visited.getInt(at));
    }
    return transitions;
  }
}
