package io.graphtool.scc.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A chain of rings, in which each can gamble between its two neighbours and the first has a trap
 * for one. It is one strong component, from which the textbook method splits one ring a round.
 */
final class ChainsTest {
  private static final int MAX_STEPS_A_TRANSITION = 12;

  /** Decoys lose a choice with each ring, but lie in a ring so long that no search should end. */
  @ParameterizedTest
  @CsvSource({
    "60000, 1, 0",
    "20000, 3, 0",
    "250, 250, 0",
    "20, 3000, 0",
    "15000, 1, 3",
    "600, 50, 50"
  })
  void theStepsAreLinear(int ringCount, int ringSize, int decoysARing) {
    DecisionProcess process = chain(ringCount, ringSize, decoysARing);
    try (Workers workers = Workers.of(Execution.threads(1))) {
      BitVector all = BitVector.full(process.stateCount());
      EndComponentSolver solver =
          new EndComponentSolver(new Remainder(process, all, null, workers), workers);
      int[] labels = solver.solve();

      int[] expected = new int[labels.length];
      int firstDecoy = 1 + ringCount * ringSize;
      Arrays.setAll(expected, s -> s == 0 ? 0 : Math.min(s - (s - 1) % ringSize, firstDecoy));
      assertThat(Arrays.mismatch(labels, expected)).isEqualTo(-1);
      assertThat(solver.steps())
          .isBetween(
              (long) process.transitionCount(),
              (long) MAX_STEPS_A_TRANSITION * process.transitionCount());
    }
  }

  /** The nested fixed point also gives up one ring a round, as each may slide into the trap. */
  @ParameterizedTest
  @CsvSource({"100000, 1", "300, 300"})
  void noRingIsSureToReachTheLast(int ringCount, int ringSize) {
    DecisionProcess process = chain(ringCount, ringSize, 0);
    BitVector goal = new BitVector(process.stateCount());
    goal.add(process.stateCount() - 1);
    try (Workers workers = Workers.of(Execution.threads(1))) {
      ZeroOneSets sets = ZeroOneSets.of(process, goal, workers);
      assertThat(sets.maxOne().size()).isEqualTo(ringSize);
      assertThat(sets.maxZero().size()).isEqualTo(1);
    }
  }

  /** State 0 is the trap, the rings follow, and then the ring of decoys. */
  private static DecisionProcess chain(int ringCount, int ringSize, int decoysARing) {
    List<int[][]> states = new ArrayList<>();
    states.add(new int[][] {{0}});
    int decoyCount = ringCount * decoysARing;
    for (int ring = 0; ring < ringCount; ring++) {
      int first = states.size();
      int below = Math.max(0, first - ringSize);
      int above = ring + 1 < ringCount || decoyCount > 0 ? first + ringSize : first;
      states.add(new int[][] {{first + 1 % ringSize}, {below, above}});
      for (int member = 1; member < ringSize; member++) {
        states.add(new int[][] {{first + (member + 1) % ringSize}});
      }
    }
    int firstDecoy = states.size();
    for (int decoy = 0; decoy < decoyCount; decoy++) {
      int ring = 1 + decoy / decoysARing * ringSize;
      states.add(new int[][] {{firstDecoy + (decoy + 1) % decoyCount}, {ring}});
    }
    return DecisionProcess.of(states.toArray(int[][][]::new));
  }
}
