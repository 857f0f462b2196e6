package io.graphtool.scc.internal.states;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An implicit graph with its state table: states get numbers as they are met, and the algorithms
 * see only those. Each thread draws numbers from a block of its own, so that threads share neither
 * a counter nor cache lines; the numbers therefore have gaps, and depend on the schedule.
 *
 * <p><b>Invariant.</b> A state is stored under its number, and {@link #numberBound} covers it,
 * before the table lets another thread see that number.
 *
 * <p><b>Progress.</b> Blocking, as the tables are.
 */
public abstract class NumberedSpace<S> {
  /** Leaves room for what the threads number between two checks of a limit. */
  public static final int MAX_STATES = 2_000_000_000;

  private static final int BLOCK = 256;

  /** Whether a state with no transition gets a loop. */
  final boolean stutters;

  private final AtomicInteger numberBound = new AtomicInteger();
  private final List<NumberingExpander> expanders = new CopyOnWriteArrayList<>();

  NumberedSpace(boolean stutters) {
    this.stutters = stutters;
  }

  /** Numbers the initial states, in their order. */
  public abstract int[] initialStates();

  /** Returns an expander for one thread. */
  public abstract NumberingExpander newExpander();

  public abstract S state(int number);

  /** Returns a state's number, or {@link StateTable#ABSENT} if it has not been met. */
  public abstract int find(S state);

  abstract void reserve(int bound);

  /** Returns a number above all that are in use. */
  public final int numberBound() {
    return numberBound.get();
  }

  /** Counts the states met so far. While threads are at work it may lag a little. */
  public final int stateCount() {
    int count = 0;
    for (NumberingExpander expander : expanders) {
      count += expander.numbered.get();
    }
    return count;
  }

  public final boolean hasMoreStatesThan(int limit) {
    return numberBound() > limit && stateCount() > limit;
  }

  /** An expander that gives numbers to the states that it is the first to meet. */
  public abstract class NumberingExpander extends Expander {
    private final AtomicInteger numbered = new AtomicInteger();
    private int nextNumber;
    private int blockEnd;
    private @Nullable PagedInts newStates;

    NumberingExpander() {
      expanders.add(this);
    }

    /** Lists the numbers that this gives out, which spares a search a visited set of its own. */
    final Expander listingNewStatesIn(PagedInts list) {
      newStates = list;
      return this;
    }

    final int takeNumber() {
      if (nextNumber == blockEnd) {
        blockEnd = numberBound.updateAndGet(bound -> Math.addExact(bound, BLOCK));
        nextNumber = blockEnd - BLOCK;
        reserve(blockEnd);
      }
      numbered.setRelease(numbered.getPlain() + 1);
      if (newStates != null) {
        newStates.push(nextNumber);
      }
      return nextNumber++;
    }
  }
}
