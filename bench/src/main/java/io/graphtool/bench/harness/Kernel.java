package io.graphtool.bench.harness;

import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.Callable;

/**
 * Java code to time. The lambda is serialized and runs in a JVM of its own, so it may capture only
 * serializable values, such as an {@link Input}.
 */
@FunctionalInterface
public interface Kernel extends Serializable {
  /**
   * Does the work that is not timed, and returns the call that is. The call returns its answer, or
   * a map of figures with that under "answer".
   */
  Callable<?> prepare() throws IOException;

  /** Returns a kernel that makes this one's call many times, for one that is too short to time. */
  default Kernel repeated(int times) {
    return () -> {
      Callable<?> call = prepare();
      return () -> {
        for (int time = 1; time < times; time++) {
          call.call();
        }
        return call.call();
      };
    };
  }
}
