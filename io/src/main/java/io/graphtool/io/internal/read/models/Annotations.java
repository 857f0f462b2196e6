package io.graphtool.io.internal.read.models;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one block of a model says beyond its transitions. A choice or an action is noted with the
 * position in the block's batch from which it holds, and lasts until the next one, which may be in
 * a later block.
 */
final class Annotations {
  /** For a choice that the file does not number, and that differs from all others. */
  static final int UNNUMBERED = -1;

  final IntArrayList choiceStarts = new IntArrayList();
  final IntArrayList choiceNumbers = new IntArrayList();
  final IntArrayList actionStarts = new IntArrayList();
  final List<@Nullable String> actions = new ArrayList<>();
  final IntArrayList labelledStates = new IntArrayList();
  final List<String> labels = new ArrayList<>();

  /** The states of a Markov automaton that have a rate. */
  final IntArrayList timedStates = new IntArrayList();

  void startChoice(int position, int number) {
    choiceStarts.add(position);
    choiceNumbers.add(number);
  }

  /** A null action is none. */
  void startAction(int position, @Nullable String action) {
    actionStarts.add(position);
    actions.add(action);
  }

  void label(int state, String label) {
    labelledStates.add(state);
    labels.add(label);
  }

  void clear() {
    choiceStarts.clear();
    choiceNumbers.clear();
    actionStarts.clear();
    actions.clear();
    labelledStates.clear();
    labels.clear();
    timedStates.clear();
  }
}
