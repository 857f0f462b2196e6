package io.graphtool.scc.internal.states;

import static java.util.Objects.requireNonNull;

import io.graphtool.scc.check.StateSpace;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.ToIntFunction;

/** Numbers the states of a {@link StateSpace}, in whichever table suits them. */
public final class NumberedObjects<S> extends NumberedSpace<S> {
  private final StateSpace<S> space;
  private final StateTable<S> table;
  private final Pages<Object[]> states = new Pages<>(Object[]::new);

  public NumberedObjects(StateSpace<S> space, StateTable<S> table, boolean stutters) {
    super(stutters);
    this.space = space;
    this.table = table;
  }

  @Override
  public int[] initialStates() {
    ObjectExpander expander = new ObjectExpander();
    IntArrayList numbers = new IntArrayList();
    for (S state : space.initialStates()) {
      numbers.add(table.intern(requireNonNull(state, "an initial state is null"), expander));
    }
    return numbers.toIntArray();
  }

  @Override
  public NumberingExpander newExpander() {
    return new ObjectExpander();
  }

  @Override
  @SuppressWarnings("unchecked") // The pages hold only states.
  public S state(int number) {
    return (S) states.pageOf(number)[Pages.offset(number)];
  }

  @Override
  public int find(S state) {
    return table.find(state);
  }

  @Override
  void reserve(int bound) {
    states.growTo(bound);
  }

  private final class ObjectExpander extends NumberingExpander
      implements StateSpace.Transitions<S>, ToIntFunction<S> {
    private int count;
    private long sourceMarks;

    @Override
    public int expand(int number) {
      S state = state(number);
      count = 0;
      sourceMarks = space.marks(state);
      space.successors(state, this);
      if (count == 0 && stutters) {
        add(state);
      }
      return count;
    }

    @Override
    public void add(S target, long marks) {
      int number = table.intern(requireNonNull(target, "a successor is null"), this);
      setMarks(count, marks | sourceMarks);
      targets(count + 1)[count++] = number;
    }

    @Override
    public int applyAsInt(S newState) {
      int number = takeNumber();
      states.pageOf(number)[Pages.offset(number)] = newState;
      return number;
    }
  }
}
