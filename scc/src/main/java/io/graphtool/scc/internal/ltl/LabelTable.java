package io.graphtool.scc.internal.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers sets of bits. A model may have hundreds of propositions, but few of their combinations
 * occur, so a step stores one int.
 *
 * <p><b>Invariant.</b> A set is in the list, at its number, before the map gives that number out.
 *
 * <p><b>Progress.</b> Numbering a known set takes no lock. All else takes this object's lock.
 */
public final class LabelTable {
  private final Map<BitSet, Integer> numbers = new ConcurrentHashMap<>();
  private final List<BitSet> sets = new ArrayList<>();

  /** Keeps no reference to {@code bits}. */
  public int numberOf(BitSet bits) {
    Integer number = numbers.get(bits);
    return number != null ? number : add((BitSet) bits.clone());
  }

  private synchronized int add(BitSet bits) {
    Integer number = numbers.get(bits);
    if (number == null) {
      number = sets.size();
      sets.add(bits);
      numbers.put(bits, number);
    }
    return number;
  }

  /** The set is shared, and must not be changed. */
  public synchronized BitSet bitsOf(int number) {
    return sets.get(number);
  }
}
