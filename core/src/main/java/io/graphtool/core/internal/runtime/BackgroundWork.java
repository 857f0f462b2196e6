package io.graphtool.core.internal.runtime;

import java.util.function.BooleanSupplier;

/**
 * Short steps that helpers take while they have no loop to join, such as parsing a block ahead.
 *
 * <p><b>Invariant.</b> A helper reads {@code closed} while it is present, and the caller sets it
 * before it looks who is. So no step runs after the caller has seen nobody present.
 *
 * <p><b>Progress.</b> Blocking, as all {@link SharedWork} is.
 */
final class BackgroundWork extends SharedWork {
  private final BooleanSupplier step;
  private volatile boolean closed;

  BackgroundWork(BooleanSupplier step, int threadCount, long headStartNanos) {
    super(threadCount, headStartNanos);
    this.step = step;
  }

  @Override
  boolean perform(int worker) {
    return !closed && step.getAsBoolean();
  }

  @Override
  boolean isAwaited() {
    return closed;
  }

  void close() {
    closed = true;
  }
}
