package io.graphtool.scc.internal.states;

import io.graphtool.core.ProgressListener;
import io.graphtool.core.internal.runtime.Workers;

/** Tells the listener how many states have been met. Any worker may call it. */
public final class StateProgress {
  private static final int STATES_BETWEEN_REPORTS = 4096;

  private final NumberedSpace<?> space;
  private final Workers workers;
  private volatile int boundAtLastReport;

  public StateProgress(NumberedSpace<?> space, Workers workers) {
    this.space = space;
    this.workers = workers;
  }

  public void reportNowAndThen() {
    if (isDue()) {
      synchronized (this) {
        if (isDue()) {
          report();
        }
      }
    }
  }

  private boolean isDue() {
    return space.numberBound() - boundAtLastReport >= STATES_BETWEEN_REPORTS;
  }

  /** Synchronized so that the counts reach the listener in ascending order. */
  public synchronized void report() {
    boundAtLastReport = space.numberBound();
    workers.progress().report("exploring", space.stateCount(), ProgressListener.UNKNOWN_TOTAL);
  }
}
