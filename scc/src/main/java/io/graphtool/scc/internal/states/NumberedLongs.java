package io.graphtool.scc.internal.states;

import io.graphtool.scc.check.LongStateSpace;
import java.util.Arrays;
import java.util.function.LongToIntFunction;

/** Numbers the states of a {@link LongStateSpace}, without boxing them. */
public final class NumberedLongs extends NumberedSpace<Long> {
  private final LongStateSpace space;
  private final LongStateTable table = new LongStateTable();
  private final Pages<long[]> states = new Pages<>(long[]::new);

  public NumberedLongs(LongStateSpace space, boolean stutters) {
    super(stutters);
    this.space = space;
  }

  @Override
  public int[] initialStates() {
    LongToIntFunction numbering = new LongExpander();
    return Arrays.stream(space.initialStates())
        .mapToInt(state -> table.intern(state, numbering))
        .toArray();
  }

  @Override
  public NumberingExpander newExpander() {
    return new LongExpander();
  }

  @Override
  public Long state(int number) {
    return stateAt(number);
  }

  @Override
  public int find(Long state) {
    return table.find(state);
  }

  @Override
  void reserve(int bound) {
    states.growTo(bound);
  }

  private long stateAt(int number) {
    return states.pageOf(number)[Pages.offset(number)];
  }

  private final class LongExpander extends NumberingExpander
      implements LongStateSpace.Transitions, LongToIntFunction {
    private long[] successors = new long[32];
    private int count;
    private long sourceMarks;

    @SuppressWarnings("UnusedVariable") // Storing it keeps the prefetch alive.
    private int prefetched;

    @Override
    public int expand(int number) {
      long state = stateAt(number);
      count = 0;
      sourceMarks = space.marks(state);
      space.successors(state, this);
      if (count == 0 && stutters) {
        add(state);
      }
      prefetched = table.prefetch(successors, count);
      int[] targets = targets(count);
      for (int i = 0; i < count; i++) {
        targets[i] = table.intern(successors[i], this);
      }
      return count;
    }

    @Override
    public void add(long target, long marks) {
      if (count == successors.length) {
        successors = Arrays.copyOf(successors, 2 * count);
      }
      setMarks(count, marks | sourceMarks);
      successors[count++] = target;
    }

    @Override
    public int applyAsInt(long newState) {
      int number = takeNumber();
      states.pageOf(number)[Pages.offset(number)] = newState;
      return number;
    }
  }
}
