package io.graphtool.io.internal.read.models;

import io.graphtool.core.DecisionProcess;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Groups transitions into the choices of a {@link DecisionProcess}. A choice is known by its state
 * and its number. PRISM and Storm list choices in that order; any other order costs a sort.
 */
final class Choices {
  /** A run is a stretch of the file's transitions that belong to one choice. */
  private final IntArrayList runStarts = new IntArrayList();

  private final IntArrayList runStates = new IntArrayList();
  private final IntArrayList runNumbers = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private long lastKey = -1;
  private boolean sorted = true;

  /** Returns the position of the transition. */
  int add(int state, int number, int target) {
    long key = key(state, number);
    if (key != lastKey) {
      sorted &= key > lastKey;
      lastKey = key;
      runStarts.add(targets.size());
      runStates.add(state);
      runNumbers.add(number);
    }
    if (targets.size() == Limits.EDGES_IN_MEMORY) {
      throw new BadInput(
          "there are more transitions than the limit of " + Limits.EDGES_IN_MEMORY,
          "scc streams such a model");
    }
    targets.add(target);
    return targets.size() - 1;
  }

  private static long key(int state, int number) {
    return (long) state << Integer.SIZE | number;
  }

  /** Returns whether the choices came in order, and so each in one piece. */
  boolean isSorted() {
    return sorted;
  }

  /** Takes over the arrays. The actions are moved along if the transitions have to be. */
  DecisionProcess toProcess(int stateCount, Actions actions) {
    runStarts.add(targets.size());
    if (!sorted) {
      return inOrder(actions).toProcess(stateCount, actions);
    }
    int[] firstChoices = new int[stateCount + 1];
    for (int run = 0; run < runStates.size(); run++) {
      firstChoices[runStates.getInt(run) + 1]++;
    }
    for (int state = 0; state < stateCount; state++) {
      firstChoices[state + 1] += firstChoices[state];
    }
    return DecisionProcess.of(firstChoices, runStarts.elements(), targets.elements());
  }

  private Choices inOrder(Actions actions) {
    int[] runs = new int[runStates.size()];
    Arrays.setAll(runs, run -> run);
    IntArrays.mergeSort(runs, (first, second) -> Long.compare(keyOf(first), keyOf(second)));
    Choices ordered = new Choices();
    int[] oldPositions = new int[targets.size()];
    for (int run : runs) {
      for (int old = runStarts.getInt(run); old < runStarts.getInt(run + 1); old++) {
        int moved = ordered.add(runStates.getInt(run), runNumbers.getInt(run), targets.getInt(old));
        oldPositions[moved] = old;
      }
    }
    actions.reorder(oldPositions);
    return ordered;
  }

  private long keyOf(int run) {
    return key(runStates.getInt(run), runNumbers.getInt(run));
  }
}
