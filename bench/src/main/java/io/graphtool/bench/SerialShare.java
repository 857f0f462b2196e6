package io.graphtool.bench;

import io.graphtool.core.Execution;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Measures the share of a kernel's work that more threads cannot shorten. The kernel plans for two
 * threads but is lent no second one, and its stack is sampled: serial is all that lies outside a
 * parallel loop, and Kruskal's pass, which is one task of such a loop.
 */
final class SerialShare {
  private static final long RUN_NANOS = 2_000_000_000;
  private static final long SAMPLE_NANOS = 1_000_000;

  private static final Frame KERNEL = new Frame(SerialShare.class.getName(), "runOnce");
  private static final Frame LOOP = new Frame("io.graphtool.core.internal.runtime.Loop", "work");
  private static final Frame KRUSKAL = new Frame("io.graphtool.mst.GrowingForest$Window", "unite");

  /** A method to look for. It must exist, or a renaming would quietly change the figure. */
  private record Frame(String type, String method) {
    Frame {
      try {
        if (Arrays.stream(Class.forName(type).getDeclaredMethods())
            .noneMatch(declared -> declared.getName().equals(method))) {
          throw new NoSuchMethodException(method);
        }
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("there is no " + type + "." + method, e);
      }
    }

    boolean isIn(StackTraceElement[] stack) {
      return Arrays.stream(stack)
          .anyMatch(at -> at.getClassName().equals(type) && at.getMethodName().equals(method));
    }
  }

  private SerialShare() {}

  static double of(Consumer<Execution> kernel) {
    sample(kernel); // Compiles the kernel, and touches the heap.
    return sample(kernel);
  }

  private static double sample(Consumer<Execution> kernel) {
    Thread runner = new Thread(() -> repeat(kernel));
    runner.start();
    int samples = 0;
    int serial = 0;
    while (runner.isAlive()) {
      StackTraceElement[] stack = runner.getStackTrace();
      if (KERNEL.isIn(stack)) {
        samples++;
        serial += !LOOP.isIn(stack) || KRUSKAL.isIn(stack) ? 1 : 0;
      }
      LockSupport.parkNanos(SAMPLE_NANOS);
    }
    return (double) serial / samples;
  }

  private static void repeat(Consumer<Execution> kernel) {
    for (long start = System.nanoTime(); System.nanoTime() - start < RUN_NANOS; ) {
      System.gc(); // Each run reuses the same pages, whose first touch is not the kernel's.
      runOnce(kernel);
    }
  }

  private static void runOnce(Consumer<Execution> kernel) {
    kernel.accept(Execution.threads(2).withExecutor(helper -> {}));
  }
}
