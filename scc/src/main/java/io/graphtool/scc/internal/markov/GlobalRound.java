package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.plan.Decomposition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strong components of a {@link Remainder}, and drops each choice that may leave its
 * component. A component that loses no arc between its own states is still strongly connected, and
 * so is a maximal end component, unless it is one state without a choice.
 *
 * <p><b>Invariant.</b> In the parallel loops, each state and its choices have one writer. Threads
 * may race to mark the same component as broken, but all write the same value.
 *
 * <p><b>Progress.</b> Wait-free within a loop.
 */
final class GlobalRound {
  private static final int GRAIN = 1 << 13;

  private final Remainder remainder;
  private final DecisionProcess process;
  private final Workers workers;

  /** The state of each vertex of the graph; null if the graph is that of the whole process. */
  private final int @Nullable [] states;

  /** Has an arc for each transition of the choices that were left, in their order. */
  private final Digraph graph;

  private final Partition components;

  /** By component and by vertex: whether it has lost an arc within the component. */
  private final boolean[] broken;

  private final boolean[] weakened;

  /**
   * The choices that are left must lead to open states only.
   *
   * @param whole whether all states are open and no choice is dropped
   */
  GlobalRound(Remainder remainder, boolean whole, Workers workers) {
    this.remainder = remainder;
    this.workers = workers;
    process = remainder.process;
    states = whole ? null : remainder.open.toArray(workers);
    graph = states == null ? process.graph() : graphOn(states);
    components = Decomposition.auto(graph, workers);
    broken = new boolean[components.partCount()];
    weakened = new boolean[graph.vertexCount()];
  }

  private Digraph graphOn(int[] members) {
    // An open state has no label yet, so its number as a vertex is kept there.
    int[] vertexOfState = remainder.labels;
    int[] firstArcs = new int[members.length + 1];
    workers.forEachRange(
        members.length,
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            vertexOfState[members[vertex]] = vertex;
            firstArcs[vertex + 1] = transitionsLeft(members[vertex]);
          }
        });
    for (int vertex = 0; vertex < members.length; vertex++) {
      firstArcs[vertex + 1] += firstArcs[vertex];
    }
    int[] targets = new int[firstArcs[members.length]];
    workers.forEachRange(
        members.length,
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            copyTargets(members[vertex], vertexOfState, targets, firstArcs[vertex]);
          }
        });
    return Digraph.of(firstArcs, targets);
  }

  private int transitionsLeft(int state) {
    int count = 0;
    for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
      count += remainder.dropped[c] ? 0 : widthOf(c);
    }
    return count;
  }

  private void copyTargets(int state, int[] vertexOfState, int[] targets, int firstArc) {
    int arc = firstArc;
    for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
      int end = remainder.dropped[c] ? 0 : process.firstTransition(c + 1);
      for (int t = process.firstTransition(c); t < end; t++) {
        targets[arc++] = vertexOfState[process.target(t)];
      }
    }
  }

  private int widthOf(int choice) {
    return process.firstTransition(choice + 1) - process.firstTransition(choice);
  }

  private int stateOf(int vertex) {
    return states == null ? vertex : states[vertex];
  }

  /**
   * Closes the components that stay whole, and the states that have no choice left.
   *
   * @param weakenedStates gets the open states that have lost an arc within their component
   */
  void run(IntArrayList weakenedStates) {
    workers.forEachRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            dropLeavingChoices(vertex);
          }
        });
    int[] smallest = components.smallestMembers();
    workers.forEachRangeInOrder(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            settle(vertex, smallest, weakenedStates);
          }
        });
  }

  private void dropLeavingChoices(int vertex) {
    int state = stateOf(vertex);
    int component = components.partOf(vertex);
    long arc = graph.firstArc(vertex);
    int kept = 0;
    for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
      if (remainder.dropped[c]) {
        continue;
      }
      boolean leaves = false;
      boolean movesWithin = false;
      for (long end = arc + widthOf(c); arc < end; arc++) {
        int target = graph.target(arc);
        boolean inside = components.partOf(target) == component;
        leaves |= !inside;
        movesWithin |= inside && target != vertex;
      }
      if (!leaves) {
        kept++;
        continue;
      }
      remainder.dropped[c] = true;
      if (movesWithin) {
        weakened[vertex] = true;
        broken[component] = true;
      }
    }
    remainder.choicesLeft[state] = kept;
  }

  private void settle(int vertex, int[] smallest, IntArrayList weakenedStates) {
    int state = stateOf(vertex);
    int component = components.partOf(vertex);
    boolean hasChoice = remainder.choicesLeft[state] > 0;
    if (!broken[component]) {
      remainder.close(state, hasChoice ? stateOf(smallest[component]) : EndComponentSolver.NONE);
    } else if (!hasChoice) {
      remainder.closeReachable(state, EndComponentSolver.NONE);
    } else if (weakened[vertex]) {
      weakenedStates.add(state);
    }
  }
}
