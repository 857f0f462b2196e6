package io.graphtool.scc.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Chains of rings, of which each can gamble between its two neighbours, and the first has a trap
 * for one. That is one strong component, from which the textbook method splits one ring a round.
 */
final class ChainsTest {
  private static final int MAX_STEPS_A_TRANSITION = 15;

  /**
   * The rings have random sizes. Decoys lose a choice with each ring, but lie in a ring so long
   * that no search should go round it.
   */
  private static final class Chain {
    final List<int[][]> states = new ArrayList<>();
    final IntArrayList labels = new IntArrayList();

    Chain(int ringCount, int minSize, int maxSize, int gamblersARing, int decoysARing) {
      int[] sizes = new Random(1).ints(ringCount, minSize, maxSize + 1).toArray();
      int[] starts = new int[ringCount + 2];
      starts[1] = 1;
      add(0, new int[][] {{0}});
      for (int ring = 1; ring <= ringCount; ring++) {
        int first = starts[ring];
        int size = sizes[ring - 1];
        starts[ring + 1] = first + size;
        int[] gamble = {
          starts[ring - 1], ring < ringCount || decoysARing > 0 ? first + size : first
        };
        for (int member = 0; member < size; member++) {
          int[] next = {first + (member + 1) % size};
          add(first, member < gamblersARing ? new int[][] {next, gamble} : new int[][] {next});
        }
      }
      int first = states.size();
      for (int decoy = 0, count = ringCount * decoysARing; decoy < count; decoy++) {
        add(first, new int[][] {{first + (decoy + 1) % count}, {starts[1 + decoy / decoysARing]}});
      }
    }

    private void add(int label, int[][] choices) {
      labels.add(label);
      states.add(choices);
    }

    DecisionProcess process() {
      return DecisionProcess.of(states.toArray(int[][][]::new));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "60000, 1, 1, 1, 0",
    "20000, 2, 4, 1, 0",
    "250, 250, 250, 1, 0",
    "250, 250, 250, 250, 0",
    "250, 1, 500, 500, 0",
    "20, 3000, 3000, 3000, 0",
    "15000, 2, 2, 1, 3",
    "400, 1, 200, 1, 50",
    "400, 1, 200, 50, 50"
  })
  void theStepsAreLinear(int rings, int minSize, int maxSize, int gamblers, int decoys) {
    Chain chain = new Chain(rings, minSize, maxSize, gamblers, decoys);
    DecisionProcess process = chain.process();
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Remainder all = new Remainder(process, BitVector.full(process.stateCount()));
      EndComponentSolver solver = new EndComponentSolver(all, null, workers);
      assertThat(Arrays.mismatch(solver.solve(), chain.labels.toIntArray())).isEqualTo(-1);
      long transitions = process.transitionCount();
      assertThat(solver.steps()).isBetween(transitions, MAX_STEPS_A_TRANSITION * transitions);
    }
  }

  /** The nested fixed point also gives up one ring a round, as each may slide into the trap. */
  @ParameterizedTest
  @CsvSource({"100000, 1", "300, 300"})
  void onlyTheLastRingIsSureToReachItself(int rings, int size) {
    DecisionProcess process = new Chain(rings, size, size, 1, 0).process();
    BitVector goal = new BitVector(process.stateCount());
    goal.add(process.stateCount() - 1);
    try (Workers workers = Workers.of(Execution.threads(1))) {
      ZeroOneSets sets = ZeroOneSets.of(process, goal, workers);
      assertThat(sets.maxOne().size()).isEqualTo(size);
      assertThat(sets.maxZero().size()).isEqualTo(1);
    }
  }
}
