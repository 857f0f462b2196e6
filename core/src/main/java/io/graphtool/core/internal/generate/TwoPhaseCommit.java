package io.graphtool.core.internal.generate;

import java.util.function.LongConsumer;

/**
 * Two-phase commit. No step can be undone, but a message may be received again, so the state graph
 * is acyclic except for loops.
 */
record TwoPhaseCommit(int participants) implements Protocol {
  private static final Variable DECISION = new Variable(0, 2);
  private static final Variable VOTE_SENT = new Variable(2, 1);
  private static final Variable VOTE_RECEIVED = new Variable(14, 1);
  private static final Variable PHASE = new Variable(26, 2);

  private static final int UNDECIDED = 0;
  private static final int PREPARED = 1;
  private static final int COMMITTED = 2;
  private static final int ABORTED = 3;

  @Override
  public void forEachSuccessor(long state, LongConsumer successors) {
    int decision = DECISION.get(state);
    if (decision == UNDECIDED) {
      if (VOTE_RECEIVED.count(state, participants, 1) == participants) {
        successors.accept(DECISION.set(state, COMMITTED));
      }
      successors.accept(DECISION.set(state, ABORTED));
    }
    for (int participant = 0; participant < participants; participant++) {
      Variable phase = PHASE.at(participant);
      Variable voteSent = VOTE_SENT.at(participant);
      if (phase.get(state) == UNDECIDED) {
        successors.accept(voteSent.set(phase.set(state, PREPARED), 1));
        successors.accept(phase.set(state, ABORTED));
      }
      if (decision != UNDECIDED) {
        successors.accept(phase.set(state, decision));
      } else if (voteSent.get(state) == 1) {
        successors.accept(VOTE_RECEIVED.at(participant).set(state, 1));
      }
    }
  }
}
