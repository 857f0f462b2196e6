package io.graphtool.scc.check;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.check.Lasso.Step;
import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.states.Exploration;
import io.graphtool.scc.internal.states.HashedStateTable;
import io.graphtool.scc.internal.states.NumberedLongs;
import io.graphtool.scc.internal.states.NumberedObjects;
import io.graphtool.scc.internal.states.NumberedSpace;
import io.graphtool.scc.internal.states.PathTree;
import io.graphtool.scc.internal.states.Reachability;
import io.graphtool.scc.internal.states.StateTable;
import io.graphtool.scc.internal.states.TreeStateTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Explores a model in parallel, and finds its strong components, an accepted run or a bad state.
 * For temporal formulas, see {@link LtlChecker}.
 *
 * <pre>{@code
 * Optional<Lasso<State>> bug = ModelChecker.of(model).findLasso(Acceptance.buchi());
 * }</pre>
 *
 * <p>A call that is cut short has no result: it ends with a {@link StateLimitException}, a {@link
 * java.util.concurrent.CancellationException}, or whatever the model threw. So an empty answer
 * always means that every reachable state was checked.
 *
 * <p>Immutable and thread-safe. Each call explores afresh, with a state table of its own, in time
 * about linear in the transitions.
 *
 * @param <S> the type of a state
 */
public final class ModelChecker<S> {
  private interface SpaceFactory<S> {
    NumberedSpace<S> newSpace(boolean stutters);
  }

  private final SpaceFactory<S> spaces;
  private final ModelReplay<S> replay;
  private final int stateLimit;
  private final boolean stutters;

  private ModelChecker(SpaceFactory<S> spaces, ModelReplay<S> replay) {
    this(spaces, replay, NumberedSpace.MAX_STATES, false);
  }

  private ModelChecker(
      SpaceFactory<S> spaces, ModelReplay<S> replay, int stateLimit, boolean stutters) {
    this.spaces = spaces;
    this.replay = replay;
    this.stateLimit = stateLimit;
    this.stutters = stutters;
  }

  /**
   * Keeps the states in a hash table. Two are the same state if they are {@code equals}. Poor hash
   * codes cost what they cost a {@link java.util.HashMap}. A search that meets an array as a state
   * throws an {@link IllegalArgumentException}: see {@link #ofOrdered}.
   */
  public static <S> ModelChecker<S> of(StateSpace<S> model) {
    return new ModelChecker<>(
        stutters -> new NumberedObjects<>(model, new HashedStateTable<>(), stutters),
        new ModelReplay<>(model, Object::equals));
  }

  /**
   * Keeps the states in a search tree, for states that hash badly or not at all, such as arrays.
   * Two are the same state if {@code order} says 0. A transition costs O(log n) comparisons.
   */
  public static <S> ModelChecker<S> ofOrdered(StateSpace<S> model, Comparator<? super S> order) {
    requireNonNull(order);
    return new ModelChecker<>(
        stutters -> new NumberedObjects<>(model, new TreeStateTable<>(order), stutters),
        new ModelReplay<>(model, (first, second) -> order.compare(first, second) == 0));
  }

  /** Keeps the states unboxed, in a hash table of 24 to 40 bytes a state. */
  public static ModelChecker<Long> ofLongs(LongStateSpace model) {
    return new ModelChecker<>(
        stutters -> new NumberedLongs(model, stutters), ModelReplay.ofLongs(model));
  }

  /**
   * Gives up once more than {@code limit} states have been met. The default, and the most, is
   * 2,000,000,000; a larger limit means that.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public ModelChecker<S> withStateLimit(long limit) {
    return new ModelChecker<>(spaces, replay, checkedLimit(limit), stutters);
  }

  static int checkedLimit(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a negative state limit: " + limit);
    }
    return (int) Math.min(limit, NumberedSpace.MAX_STATES);
  }

  /**
   * Gives each state that has no transition a loop, with the state's own marks, so that a run that
   * stops there counts as infinite. {@link #findDeadlock} still finds such states.
   */
  public ModelChecker<S> withStuttering() {
    return new ModelChecker<>(spaces, replay.withStuttering(), stateLimit, true);
  }

  /** As {@link #countStates(Execution)}, on all cores. */
  public long countStates() {
    return countStates(Execution.allCores());
  }

  /** Visits each reachable state once, breadth-first, and keeps nothing but the state table. */
  public long countStates(Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      NumberedSpace<S> space = newSpace();
      Reachability.explore(space, stateLimit, workers);
      checkLimit(space);
      return space.stateCount();
    }
  }

  /** As {@link #explore(Execution)}, on all cores. */
  public StateGraph<S> explore() {
    return explore(Execution.allCores());
  }

  /** Builds the graph of the reachable states, by breadth-first search. */
  public StateGraph<S> explore(Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return explore(workers);
    }
  }

  StateGraph<S> explore(Workers workers) {
    NumberedSpace<S> space = newSpace();
    Exploration exploration = new Exploration(space, state -> true, stateLimit, workers);
    if (exploration.isCutShort()) {
      throw new StateLimitException(stateLimit);
    }
    return new StateGraph<>(space, exploration);
  }

  /** As {@link #strongComponents(Execution)}, on all cores. */
  public StateComponents<S> strongComponents() {
    return strongComponents(Execution.allCores());
  }

  /**
   * Finds the strong components on the fly, with ufscc on up to 61 threads. It stores no
   * transition: besides the table it needs 16 to 20 bytes a state, and its stacks.
   */
  public StateComponents<S> strongComponents(Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return onTheFly(OnTheFly.SOLO_STATES, workers).strongComponents();
    }
  }

  /** As {@link #findLasso(Acceptance, Execution)}, on all cores. */
  public Optional<Lasso<S>> findLasso(Acceptance acceptance) {
    return findLasso(acceptance, Execution.allCores());
  }

  /**
   * Returns an accepted run, or nothing if the model has none. It searches on the fly, with ufscc,
   * and stops at the first accepting cycle, so the model may be too large to finish. With {@code
   * Fin} or a complement in the condition, it may first go on to twice as many states.
   *
   * <p>With several threads, which lasso it finds depends on their timing, and so does whether it
   * finds one before the state limit. {@link #findLassoBreadthFirst} is repeatable.
   *
   * @throws IllegalArgumentException if the condition names a mark above 63
   */
  public Optional<Lasso<S>> findLasso(Acceptance acceptance, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return onTheFly(OnTheFly.SOLO_STATES, workers).findLasso(acceptance.compileForBits());
    }
  }

  /** As {@link #findLassoBreadthFirst(Acceptance, Execution)}, on all cores. */
  public Optional<Lasso<S>> findLassoBreadthFirst(Acceptance acceptance) {
    return findLassoBreadthFirst(acceptance, Execution.allCores());
  }

  /**
   * Explores the whole model, and then returns an accepted run, or nothing if it has none. If the
   * state limit stops the exploration, a run among the states explored is still returned. The
   * outcome depends on the model and the limit alone.
   *
   * @throws IllegalArgumentException if the condition names a mark above 63
   */
  public Optional<Lasso<S>> findLassoBreadthFirst(Acceptance acceptance, Execution execution) {
    Condition condition = acceptance.compileForBits();
    try (Workers workers = Workers.of(execution)) {
      NumberedSpace<S> space = newSpace();
      Exploration exploration = new Exploration(space, state -> true, stateLimit, workers);
      Optional<Lasso<S>> lasso = new StateGraph<>(space, exploration).findLasso(condition, workers);
      if (lasso.isEmpty() && exploration.isCutShort()) {
        throw new StateLimitException(stateLimit);
      }
      return lasso;
    }
  }

  /** As {@link #findBrokenInvariant(Predicate, Execution)}, on all cores. */
  public Optional<List<Step<S>>> findBrokenInvariant(Predicate<? super S> invariant) {
    return findBrokenInvariant(invariant, Execution.allCores());
  }

  /**
   * Looks breadth-first for a reachable state that fails a test. It stores no transition, and never
   * asks for those of such a state. The outcome depends on the model and the limit alone.
   *
   * @param invariant called from several threads at once
   * @return a shortest path, whose last step has the bad state and the transition -1; or nothing if
   *     every reachable state passes
   */
  public Optional<List<Step<S>>> findBrokenInvariant(
      Predicate<? super S> invariant, Execution execution) {
    return findPath(requireNonNull(invariant), (state, row) -> row == null, execution);
  }

  /** As {@link #findDeadlock(Execution)}, on all cores. */
  public Optional<List<Step<S>>> findDeadlock() {
    return findDeadlock(Execution.allCores());
  }

  /** As {@link #findBrokenInvariant(Predicate, Execution)}, for a state with no transition. */
  public Optional<List<Step<S>>> findDeadlock(Execution execution) {
    return findPath(state -> true, (state, row) -> requireNonNull(row).length == 0, execution);
  }

  private Optional<List<Step<S>>> findPath(
      Predicate<? super S> expandable, PathTree.Goal goal, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      NumberedSpace<S> space = spaces.newSpace(false);
      PathTree tree = new PathTree(space, workers);
      int end = tree.search(state -> expandable.test(space.state(state)), goal, stateLimit);
      if (end == StateTable.ABSENT) {
        checkLimit(space);
        return Optional.empty();
      }
      IntArrayList states = tree.pathBackFrom(end);
      List<Step<S>> path = new ArrayList<>();
      while (states.size() > 1) {
        path.add(replay.stepBetween(space.state(states.popInt()), space.state(states.topInt())));
      }
      path.add(new Step<>(space.state(end), -1));
      return Optional.of(List.copyOf(path));
    }
  }

  /**
   * Replays a lasso: it must start in an initial state, follow the model's transitions, and have an
   * accepted cycle.
   *
   * @throws IllegalStateException with the reason, if it does not
   */
  public void verify(Lasso<S> lasso, Acceptance acceptance) {
    replay.verify(lasso, acceptance);
  }

  NumberedSpace<S> newSpace() {
    return spaces.newSpace(stutters);
  }

  int stateLimit() {
    return stateLimit;
  }

  void checkLimit(NumberedSpace<S> space) {
    if (space.hasMoreStatesThan(stateLimit)) {
      throw new StateLimitException(stateLimit);
    }
  }

  OnTheFly<S> onTheFly(int soloStates, Workers workers) {
    return new OnTheFly<>(newSpace(), stateLimit, soloStates, workers);
  }
}
