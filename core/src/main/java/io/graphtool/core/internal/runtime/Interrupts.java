package io.graphtool.core.internal.runtime;

import java.util.concurrent.CancellationException;

/** Cancellation for serial work, which has no {@link Workers} to ask. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread was interrupted, and leaves its flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
