package io.graphtool.scc.check;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.states.Exploration;
import io.graphtool.scc.internal.states.NumberedSpace;
import io.graphtool.scc.internal.states.StateProgress;
import io.graphtool.scc.internal.ufscc.Ufscc;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs ufscc on a model, within a state limit.
 *
 * <p>The marks of a partial component show only that it may be accepted. The searches then pause,
 * and the explicit check runs on the states visited so far. Without {@code Fin} and complements it
 * is sure to find a lasso. Otherwise it may not, and runs again each time the states have doubled,
 * and at the end; all those checks together cost a few times the last.
 */
final class OnTheFly<S> {
  /** One thread searches this many states in about the time that it takes to start another. */
  static final int SOLO_STATES = 1 << 10;

  private final NumberedSpace<S> space;
  private final int limit;
  private final int soloStates;
  private final Workers workers;
  private final StateProgress progress;
  private volatile boolean hasCandidate;

  OnTheFly(NumberedSpace<S> space, int limit, int soloStates, Workers workers) {
    this.space = space;
    this.limit = limit;
    this.soloStates = soloStates;
    this.workers = workers;
    progress = new StateProgress(space, workers);
  }

  StateComponents<S> strongComponents() {
    Ufscc search = Ufscc.of(space, null, workers.threadCount());
    run(search, () -> false);
    checkLimit();
    return new StateComponents<>(space, search);
  }

  Optional<Lasso<S>> findLasso(Condition condition) {
    Ufscc search = Ufscc.of(space, marks -> noteCandidate(condition, marks), workers.threadCount());
    for (int checkedStates = 0; ; checkedStates = space.stateCount()) {
      int nextCheck = (int) Math.min(2L * checkedStates, Integer.MAX_VALUE);
      run(search, () -> hasCandidate && space.hasMoreStatesThan(nextCheck));
      boolean over = search.isComplete() || space.hasMoreStatesThan(limit);
      Lasso<S> lasso = hasCandidate ? lassoAmongVisited(search, condition) : null;
      if (lasso != null) {
        return Optional.of(search.isComplete() ? lasso : shortened(lasso, condition));
      }
      if (over) {
        checkLimit();
        return Optional.empty();
      }
    }
  }

  private void noteCandidate(Condition condition, long marks) {
    if (!hasCandidate && condition.mayAccept(marks)) {
      hasCandidate = true;
    }
  }

  private void run(Ufscc search, BooleanSupplier pause) {
    BooleanSupplier stop =
        () -> {
          progress.reportNowAndThen();
          return space.hasMoreStatesThan(limit) || pause.getAsBoolean();
        };
    search.run(() -> stop.getAsBoolean() || space.hasMoreStatesThan(soloStates), false, workers);
    if (!search.isComplete() && !stop.getAsBoolean()) {
      search.run(stop, true, workers);
    }
    progress.report();
  }

  private @Nullable Lasso<S> lassoAmongVisited(Ufscc search, Condition condition) {
    Exploration visited = new Exploration(space, search::isVisited, Integer.MAX_VALUE, workers);
    return new StateGraph<>(space, visited).findLasso(condition, workers).orElse(null);
  }

  /** A depth-first search finds long lassos, so try as many states again breadth-first. */
  private Lasso<S> shortened(Lasso<S> lasso, Condition condition) {
    int budget = Math.min(limit, Math.max(SOLO_STATES, space.stateCount()));
    return new StateGraph<>(space, new Exploration(space, state -> true, budget, workers))
        .findLasso(condition, workers)
        .filter(nearby -> nearby.length() <= lasso.length())
        .orElse(lasso);
  }

  private void checkLimit() {
    if (space.hasMoreStatesThan(limit)) {
      throw new StateLimitException(limit);
    }
  }
}
