package io.graphtool.testing;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jspecify.annotations.Nullable;

/**
 * Explores interleavings with Lincheck, within budgets that {@code -Dlincheck.scale} multiplies.
 */
public final class Interleavings {
  public static final int SCALE = Integer.getInteger("lincheck.scale", 1);

  private Interleavings() {}

  /** Plays a scenario in this many interleavings, and fails if it throws in any. */
  public static void explore(int interleavings, Runnable scenario) {
    Lincheck.runConcurrentTest(interleavings * SCALE, scenario);
  }

  /**
   * Runs the first action on this thread and each other on a thread of its own, waits for all, and
   * rethrows a failure. Use it for every thread of a scenario: Lincheck only prints what a plain
   * thread throws, and lets the test pass.
   */
  public static void concurrently(Runnable own, Runnable... others) {
    @Nullable Throwable[] failures = new Throwable[others.length + 1];
    Thread[] threads = new Thread[others.length];
    for (int i = 0; i < others.length; i++) {
      threads[i] = new Thread(recording(others[i], failures, i + 1));
      threads[i].start();
    }
    recording(own, failures, 0).run();
    for (Thread thread : threads) {
      join(thread);
    }
    for (Throwable failure : failures) {
      if (failure != null) {
        throw new AssertionError(failure);
      }
    }
  }

  /** A plain assertion. A library's would make Lincheck explore the library's code too. */
  public static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  private static Runnable recording(Runnable action, @Nullable Throwable[] failures, int index) {
    return () -> {
      try {
        action.run();
      } catch (RuntimeException | Error failure) {
        // Lincheck ends the threads of a scenario that it abandons with an error of its own.
        if (failure.getClass().getName().contains("ThreadAbortedError")) {
          throw failure;
        }
        failures[index] = failure;
      }
    };
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Two threads of three operations. With no random scenario, only the fixed ones are played. */
  public static ModelCheckingOptions options(int randomScenarios, int interleavingsOfEach) {
    return new ModelCheckingOptions()
        .iterations(randomScenarios * SCALE)
        .invocationsPerIteration(interleavingsOfEach * SCALE)
        .threads(2)
        .actorsPerThread(3)
        .actorsBefore(1)
        .actorsAfter(1)
        .minimizeFailedScenario(false);
  }

  /** After the first calls, each of the others has a thread of its own. */
  public static ExecutionScenario race(List<Actor> first, Actor... atOnce) {
    return new ExecutionScenario(
        first, Arrays.stream(atOnce).map(List::of).toList(), List.of(), null);
  }

  public static Actor call(Class<?> operations, String name, Object... arguments) {
    Method method =
        Arrays.stream(operations.getMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findAny()
            .orElseThrow();
    return new Actor(method, List.of(arguments));
  }
}
