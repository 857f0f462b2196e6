package io.graphtool.io.internal.read.models.hoa;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;

/**
 * The label formulas of one automaton, as a graph of conjunctions in which equal formulas are one
 * node. So an alias is never copied, however often it is used. A label is an int: twice its node,
 * plus one if it is negated. Node 0 is the constant true.
 */
public final class LabelFormulas {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  private static final int PROPOSITION = -1;

  private final IntArrayList lefts = IntArrayList.of(TRUE);
  private final IntArrayList rights = IntArrayList.of(TRUE);
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();

  public static int not(int label) {
    return label ^ 1;
  }

  static boolean isNegated(int label) {
    return (label & 1) != 0;
  }

  static int nodeOf(int label) {
    return label >> 1;
  }

  public int proposition(int number) {
    return intern(PROPOSITION, number);
  }

  public int and(int left, int right) {
    if (left == FALSE || right == FALSE || left == not(right)) {
      return FALSE;
    } else if (left == TRUE || left == right) {
      return right;
    }
    return right == TRUE ? left : intern(left, right);
  }

  public int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  public int xor(int left, int right) {
    return or(and(left, not(right)), and(not(left), right));
  }

  /**
   * For a satisfiable label, returns one that allows the same values of some propositions. Of a
   * conjunction of literals it keeps only theirs, and any other label it leaves as it is.
   */
  public int projected(int label, BitSet propositions) {
    int kept = TRUE;
    IntArrayList rest = IntArrayList.of(label);
    // Aliases can make a conjunction exponentially longer than the list of its nodes.
    for (int steps = 0; !rest.isEmpty(); steps++) {
      int part = rest.popInt();
      if (isProposition(part)) {
        kept = propositions.get(propositionOf(part)) ? and(kept, part) : kept;
      } else if (isNegated(part) || steps > lefts.size()) {
        return label;
      } else if (part != TRUE) {
        rest.add(right(part));
        rest.add(left(part));
      }
    }
    return kept;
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
