package io.graphtool.io.internal.read.models.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * The label formulas of one automaton, as a graph of conjunctions in which equal formulas are one
 * node. So an alias is never copied, however often it is used. A label is an int: twice its node,
 * plus one if it is negated. Node 0 is the constant true.
 */
final class LabelFormulas {
  static final int TRUE = 0;
  static final int FALSE = 1;

  private static final int PROPOSITION = -1;

  private final IntArrayList lefts = IntArrayList.of(TRUE);
  private final IntArrayList rights = IntArrayList.of(TRUE);
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();

  static int not(int label) {
    return label ^ 1;
  }

  static boolean isNegated(int label) {
    return (label & 1) != 0;
  }

  static int nodeOf(int label) {
    return label >> 1;
  }

  int proposition(int number) {
    return intern(PROPOSITION, number);
  }

  int and(int left, int right) {
    if (left == FALSE || right == FALSE || left == not(right)) {
      return FALSE;
    } else if (left == TRUE || left == right) {
      return right;
    }
    return right == TRUE ? left : intern(left, right);
  }

  int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  boolean isProposition(int label) {
    return left(label) == PROPOSITION;
  }

  int propositionOf(int label) {
    return right(label);
  }

  int left(int label) {
    return lefts.getInt(nodeOf(label));
  }

  int right(int label) {
    return rights.getInt(nodeOf(label));
  }

  private int intern(int left, int right) {
    long key = (long) left << 32 | right;
    int label = known.get(key);
    if (label == TRUE) {
      label = 2 * lefts.size();
      known.put(key, label);
      lefts.add(left);
      rights.add(right);
    }
    return label;
  }
}
