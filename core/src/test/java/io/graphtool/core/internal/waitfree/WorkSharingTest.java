package io.graphtool.core.internal.waitfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.graphtool.testing.Interleavings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class WorkSharingTest {
  /** Lincheck makes its test objects with no arguments. */
  private static Kind subject;

  enum Kind {
    IN_ORDER,
    RANDOM_ORDER,
    LOW_CONTENTION;

    BiConsumer<Participant, IntConsumer> tree(int jobCount, Runnable beforeStep) {
      return switch (this) {
        case IN_ORDER -> new WorkAssignmentTree(jobCount, beforeStep)::complete;
        case RANDOM_ORDER -> new WorkAssignmentTree(jobCount, beforeStep)::completeInRandomOrder;
        case LOW_CONTENTION -> new LowContentionWorkTree(jobCount, beforeStep)::complete;
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void allJobsGetDoneWhereverAWorkerStalls(Kind kind) {
    for (int jobCount = 1; jobCount <= 13; jobCount++) {
      int jobs = jobCount;
      assertThat(Schedule.atEveryStep(step -> stallsAndIsRescued(kind, jobs, step))).isPositive();
    }
  }

  private static boolean stallsAndIsRescued(Kind kind, int jobCount, int step) {
    Schedule schedule = new Schedule();
    BiConsumer<Participant, IntConsumer> tree = kind.tree(jobCount, schedule);
    BitSet done = new BitSet();
    IntConsumer job =
        number -> {
          schedule.run();
          done.set(number);
        };
    IntConsumer finish =
        id -> {
          tree.accept(participant(id, 2), job);
          assertEquals(jobCount, done.cardinality());
        };
    return schedule.stall(() -> finish.accept(0), step, () -> finish.accept(1));
  }

  @ParameterizedTest
  @CsvSource({"IN_ORDER, 10.5", "RANDOM_ORDER, 12", "LOW_CONTENTION, 18"})
  void aLoneWorkerRunsEachJobOnceInNearlyLinearSteps(Kind kind, double mostGrowth) {
    assertThat((double) steps(kind, 20_000) / steps(kind, 2_000)).isLessThan(mostGrowth);
  }

  private static long steps(Kind kind, int jobCount) {
    Schedule schedule = new Schedule();
    int[] runs = new int[jobCount];
    kind.tree(jobCount, schedule).accept(participant(0, 1), job -> runs[job]++);
    assertThat(runs).containsOnly(1);
    return schedule.steps();
  }

  @Test
  void allHearOfOneWinnerWhereverOneStalls() {
    for (int count = 1; count <= 9; count++) {
      int participants = count;
      Schedule.atEveryStep(
          step -> {
            Schedule schedule = new Schedule();
            WinnerSelection selection = new WinnerSelection(participants, schedule);
            List<Integer> winners = new ArrayList<>();
            IntConsumer select =
                id -> winners.add(selection.select(participant(id, participants), 100 + id));
            Runnable others =
                () -> {
                  for (int id = participants - 1; id > 0; id--) {
                    select.accept(id);
                  }
                };
            boolean stalled = schedule.stall(() -> select.accept(0), step, others);
            assertThat(winners).containsOnly(winners.get(0));
            assertThat(winners.get(0)).isIn(100, 100 + participants - 1);
            return stalled;
          });
    }
  }

  @Test
  void lateProposersMeetTheWinnerBelowTheRoot() {
    int count = 1024;
    Schedule schedule = new Schedule();
    WinnerSelection selection = new WinnerSelection(count, schedule);
    for (int id = 0; id < count; id++) {
      assertEquals(0, selection.select(participant(id, count), id));
    }
    assertThat(schedule.steps()).isLessThan(7L * count);
  }

  @ParameterizedTest
  @EnumSource
  void inEveryInterleavingAllIsDoneAndOneWins(Kind kind) {
    subject = kind;
    Interleavings.options(0, 100)
        .checkObstructionFreedom(true)
        .loopIterationsBeforeThreadSwitch(1000)
        .loopBound(2000)
        .addCustomScenario(raceOf("complete"))
        .addCustomScenario(raceOf("select"))
        .check(Operations.class);
  }

  private static ExecutionScenario raceOf(String name) {
    return Interleavings.race(
        List.of(),
        Interleavings.call(Operations.class, name, 0),
        Interleavings.call(Operations.class, name, 1));
  }

  public static final class Operations {
    private final BiConsumer<Participant, IntConsumer> tree = subject.tree(3, Registers.UNOBSERVED);
    private final AtomicIntegerArray done = new AtomicIntegerArray(3);
    private final WinnerSelection selection = new WinnerSelection(2, Registers.UNOBSERVED);

    @Operation
    public int complete(int id) {
      tree.accept(participant(id, 2), job -> done.set(job, 1));
      return done.get(0) + done.get(1) + done.get(2);
    }

    @Operation
    public int select(int id) {
      return selection.select(participant(id, 2), id);
    }
  }

  private static Participant participant(int id, int count) {
    return new Participant(id, count, new SplittableRandom(id));
  }
}
