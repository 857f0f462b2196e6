package io.graphtool.core.internal.generate;

import java.util.function.LongConsumer;

/**
 * Five clients each upload a file in chunks, to a server that takes three requests at a time. A
 * request that times out is sent again after a pause. So each combination of the clients' progress
 * is one small component.
 */
record RetryingUploads(int chunks) implements Protocol {
  private static final int CLIENTS = 5;
  private static final int MAX_REQUESTS = 3;

  private static final Variable PHASE = new Variable(0, 2);
  private static final Variable UPLOADED = new Variable(10, 5);

  private static final int READY = 0;
  private static final int SENT = 1;
  private static final int PAUSED = 2;

  @Override
  public void forEachSuccessor(long state, LongConsumer successors) {
    boolean serverHasRoom = PHASE.count(state, CLIENTS, SENT) < MAX_REQUESTS;
    for (int client = 0; client < CLIENTS; client++) {
      Variable phase = PHASE.at(client);
      Variable uploaded = UPLOADED.at(client);
      switch (phase.get(state)) {
        case SENT -> {
          successors.accept(uploaded.set(phase.set(state, READY), uploaded.get(state) + 1));
          successors.accept(phase.set(state, PAUSED));
        }
        case PAUSED -> successors.accept(phase.set(state, READY));
        default -> {
          if (serverHasRoom && uploaded.get(state) < chunks) {
            successors.accept(phase.set(state, SENT));
          }
        }
      }
    }
  }
}
