package io.graphtool.core.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.graphtool.core.Execution;
import io.graphtool.testing.Interleavings;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  /** Runs a task on each of three threads at once, and returns those threads. */
  private static Set<Thread> meet(Workers workers) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Phaser all = new Phaser(3);
    workers.forEachTask(
        3,
        (worker, task) -> {
          threads.add(Thread.currentThread());
          all.arriveAndAwaitAdvance();
        });
    return threads;
  }

  private static void assertCoversEachIndexOnce(Execution execution) {
    int[] visits = new int[100];
    try (Workers workers = Workers.fineGrained(execution)) {
      for (int loop = 0; loop < 200; loop++) {
        workers.forEachRange(
            visits.length,
            64,
            (worker, from, to) -> {
              for (int i = from; i < to; i++) {
                visits[i]++;
              }
            });
      }
    }
    assertThat(visits).containsOnly(200);
  }

  @Test
  void coversEachIndexOnceOnAnyThreadsAndAnyExecutor() {
    for (int threads : new int[] {1, 2, 3, 16}) {
      assertCoversEachIndexOnce(Execution.threads(threads));
    }
    Executor inPlace = Runnable::run;
    Executor neverFree = task -> {};
    Executor refusing =
        task -> {
          throw new RejectedExecutionException();
        };
    Executor outOfThreads =
        task -> {
          throw new OutOfMemoryError("unable to create native thread");
        };
    for (Executor executor : List.of(inPlace, neverFree, refusing, outOfThreads)) {
      assertCoversEachIndexOnce(Execution.threads(3).withExecutor(executor));
    }
  }

  @Test
  void survivesAnExecutorThatBlocksWhileItsThreadsAreTaken() {
    Semaphore idle = new Semaphore(2);
    Executor blocking =
        task -> {
          idle.acquireUninterruptibly();
          new Thread(
                  () -> {
                    task.run();
                    idle.release();
                  })
              .start();
        };
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> assertCoversEachIndexOnce(Execution.threads(16).withExecutor(blocking)));
  }

  @Test
  void noMoreThreadsJoinALoopThanItHasTasks() {
    Loop loop = new Loop(2, (worker, task) -> assertThat(worker).isZero(), 3, 0);
    loop.join(2);
    loop.join(0);
    assertThat(loop.hasFailed()).isFalse();
  }

  @Test
  void anInterruptedCallerCanSleepWhileAHelperIsHeldUp() {
    Thread caller = Thread.currentThread();
    Phaser both = new Phaser(2);
    AtomicBoolean flagStayedSet = new AtomicBoolean();
    try (Workers workers = Workers.of(Execution.threads(2))) {
      Workers.Task body =
          (worker, task) -> {
            both.arriveAndAwaitAdvance();
            if (worker != 0) {
              caller.interrupt();
              for (int look = 0; look < 5000 && caller.isInterrupted(); look++) {
                LockSupport.parkNanos(1_000_000);
              }
              flagStayedSet.set(caller.isInterrupted());
              workers.checkCancelled();
            }
          };
      assertThatThrownBy(() -> workers.forEachTask(2, body))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(flagStayedSet).isFalse();
  }

  @Test
  void inEveryInterleavingALoopEndsWithEachTaskDoneOnce() {
    Interleavings.explore(
        300,
        () -> {
          int[] runs = new int[3];
          Loop loop = new Loop(runs.length, (worker, task) -> runs[task]++, 2, 0);
          Interleavings.concurrently(
              () -> {
                loop.join(0);
                Interleavings.check(
                    !loop.isOver() || (runs[0] == 1 && runs[1] == 1 && runs[2] == 1),
                    "over before its tasks are done");
              },
              () -> loop.join(1));
        });
  }

  @Test
  void inEveryInterleavingNoBackgroundStepRunsAfterTheEnd() {
    Interleavings.explore(
        300,
        () -> {
          AtomicBoolean ended = new AtomicBoolean();
          AtomicBoolean late = new AtomicBoolean();
          BackgroundWork work = new BackgroundWork(() -> late.getAndSet(ended.get()), 2, 0);
          Interleavings.concurrently(
              () -> {
                work.close();
                ended.set(work.isOver());
              },
              () -> work.join(1));
          Interleavings.check(!late.get(), "a step ran after the end");
        });
  }

  @Test
  void aCallWithinAnotherUsesTheSameThreads() {
    try (Workers outer = Workers.of(Execution.threads(3))) {
      Set<Thread> threads = meet(outer);
      try (Workers inner = Workers.of(Execution.threads(3).withProgress((a, b, c) -> {}))) {
        assertThat(meet(inner)).isEqualTo(threads);
      }
      assertThat(meet(outer)).isEqualTo(threads);
    }
  }

  @Test
  void helpersTakeBackgroundStepsBetweenLoopsWheneverTheyAreWoken() {
    Semaphore offered = new Semaphore(0);
    Semaphore taken = new Semaphore(0);
    try (Workers workers = Workers.fineGrained(Execution.threads(3))) {
      workers.runWithBackground(
          3,
          () -> {
            boolean found = offered.tryAcquire();
            taken.release(found ? 1 : 0);
            return found;
          },
          () -> {
            for (int round = 0; round < 200; round++) {
              offered.release(2);
              workers.wakeForBackground();
              assertThat(meet(workers)).hasSize(3);
              taken.acquireUninterruptibly(2);
            }
          });
    }
  }

  @Test
  void thousandsOfThreadsAreNotAllStarted() {
    try (Workers workers = Workers.of(Execution.threads(4096))) {
      assertThat(workers.threadCount())
          .isBetween(32, 32 + 2 * Runtime.getRuntime().availableProcessors());
    }
  }

  @Test
  void leavesNoThreadBehind() {
    Set<Thread> threads;
    try (Workers workers = Workers.of(Execution.threads(3))) {
      threads = meet(workers);
    }
    assertThat(threads).hasSize(3).filteredOn(Thread::isAlive).containsOnly(Thread.currentThread());
  }

  @Test
  void givesBorrowedThreadsBack() throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(2, task -> new Thread(task, "lent"));
    try (Workers workers = Workers.of(Execution.threads(3).withExecutor(pool))) {
      assertThat(meet(workers)).filteredOn(thread -> thread.getName().equals("lent")).hasSize(2);
    }
    pool.shutdown();
    assertThat(pool.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aHelpersExceptionStopsTheOthersAndReachesTheCaller() {
    RuntimeException fault = new ArithmeticException();
    try (Workers workers = Workers.of(Execution.threads(2))) {
      Workers.Task body =
          (worker, task) -> {
            while (worker == 0) {
              workers.checkCancelled();
            }
            throw fault;
          };
      assertThatThrownBy(() -> workers.forEachTask(100, body)).isSameAs(fault);
    }
  }

  @Test
  void anInterruptEndsAnEndlessLoopAndStaysSet() {
    Thread caller = Thread.currentThread();
    try (Workers workers = Workers.of(Execution.threads(2))) {
      assertThatThrownBy(
              () -> workers.forEachTask(Integer.MAX_VALUE, (worker, task) -> caller.interrupt()))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void loopsDoNotNest() {
    try (Workers workers = Workers.of(Execution.threads(2))) {
      assertThatIllegalStateException()
          .isThrownBy(
              () -> workers.forEachTask(2, (worker, task) -> workers.forEachTask(2, (a, b) -> {})));
    }
  }
}
