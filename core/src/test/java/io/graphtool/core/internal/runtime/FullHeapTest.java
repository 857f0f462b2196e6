package io.graphtool.core.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** In a JVM of its own, since code that has never run may allocate when it first does. */
final class FullHeapTest {
  private static final int FAILURE_SEEN = 7;

  @Test
  @Timeout(60)
  void aHelpersFailureReachesTheCallerThoughNothingCanBeAllocated()
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process program =
        new ProcessBuilder(java, "-Xmx8m", "-XX:+UseG1GC", "-cp", classes, Hog.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(program.waitFor()).isEqualTo(FAILURE_SEEN);
    } finally {
      program.destroyForcibly();
    }
  }

  static final class Hog {
    private static volatile @Nullable Object hoard;
    private static volatile @Nullable Thread helper;

    private Hog() {}

    public static void main(String[] args) {
      try (Workers workers = Workers.fineGrained(Execution.threads(2))) {
        workers.forEachTask(2, (worker, task) -> run(worker));
      } catch (ArithmeticException expected) {
        hoard = null;
        Thread ended = helper;
        System.exit(ended != null && !ended.isAlive() ? FAILURE_SEEN : 1);
      }
    }

    private static void run(int worker) {
      while (worker == 0 && helper == null) {
        Thread.onSpinWait();
      }
      if (worker != 0) {
        helper = Thread.currentThread();
        ArithmeticException failure = new ArithmeticException();
        try {
          while (true) {
            hoard = new Object[] {hoard};
          }
        } catch (OutOfMemoryError full) {
          throw failure;
        }
      }
    }
  }
}
