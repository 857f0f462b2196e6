package io.graphtool.core.internal.generate;

import java.util.function.LongConsumer;

/**
 * Servers take requests from a bounded queue and share two database connections. Meanwhile they are
 * upgraded in order, each at a moment when it is idle. Only an upgrade cannot be undone, so the
 * state graph is a row of big components, one more than there are servers.
 */
record RollingUpgrade(int servers) implements Protocol {
  private static final int QUEUE_CAPACITY = 4;
  private static final int CONNECTIONS = 2;

  private static final Variable UPGRADED = new Variable(0, 4);
  private static final Variable QUEUED = new Variable(4, 3);
  private static final Variable PHASE = new Variable(7, 2);

  private static final int IDLE = 0;
  private static final int PARSING = 1;
  private static final int QUERYING = 2;
  private static final int REPLYING = 3;

  @Override
  public void forEachSuccessor(long state, LongConsumer successors) {
    int queued = QUEUED.get(state);
    if (queued < QUEUE_CAPACITY) {
      successors.accept(QUEUED.set(state, queued + 1));
    }
    boolean connectionIsFree = PHASE.count(state, servers, QUERYING) < CONNECTIONS;
    for (int server = 0; server < servers; server++) {
      Variable phase = PHASE.at(server);
      switch (phase.get(state)) {
        case IDLE -> {
          if (queued > 0) {
            successors.accept(QUEUED.set(phase.set(state, PARSING), queued - 1));
          }
          if (server == UPGRADED.get(state)) {
            successors.accept(UPGRADED.set(state, server + 1));
          }
        }
        case PARSING -> {
          if (connectionIsFree) {
            successors.accept(phase.set(state, QUERYING));
          }
        }
        case QUERYING -> successors.accept(phase.set(state, REPLYING));
        default -> successors.accept(phase.set(state, IDLE));
      }
    }
  }
}
