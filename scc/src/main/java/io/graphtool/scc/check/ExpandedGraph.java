package io.graphtool.scc.check;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.ltl.LabelledGraph;
import io.graphtool.scc.internal.states.BatchExpander;
import io.graphtool.scc.internal.states.NumberedSpace;
import io.graphtool.scc.internal.states.Pages;
import io.graphtool.scc.ltl.Ltl;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The part of a system that a product has asked for. Each state is expanded once, however many
 * nodes of a tableau it meets. Past the state limit, the states that are left have no steps.
 */
final class ExpandedGraph implements LabelledGraph {
  private static final int[] NO_STEPS = {};

  private final LabelledSystem<?> system;
  private final NumberedSpace<?> space;
  private final int stateLimit;
  private final BatchExpander expander;
  private final Pages<int[][]> rows = new Pages<>(int[][]::new);
  private final int[] initialStates;

  ExpandedGraph(LabelledSystem<?> system, NumberedSpace<?> space, int stateLimit, Workers workers) {
    this.system = system;
    this.space = space;
    this.stateLimit = stateLimit;
    expander = new BatchExpander(space, workers);
    initialStates = space.initialStates();
  }

  @Override
  public int[] initialStates() {
    return initialStates;
  }

  @Override
  public void prepare(int[] states) {
    rows.growTo(space.numberBound());
    IntArrayList unexpanded = new IntArrayList();
    for (int state : states) {
      if (row(state) == null) {
        setRow(state, NO_STEPS);
        unexpanded.add(state);
      }
    }
    if (!space.hasMoreStatesThan(stateLimit)) {
      int[] @Nullable [] found = expander.rowsOf(unexpanded.toIntArray(), state -> true);
      for (int i = 0; i < found.length; i++) {
        setRow(unexpanded.getInt(i), requireNonNull(found[i]));
      }
    }
  }

  private int[] row(int state) {
    return rows.pageOf(state)[Pages.offset(state)];
  }

  private void setRow(int state, int[] row) {
    rows.pageOf(state)[Pages.offset(state)] = row;
  }

  @Override
  public int stepCount(int state) {
    return row(state).length / 2;
  }

  @Override
  public int target(int state, int step) {
    return row(state)[2 * step];
  }

  @Override
  public int label(int state, int step) {
    return row(state)[2 * step + 1];
  }

  @Override
  public boolean allows(int label, Ltl guard) {
    return system.allows(label, guard);
  }

  @Override
  public int[] marks(int label) {
    return system.marksOf(label);
  }
}
