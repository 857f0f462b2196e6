package io.graphtool.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphtool.core.internal.waitfree.Participant;
import io.graphtool.core.internal.waitfree.Registers;
import io.graphtool.core.internal.waitfree.Schedule;
import io.graphtool.core.unionfind.ConcurrentRules;
import io.graphtool.core.unionfind.ConcurrentRules.Compaction;
import io.graphtool.core.unionfind.ConcurrentRules.Linking;
import io.graphtool.core.unionfind.Observed;
import io.graphtool.core.unionfind.UnionFind;
import io.graphtool.core.unionfind.UnionFindFactory;
import io.graphtool.core.unionfind.UnionFindVariant;
import io.graphtool.testing.Interleavings;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class StallProofComponentsTest {
  private static final EdgeList LARGE = randomGraph(30_000, 20_000);

  @ParameterizedTest
  @EnumSource
  void agreesWithTheUsualSearch(UnionFindVariant variant) {
    Execution execution = Execution.threads(4).withUnionFind(variant);
    for (EdgeList edges :
        List.of(LARGE, randomGraph(5, 0), EdgeList.of(0, new int[0], new int[0]))) {
      assertIsRight(StallProofComponents.of(edges, execution), edges);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneFinishesWhereverTheOtherTwoStall(Linking linking) {
    EdgeList edges = randomGraph(10, 8);
    ConcurrentRules rules = new ConcurrentRules(linking, Compaction.TWO_TRY);
    int steps =
        Schedule.atEveryStep(
            first -> Schedule.atEveryStep(second -> bothStall(edges, rules, first, second)) > 0);
    assertThat(steps).isGreaterThan(40);
  }

  private static boolean bothStall(EdgeList edges, ConcurrentRules rules, int first, int second) {
    Schedule schedule = new Schedule();
    UnionFind sets = Observed.create(rules, edges.vertexCount(), schedule);
    ComponentsJob job = new ComponentsJob(edges, sets, 4, schedule);
    IntConsumer finish =
        id -> {
          job.uniteAll(new Participant(id, 3), done -> {});
          assertIsRight(job.components(() -> {}), edges);
        };
    AtomicBoolean both = new AtomicBoolean();
    schedule.stall(
        () -> finish.accept(0),
        first,
        () -> both.set(schedule.stall(() -> finish.accept(1), second, () -> finish.accept(2))));
    return both.get();
  }

  @Test
  void theCallReturnsWhileEveryHelperIsStuckInAUnite() {
    Thread caller = Thread.currentThread();
    Phaser allStarted = new Phaser(4);
    Semaphore testIsOver = new Semaphore(0);
    Runnable trapHelpers =
        () -> {
          if (allStarted.getPhase() == 0) {
            allStarted.arriveAndAwaitAdvance();
            if (Thread.currentThread() != caller) {
              testIsOver.acquireUninterruptibly();
            }
          }
        };
    try {
      assertIsRight(StallProofComponents.of(LARGE, observedBy(trapHelpers)), LARGE);
    } finally {
      testIsOver.release(3);
    }
  }

  @Test
  void needsNothingOfItsExecutor() {
    Execution refusing =
        Execution.threads(4)
            .withExecutor(
                task -> {
                  throw new RejectedExecutionException();
                });
    assertIsRight(StallProofComponents.of(LARGE, refusing), LARGE);
    Execution outOfThreads =
        refusing.withExecutor(
            task -> {
              throw new OutOfMemoryError("unable to create native thread");
            });
    assertIsRight(StallProofComponents.of(LARGE, outOfThreads), LARGE);
    assertIsRight(StallProofComponents.of(LARGE, refusing.withExecutor(task -> {})), LARGE);
  }

  @Test
  void rethrowsWhatAHelperThrew() {
    AtomicBoolean thrown = new AtomicBoolean();
    Runnable failOnce =
        () -> {
          if (!thrown.getAndSet(true)) {
            throw new ArithmeticException();
          }
        };
    Execution helpersFirst = observedBy(failOnce).withExecutor(Runnable::run);
    assertThatThrownBy(() -> StallProofComponents.of(LARGE, helpersFirst))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> StallProofComponents.of(LARGE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void eachGetsTheAnswerInEveryInterleaving() {
    Interleavings.options(0, 200)
        .checkObstructionFreedom(true)
        .addCustomScenario(
            Interleavings.race(
                List.of(),
                Interleavings.call(Operations.class, "count", 0),
                Interleavings.call(Operations.class, "count", 1)))
        .check(Operations.class);
  }

  public static final class Operations {
    private final ComponentsJob job =
        new ComponentsJob(
            EdgeList.of(5, new int[] {3, 2, 1}, new int[] {2, 1, 0}),
            UnionFindVariant.AUTO.create(5),
            3,
            Registers.UNOBSERVED);

    @Operation
    public int count(int id) {
      job.uniteAll(new Participant(id, 2), done -> {});
      return job.components(Registers.UNOBSERVED).componentCount();
    }
  }

  private static Execution observedBy(Runnable beforeStep) {
    ConcurrentRules rules = new ConcurrentRules(Linking.DCAS_RANK, Compaction.ONE_TRY);
    return Execution.threads(4)
        .withUnionFind(
            new UnionFindFactory() {
              @Override
              public UnionFind create(int size) {
                return Observed.create(rules, size, beforeStep);
              }

              @Override
              public boolean isThreadSafe() {
                return true;
              }
            });
  }

  private static void assertIsRight(ConnectedComponents found, EdgeList edges) {
    assertArrayEquals(labels(ConnectedComponents.of(edges, Execution.threads(1))), labels(found));
  }

  private static int[] labels(ConnectedComponents components) {
    return IntStream.range(0, components.vertexCount()).map(components::componentOf).toArray();
  }

  private static EdgeList randomGraph(int vertexCount, int edgeCount) {
    Random random = new Random(1);
    return EdgeList.of(
        vertexCount,
        random.ints(edgeCount, 0, vertexCount).toArray(),
        random.ints(edgeCount, 0, vertexCount).toArray());
  }
}
