package io.graphtool.core.internal.generate;

import java.util.function.LongConsumer;

/**
 * The dining philosophers, with two bits of a state for each. A philosopher thinks, takes the left
 * fork, eats with both, keeps the right one, and thinks again. All holding their left fork is the
 * deadlock.
 */
public record DiningPhilosophers(int count) implements Protocol {
  public static final long ALL_THINKING = 0;

  private static final int THINKS = 0;
  private static final int HAS_LEFT = 1;
  private static final int EATS = 2;
  private static final int HAS_RIGHT = 3;

  @Override
  public void forEachSuccessor(long state, LongConsumer successors) {
    for (int seat = 0; seat < count; seat++) {
      int own = phase(state, seat);
      int left = phase(state, seat == 0 ? count - 1 : seat - 1);
      int right = phase(state, seat == count - 1 ? 0 : seat + 1);
      boolean waits =
          (own == THINKS && (left == EATS || left == HAS_RIGHT))
              || (own == HAS_LEFT && (right == HAS_LEFT || right == EATS));
      if (!waits) {
        long change = own ^ ((own + 1) & 3);
        successors.accept(state ^ (change << (2 * seat)));
      }
    }
  }

  private static int phase(long state, int seat) {
    return (int) (state >>> (2 * seat)) & 3;
  }
}
