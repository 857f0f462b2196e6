package io.graphtool.scc.check;

/**
 * A model whose transitions are named by their actions, for an {@link LtlChecker}. The rules of
 * {@link StateSpace} hold: states are not null and never change, and the methods are called from
 * several threads at once, and must give equal answers, in the same order, every time.
 *
 * @param <S> the type of a state
 */
public interface TransitionSystem<S> {
  /**
   * Receives the steps out of one state. It may be used only during that call, on its thread.
   *
   * @param <S> the type of a state
   */
  interface Steps<S> {
    /** Adds a step. An action may have any number of steps out of one state. */
    void add(String action, S target);
  }

  /** Returns the states in which a run may start. */
  Iterable<S> initialStates();

  /** Adds each step out of a state. A state with none is a deadlock. */
  void successors(S state, Steps<S> steps);
}
