package io.graphtool.scc.internal.states;

import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search of an implicit graph that keeps only the tree of shortest paths, at 8
 * bytes a state. States are expanded in parallel, and visited in the order that one thread gives.
 */
public final class PathTree {
  /** Enough states to share out among threads, and few to expand in vain after the goal. */
  private static final int BATCH = 1 << 14;

  private static final int UNREACHED = 0;
  private static final int INITIAL = 1;
  private static final int FIRST_PARENT = 2;

  /** Looks at the states in order, and may end the search. */
  public interface Goal {
    /** The row is that of {@link BatchExpander}, or null if the state was not expandable. */
    boolean isReachedAt(int state, int @Nullable [] row);
  }

  private final NumberedSpace<?> space;
  private final BatchExpander expander;
  private final PagedInts queue = new PagedInts();

  /** By state: one of the constants above, or {@code FIRST_PARENT} plus its parent. */
  private final PagedInts parents = new PagedInts();

  public PathTree(NumberedSpace<?> space, Workers workers) {
    this.space = space;
    expander = new BatchExpander(space, workers);
  }

  /**
   * Returns the first state that is a goal, or {@link StateTable#ABSENT} if there is none, or none
   * was seen before more than {@code limit} states were.
   */
  public int search(IntPredicate expandable, Goal goal, int limit) {
    for (int state : space.initialStates()) {
      reach(state, INITIAL);
    }
    for (int head = 0; head < queue.size() && queue.size() <= limit; ) {
      int[] states = new int[Math.min(BATCH, queue.size() - head)];
      for (int i = 0; i < states.length; i++) {
        states[i] = queue.get(head++);
      }
      int[] @Nullable [] rows = expander.rowsOf(states, expandable);
      for (int i = 0; i < states.length; i++) {
        int[] row = rows[i];
        if (goal.isReachedAt(states[i], row)) {
          return states[i];
        }
        for (int k = 0; row != null && k < row.length; k += 2) {
          reach(row[k], FIRST_PARENT + states[i]);
        }
      }
    }
    return StateTable.ABSENT;
  }

  private void reach(int state, int parent) {
    parents.growTo(state + 1L);
    if (parents.get(state) == UNREACHED) {
      parents.set(state, parent);
      queue.push(state);
    }
  }

  /** Returns the states of a shortest path to one that was reached, that one first. */
  public IntArrayList pathBackFrom(int state) {
    IntArrayList path = IntArrayList.of(state);
    while (parents.get(path.topInt()) != INITIAL) {
      path.add(parents.get(path.topInt()) - FIRST_PARENT);
    }
    return path;
  }
}
