package io.graphtool.scc.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.markov.ZeroOneSets;
import java.util.BitSet;

/**
 * The states of a Markov decision process from which a goal is reached with probability 0 or 1,
 * under the worst scheduler ({@code min}) and under the best ({@code max}). In a Markov chain the
 * two agree. A goal state has reached the goal, and any other state without a choice never does.
 *
 * <p>Finding them takes linear time, besides one search for {@link EndComponents}. The result keeps
 * 4 bits a state, and each method returns a new set. Immutable and thread-safe.
 */
public final class QualitativeReachability {
  private final ZeroOneSets sets;

  private QualitativeReachability(ZeroOneSets sets) {
    this.sets = sets;
  }

  /** Finds the four sets, on all cores. */
  public static QualitativeReachability of(DecisionProcess process, BitSet goal) {
    return of(process, goal, Execution.allCores());
  }

  /**
   * Finds the four sets.
   *
   * @param process the model
   * @param goal the states to be reached
   * @param execution the threads for the end components
   * @return the sets
   * @throws IllegalArgumentException if the goal has a state that the process has not
   */
  public static QualitativeReachability of(
      DecisionProcess process, BitSet goal, Execution execution) {
    if (goal.length() > process.stateCount()) {
      throw new IllegalArgumentException(
          "the goal has state %d, but the process has %d states, numbered from 0"
              .formatted(goal.length() - 1, process.stateCount()));
    }
    BitVector states = new BitVector(process.stateCount());
    long[] words = goal.toLongArray();
    for (int word = 0; word < words.length; word++) {
      states.setWord(word, words[word]);
    }
    try (Workers workers = Workers.of(execution)) {
      return new QualitativeReachability(ZeroOneSets.of(process, states, workers));
    }
  }

  /** Returns the states from which some scheduler avoids the goal for certain: Prob0E. */
  public BitSet minZero() {
    return toBitSet(sets.minZero());
  }

  /** Returns the states from which every scheduler reaches the goal almost surely: Prob1A. */
  public BitSet minOne() {
    return toBitSet(sets.minOne());
  }

  /** Returns the states from which no scheduler can reach the goal: Prob0A. */
  public BitSet maxZero() {
    return toBitSet(sets.maxZero());
  }

  /** Returns the states from which some scheduler reaches the goal almost surely: Prob1E. */
  public BitSet maxOne() {
    return toBitSet(sets.maxOne());
  }

  private static BitSet toBitSet(BitVector states) {
    long[] words = new long[states.wordCount()];
    for (int word = 0; word < words.length; word++) {
      words[word] = states.word(word);
    }
    return BitSet.valueOf(words);
  }
}
