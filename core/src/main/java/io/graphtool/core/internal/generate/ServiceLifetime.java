package io.graphtool.core.internal.generate;

import java.util.function.LongConsumer;

/**
 * Nodes boot, and the first to join becomes the leader. Once all have joined they take turns at a
 * lock, until the leader resigns and each finishes its turn and stops. There is one big component
 * for each leader, and every state of starting or stopping is a component of its own.
 */
record ServiceLifetime(int nodes) implements Protocol {
  /** The leader's index plus one, or zero while there is none. */
  private static final Variable LEADER = new Variable(0, 4);

  private static final Variable PHASE = new Variable(4, 3);

  private static final int OFF = 0;
  private static final int BOOTED = 1;
  private static final int IDLE = 2;
  private static final int WAITING = 3;
  private static final int HOLDS_LOCK = 4;
  private static final int REPORTING = 5;
  private static final int STOPPED = 6;

  @Override
  public void forEachSuccessor(long state, LongConsumer successors) {
    int leader = LEADER.get(state) - 1;
    boolean allJoined = PHASE.count(state, nodes, OFF) + PHASE.count(state, nodes, BOOTED) == 0;
    boolean lockIsFree = PHASE.count(state, nodes, HOLDS_LOCK) == 0;
    for (int node = 0; node < nodes; node++) {
      Variable phase = PHASE.at(node);
      switch (phase.get(state)) {
        case OFF -> successors.accept(phase.set(state, BOOTED));
        case BOOTED ->
            successors.accept(LEADER.set(phase.set(state, IDLE), 1 + (leader < 0 ? node : leader)));
        case IDLE -> {
          if (allJoined && leader >= 0) {
            successors.accept(phase.set(state, WAITING));
          }
          if (allJoined && (leader < 0 || leader == node)) {
            successors.accept(LEADER.set(phase.set(state, STOPPED), 0));
          }
        }
        case WAITING -> {
          if (lockIsFree) {
            successors.accept(phase.set(state, HOLDS_LOCK));
          }
        }
        case HOLDS_LOCK -> successors.accept(phase.set(state, REPORTING));
        case REPORTING -> successors.accept(phase.set(state, IDLE));
        default -> {}
      }
    }
  }
}
