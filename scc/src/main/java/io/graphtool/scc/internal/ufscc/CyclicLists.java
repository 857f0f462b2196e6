package io.graphtool.scc.internal.ufscc;

import io.graphtool.scc.internal.states.Backoff;
import io.graphtool.scc.internal.states.Pages;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Cyclic lists of states, or rings, which join in constant time and drop their finished states as
 * they are walked. A state's link is one int: the next state plus one, or zero for itself, with the
 * sign bit set once the state is finished; or {@code HELD}, while a thread is joining rings there.
 *
 * <p><b>Invariant.</b> Rings are cut and joined only behind unfinished states. So what follows a
 * finished state never changes, and its link may skip any finished states. A finished state that
 * links to itself has skipped the whole ring.
 *
 * <p><b>Progress.</b> Walking is lock-free. Holding and finishing wait while the state is held, and
 * growing takes a lock.
 */
final class CyclicLists {
  static final int NO_STATE = -1;

  private static final VarHandle LINK = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int FINISHED = Integer.MIN_VALUE;
  private static final int HELD = Integer.MAX_VALUE;

  private final Pages<int[]> links = new Pages<>(int[]::new);

  void growTo(int bound) {
    links.growTo(bound);
  }

  /** Returns the first unfinished state from {@code start} on, or {@link #NO_STATE}. */
  int firstUnfinished(int start) {
    int state = start;
    for (int link; (link = linkOf(state)) < 0; ) {
      int next = follow(state, link);
      if (next == state) {
        return NO_STATE;
      }
      int nextLink = linkOf(next);
      if (nextLink >= 0) {
        return next;
      }
      int afterNext = follow(next, nextLink);
      // A harmless race: whichever write wins skips only finished states.
      setLink(state, FINISHED | (afterNext + 1));
      state = afterNext;
    }
    return state;
  }

  void finish(int state) {
    for (int attempt = 0, link; (link = linkOf(state)) >= 0; attempt++) {
      if (link != HELD && replaceLink(state, link, link | FINISHED)) {
        return;
      }
      Backoff.pause(attempt);
    }
  }

  /** Holds an unfinished state of a ring, and returns that place: the state, and the next one. */
  long hold(int start) {
    for (int attempt = 0; ; attempt++) {
      int state = firstUnfinished(start);
      if (state == NO_STATE) {
        throw new IllegalStateException(
            "a complete component gained a state: the successors of a state must never change");
      }
      int link = linkOf(state);
      if (link >= 0 && link != HELD && replaceLink(state, link, HELD)) {
        return (long) state << 32 | follow(state, link);
      }
      Backoff.pause(attempt);
    }
  }

  /** Makes two rings one, by exchanging what follows two held places. */
  void joinAndRelease(long first, long second) {
    setLink((int) (first >>> 32), (int) second + 1);
    setLink((int) (second >>> 32), (int) first + 1);
  }

  private static int follow(int state, int link) {
    int next = (link & ~FINISHED) - 1;
    return next < 0 ? state : next;
  }

  private int linkOf(int state) {
    return (int) LINK.getVolatile(links.pageOf(state), Pages.offset(state));
  }

  private void setLink(int state, int link) {
    LINK.setRelease(links.pageOf(state), Pages.offset(state), link);
  }

  private boolean replaceLink(int state, int expected, int link) {
    return LINK.compareAndSet(links.pageOf(state), Pages.offset(state), expected, link);
  }
}
