package io.graphtool.core.internal.waitfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.graphtool.core.internal.sort.KeyPattern;
import io.graphtool.testing.Interleavings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jetbrains.lincheck.datastructures.Operation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two wait-free sorts, a step at a time. */
final class SortJobTest {
  private static final int PARTICIPANTS = 4;

  /** Lincheck makes its test objects with no arguments. */
  private static Kind subject;

  enum Kind {
    WAIT_FREE,
    LOW_CONTENTION
  }

  /** Every step of every phase, so also the one after which Figure 6 would hide a subtree. */
  @ParameterizedTest
  @EnumSource
  void anotherFinishesWhereverOneStalls(Kind kind) {
    for (KeyPattern pattern : KeyPattern.values()) {
      int steps =
          Schedule.atEveryStep(
              step -> {
                Schedule schedule = new Schedule();
                Sorting sorting = new Sorting(kind, pattern.keys(18), schedule);
                return schedule.stall(() -> sorting.finish(0), step, () -> sorting.finish(3));
              });
      assertThat(steps).isGreaterThan(18 * 10);
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneFinishesWhenAllOthersStall(Kind kind) {
    SplittableRandom random = new SplittableRandom(1);
    int played = 0;
    for (int play = 0; play < 1000; play++) {
      Schedule schedule = new Schedule();
      Sorting sorting = new Sorting(kind, KeyPattern.RANDOM.keys(20), schedule);
      Runnable rest = () -> sorting.finish(0);
      for (int id = 1; id < PARTICIPANTS; id++) {
        int stalling = id;
        Runnable others = rest;
        rest = () -> schedule.stall(() -> sorting.finish(stalling), random.nextInt(400), others);
      }
      rest.run();
      played += sorting.finishes == PARTICIPANTS ? 1 : 0;
    }
    assertThat(played).isGreaterThan(200);
  }

  @ParameterizedTest
  @EnumSource
  void workIsLogLinearOnEveryPattern(Kind kind) {
    for (KeyPattern pattern : KeyPattern.values()) {
      long few = steps(kind, pattern.keys(2_000));
      long many = steps(kind, pattern.keys(20_000));
      assertThat((double) many / few).as("%s", pattern).isLessThan(13);
      assertThat(many).as("%s", pattern).isLessThan(20_000L * 6 * 15);
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachSeesTheWholeResultInEveryInterleaving(Kind kind) {
    subject = kind;
    Interleavings.options(0, 100)
        .checkObstructionFreedom(true)
        .loopIterationsBeforeThreadSwitch(1000)
        .loopBound(2000)
        .addCustomScenario(
            Interleavings.race(
                List.of(),
                Interleavings.call(Operations.class, "sort", 0),
                Interleavings.call(Operations.class, "sort", 3)))
        .check(Operations.class);
  }

  public static final class Operations {
    private final Sorting sorting =
        new Sorting(subject, new long[] {2, 3, 1}, Registers.UNOBSERVED);

    @Operation
    public String sort(int id) {
      sorting.participate(id);
      return Arrays.toString(sorting.output);
    }
  }

  private static long steps(Kind kind, long[] keys) {
    Schedule schedule = new Schedule();
    new Sorting(kind, keys, schedule).finish(0);
    return schedule.steps();
  }

  private static final class Sorting {
    private final long[] expected;
    private final long[] output;
    private final SortJob job;
    private int finishes;

    Sorting(Kind kind, long[] keys, Runnable beforeStep) {
      expected = keys.clone();
      Arrays.sort(expected);
      output = new long[keys.length];
      Arrays.fill(output, 42);
      job =
          switch (kind) {
            case WAIT_FREE -> new WaitFreeSort(keys, Placement.copying(keys, output), beforeStep);
            case LOW_CONTENTION ->
                LowContentionSort.into(
                    output, keys, PARTICIPANTS, new SplittableRandom(1), beforeStep);
          };
    }

    void participate(int id) {
      job.participate(new Participant(id, PARTICIPANTS, new SplittableRandom(id)));
    }

    void finish(int id) {
      participate(id);
      assertArrayEquals(expected, output);
      finishes++;
    }
  }
}
