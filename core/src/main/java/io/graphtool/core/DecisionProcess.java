package io.graphtool.core;

/**
 * The structure of a Markov decision process: each state has some choices, and each choice leads
 * with positive probability to some states. The probabilities themselves are left out, as end
 * components and the probabilities 0 and 1 do not depend on them. A Markov chain has one choice a
 * state, and a deadlock has none.
 *
 * <p>States, choices and transitions are each numbered from 0. The choices of a state have
 * consecutive numbers, and so have the transitions of a choice:
 *
 * <pre>{@code
 * for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
 *   for (int t = process.firstTransition(c); t < process.firstTransition(c + 1); t++) {
 *     visit(c, process.target(t));
 *   }
 * }
 * }</pre>
 *
 * <p>It takes 8 bytes a state, 4 a choice and 4 a transition, and each query takes constant time.
 * Thread-safe, as long as the arrays that it was made from do not change.
 */
public final class DecisionProcess {
  private final int[] firstChoices;
  private final int[] firstTransitions;
  private final int[] targets;
  private final Digraph graph;

  private DecisionProcess(int[] firstChoices, int[] firstTransitions, int[] targets) {
    this.firstChoices = firstChoices;
    this.firstTransitions = firstTransitions;
    this.targets = targets;
    int[] firstArcs = new int[firstChoices.length];
    for (int state = 0; state < firstArcs.length; state++) {
      firstArcs[state] = firstTransitions[firstChoices[state]];
    }
    graph = Digraph.of(firstArcs, targets);
  }

  /**
   * Returns a view of three arrays, which are checked in one pass and not copied.
   *
   * @param firstChoices each state's first choice, and then the number of choices
   * @param firstTransitions each choice's first transition, and then the number of transitions; may
   *     have room to spare
   * @param targets the state that each transition leads to; may have room to spare
   * @return the process with {@code firstChoices.length - 1} states
   * @throws IllegalArgumentException if the numbers do not rise from 0, a choice has no transition,
   *     or a target is no state
   */
  public static DecisionProcess of(int[] firstChoices, int[] firstTransitions, int[] targets) {
    if (firstChoices.length == 0 || firstChoices[0] != 0) {
      throw new IllegalArgumentException("the first state's choices must start at 0");
    }
    for (int state = 0; state + 1 < firstChoices.length; state++) {
      if (firstChoices[state + 1] < firstChoices[state]) {
        throw new IllegalArgumentException("the choices fall after state " + state);
      }
    }
    int choiceCount = firstChoices[firstChoices.length - 1];
    if (firstTransitions.length <= choiceCount || firstTransitions[0] != 0) {
      throw new IllegalArgumentException(
          choiceCount + " choices need one more first transition than that, starting at 0");
    }
    for (int choice = 0; choice < choiceCount; choice++) {
      if (firstTransitions[choice + 1] <= firstTransitions[choice]) {
        throw new IllegalArgumentException("choice " + choice + " has no transition");
      }
    }
    return new DecisionProcess(firstChoices, firstTransitions, targets);
  }

  /**
   * Returns a process that is spelled out in nested arrays, which are copied.
   *
   * @param targets for each state, for each of its choices, the states that it may lead to
   * @return the process with {@code targets.length} states
   * @throws IllegalArgumentException if a choice has no target, or a target is no state
   */
  public static DecisionProcess of(int[][][] targets) {
    int[] firstChoices = new int[targets.length + 1];
    int transitionCount = 0;
    for (int state = 0; state < targets.length; state++) {
      firstChoices[state + 1] = Math.addExact(firstChoices[state], targets[state].length);
      for (int[] choice : targets[state]) {
        transitionCount = Math.addExact(transitionCount, choice.length);
      }
    }
    int[] firstTransitions = new int[firstChoices[targets.length] + 1];
    int[] flat = new int[transitionCount];
    int next = 0;
    for (int[][] choices : targets) {
      for (int[] choice : choices) {
        System.arraycopy(choice, 0, flat, firstTransitions[next], choice.length);
        firstTransitions[next + 1] = firstTransitions[next] + choice.length;
        next++;
      }
    }
    return of(firstChoices, firstTransitions, flat);
  }

  /** Returns the number of states. */
  public int stateCount() {
    return firstChoices.length - 1;
  }

  /** Returns the number of choices of all states. */
  public int choiceCount() {
    return firstChoices[stateCount()];
  }

  /** Returns the number of transitions of all choices. */
  public int transitionCount() {
    return firstTransitions[choiceCount()];
  }

  /**
   * Returns a state's first choice, which is where the choices of the state before it end. For
   * {@link #stateCount} itself it is {@link #choiceCount}.
   */
  public int firstChoice(int state) {
    return firstChoices[state];
  }

  /**
   * Returns a choice's first transition, which is where those of the choice before it end. For
   * {@link #choiceCount} itself it is {@link #transitionCount}.
   */
  public int firstTransition(int choice) {
    return firstTransitions[choice];
  }

  /** Returns where a transition leads. Its number must be below {@link #transitionCount}. */
  public int target(int transition) {
    return targets[transition];
  }

  /** Returns the graph on the states whose arcs are the transitions, under the same numbers. */
  public Digraph graph() {
    return graph;
  }
}
