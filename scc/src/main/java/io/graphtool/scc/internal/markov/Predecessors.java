package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * For each state, the choices of other states that may lead to it. It takes 4 bytes each for a
 * state, a choice and a transition.
 */
final class Predecessors {
  private static final int GRAIN_IN_WORDS = 1 << 9;

  private final DecisionProcess process;
  private final BitVector sources;
  private final boolean[] dropped;
  private final int[] starts;
  private final int[] owners;
  private final int[] choices;

  /** Lists the choices of {@code sources} that are not {@code dropped} at this moment. */
  Predecessors(DecisionProcess process, BitVector sources, boolean[] dropped, Workers workers) {
    this.process = process;
    this.sources = sources;
    this.dropped = dropped;
    starts = new int[process.stateCount() + 1];
    owners = new int[process.choiceCount()];
    workers.forEachRangeInOrder(
        sources.wordCount(), GRAIN_IN_WORDS, (worker, from, to) -> count(from, to));
    for (int state = 0; state < process.stateCount(); state++) {
      starts[state + 1] += starts[state];
    }
    choices = new int[starts[process.stateCount()]];
    workers.forEachRangeInOrder(
        sources.wordCount(), GRAIN_IN_WORDS, (worker, from, to) -> fill(from, to));
  }

  private void count(int fromWord, int toWord) {
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = sources.word(word); bits != 0; bits &= bits - 1) {
        int state = BitVector.lowest(word, bits);
        for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
          owners[c] = state;
          int end = dropped[c] ? 0 : process.firstTransition(c + 1);
          for (int t = process.firstTransition(c); t < end; t++) {
            if (process.target(t) != state) {
              starts[process.target(t)]++;
            }
          }
        }
      }
    }
  }

  /** Each list is filled from its end, which leaves its start behind. */
  private void fill(int fromWord, int toWord) {
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = sources.word(word); bits != 0; bits &= bits - 1) {
        int state = BitVector.lowest(word, bits);
        for (int c = process.firstChoice(state); c < process.firstChoice(state + 1); c++) {
          int end = dropped[c] ? 0 : process.firstTransition(c + 1);
          for (int t = process.firstTransition(c); t < end; t++) {
            if (process.target(t) != state) {
              choices[--starts[process.target(t)]] = c;
            }
          }
        }
      }
    }
  }

  /** Returns the position of a state's first predecessor; they end where the next state's start. */
  int first(int state) {
    return starts[state];
  }

  int choiceAt(int position) {
    return choices[position];
  }

  /** Returns the state that has a choice. */
  int ownerOf(int choice) {
    return owners[choice];
  }
}
