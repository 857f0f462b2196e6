package io.graphtool.scc.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Answers from the definitions, for a few states. A set of states is the bits of an int. */
final class BruteForce {
  private final int stateCount;

  /** For each state and choice, its targets. */
  private final int[][] choices;

  BruteForce(int[][][] targets) {
    stateCount = targets.length;
    choices = new int[stateCount][];
    for (int state = 0; state < stateCount; state++) {
      choices[state] =
          Arrays.stream(targets[state])
              .mapToInt(choice -> Arrays.stream(choice).map(t -> 1 << t).reduce(0, (a, b) -> a | b))
              .toArray();
    }
  }

  /** Transitions go at most {@code reach} states away, so that a small reach makes chains. */
  static int[][][] randomProcess(Random random, int stateCount, int reach) {
    int[][][] targets = new int[stateCount][][];
    int widest = 2 + random.nextInt(2);
    for (int state = 0; state < stateCount; state++) {
      targets[state] = new int[random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3)][];
      int low = Math.max(0, state - reach);
      int high = Math.min(stateCount, state + reach + 1);
      Arrays.setAll(
          targets[state], c -> random.ints(1 + random.nextInt(widest), low, high).toArray());
    }
    return targets;
  }

  /** Tries every set of states, and returns for each state the largest end component it is in. */
  int[] maximalEndComponents() {
    int[] largest = new int[stateCount];
    for (int set = 1; set < 1 << stateCount; set++) {
      if (isEndComponent(set)) {
        for (int state : statesOf(set)) {
          largest[state] |= set;
        }
      }
    }
    return largest;
  }

  private boolean isEndComponent(int set) {
    int[] successors = new int[stateCount];
    for (int state : statesOf(set)) {
      for (int choice : choices[state]) {
        successors[state] |= (choice & ~set) == 0 ? choice : 0;
      }
    }
    for (int state : statesOf(set)) {
      if (closure(successors[state], successors) != set) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tries every scheduler that fixes one choice for each state, among which are a best and a worst.
   * Returns minZero, minOne, maxZero and maxOne.
   */
  List<BitSet> zeroOneSets(int goal) {
    int all = (1 << stateCount) - 1;
    int[] sets = {0, all, all, 0};
    int[] picks = new int[stateCount];
    do {
      int[] successors = new int[stateCount];
      for (int state : statesOf(all & ~goal)) {
        successors[state] = choices[state].length == 0 ? 0 : choices[state][picks[state]];
      }
      int zero = statesAvoiding(goal, successors);
      int one = statesAvoiding(zero, successors);
      sets = new int[] {sets[0] | zero, sets[1] & one, sets[2] & zero, sets[3] | one};
    } while (advance(picks));
    return Arrays.stream(sets).mapToObj(BruteForce::toBitSet).toList();
  }

  private boolean advance(int[] picks) {
    for (int state = 0; state < stateCount; state++) {
      if (++picks[state] < choices[state].length) {
        return true;
      }
      picks[state] = 0;
    }
    return false;
  }

  private int statesAvoiding(int set, int[] successors) {
    int avoiding = 0;
    for (int state = 0; state < stateCount; state++) {
      avoiding |= (closure(1 << state, successors) & set) == 0 ? 1 << state : 0;
    }
    return avoiding;
  }

  private int closure(int start, int[] successors) {
    int reached = start;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int state = 0; state < stateCount; state++) {
        reached |= (reached >> state & 1) == 0 ? 0 : successors[state];
      }
    }
    return reached;
  }

  static int[] statesOf(int set) {
    return toBitSet(set).stream().toArray();
  }

  static BitSet toBitSet(int set) {
    return BitSet.valueOf(new long[] {set});
  }
}
