package io.graphtool.core.internal.runtime;

import io.graphtool.core.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Passes reports from any thread to the caller's listener, if there is one, one at a time. */
public final class Progress {
  private final @Nullable ProgressListener listener;

  Progress(@Nullable ProgressListener listener) {
    this.listener = listener;
  }

  public void report(String phase, long done, long total) {
    if (listener != null) {
      synchronized (this) {
        listener.onProgress(phase, done, total);
      }
    }
  }
}
