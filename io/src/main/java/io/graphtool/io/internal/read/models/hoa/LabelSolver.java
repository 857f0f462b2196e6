package io.graphtool.io.internal.read.models.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds a letter that satisfies a label. One greedy pass settles what tools usually write, which is
 * sums of products. Other labels go to {@link SatLetters}.
 */
final class LabelSolver {
  private final LabelFormulas labels;
  private final BitSet solved = new BitSet();
  private final BitSet satisfiable = new BitSet();

  LabelSolver(LabelFormulas labels) {
    this.labels = labels;
  }

  boolean isSatisfiable(int label) {
    if (!solved.get(label)) {
      solved.set(label);
      satisfiable.set(label, letterOf(label) != null);
    }
    return satisfiable.get(label);
  }

  /** Returns the propositions that are true in such a letter, ascending, or null if none exists. */
  int @Nullable [] letterOf(int label) {
    if (label == LabelFormulas.TRUE || label == LabelFormulas.FALSE) {
      return label == LabelFormulas.TRUE ? new int[0] : null;
    }
    IntOpenHashSet assumed = new IntOpenHashSet();
    IntArrayList facts = IntArrayList.of(label);
    IntArrayList disjunctions = new IntArrayList();
    IntArrayList letter = new IntArrayList();
    boolean guessed = false;
    while (!facts.isEmpty() || !disjunctions.isEmpty()) {
      guessed |= facts.isEmpty();
      int fact = facts.isEmpty() ? guess(disjunctions.popInt(), assumed) : facts.popInt();
      if (assumed.contains(LabelFormulas.not(fact))) {
        return guessed ? sorted(new SatLetters(labels).letterOf(label)) : null;
      } else if (!assumed.add(fact)) {
        continue;
      }
      if (labels.isProposition(fact)) {
        if (!LabelFormulas.isNegated(fact)) {
          letter.add(labels.propositionOf(fact));
        }
      } else if (LabelFormulas.isNegated(fact)) {
        disjunctions.add(fact);
      } else {
        facts.add(labels.left(fact));
        facts.add(labels.right(fact));
      }
    }
    return sorted(letter);
  }

  /** Picks an operand of a disjunction: the first, unless it is ruled out or the second holds. */
  private int guess(int disjunction, IntOpenHashSet assumed) {
    int first = LabelFormulas.not(labels.left(disjunction));
    int second = LabelFormulas.not(labels.right(disjunction));
    return assumed.contains(LabelFormulas.not(first)) || assumed.contains(second) ? second : first;
  }

  private static int @Nullable [] sorted(@Nullable IntArrayList letter) {
    if (letter == null) {
      return null;
    }
    int[] propositions = letter.toIntArray();
    Arrays.sort(propositions);
    return propositions;
  }
}
