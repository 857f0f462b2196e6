package io.graphtool.scc.check;

import static java.util.Objects.requireNonNull;

import io.graphtool.scc.check.Lasso.Step;
import io.graphtool.scc.internal.states.MarkPalette;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Replays a lasso by asking the model itself for each step. */
final class ModelReplay<S> extends Replay<S> {
  private final StateSpace<S> model;
  private final BiPredicate<S, S> same;
  private final boolean stutters;

  ModelReplay(StateSpace<S> model, BiPredicate<S, S> same) {
    this(model, same, false);
  }

  private ModelReplay(StateSpace<S> model, BiPredicate<S, S> same, boolean stutters) {
    this.stutters = stutters;
    this.model = requireNonNull(model);
    this.same = same;
  }

  ModelReplay<S> withStuttering() {
    return new ModelReplay<>(model, same, true);
  }

  static ModelReplay<Long> ofLongs(LongStateSpace model) {
    requireNonNull(model);
    StateSpace<Long> boxed =
        new StateSpace<>() {
          @Override
          public Iterable<Long> initialStates() {
            return LongArrayList.wrap(model.initialStates());
          }

          @Override
          public void successors(Long state, Transitions<Long> transitions) {
            model.successors(state, transitions::add);
          }

          @Override
          public long marks(Long state) {
            return model.marks(state);
          }
        };
    return new ModelReplay<>(boxed, Long::equals);
  }

  @Override
  boolean isInitial(S state) {
    for (S initial : model.initialStates()) {
      if (same.test(initial, state)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first of a state's transitions that leads to {@code target}. */
  Step<S> stepBetween(S state, S target) {
    List<Boolean> matches = new ArrayList<>();
    model.successors(state, (successor, bits) -> matches.add(same.test(successor, target)));
    return new Step<>(state, matches.indexOf(true));
  }

  @Override
  int[] take(Step<S> step, S target) {
    List<S> targets = new ArrayList<>();
    LongArrayList marks = new LongArrayList();
    model.successors(
        step.state(),
        (successor, bits) -> {
          targets.add(successor);
          marks.add(bits);
        });
    if (stutters && targets.isEmpty()) {
      targets.add(step.state());
      marks.add(0);
    }
    int taken = step.transition();
    if (taken < 0 || taken >= targets.size() || !same.test(targets.get(taken), target)) {
      throw noSuchStep(step, target);
    }
    return MarkPalette.marksIn(marks.getLong(taken) | model.marks(step.state()));
  }
}
