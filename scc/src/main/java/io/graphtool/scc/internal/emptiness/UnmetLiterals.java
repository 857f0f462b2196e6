package io.graphtool.scc.internal.emptiness;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The literals that a cycle under construction has still to meet. It keeps count of how many each
 * colour would meet, so asking takes constant time however many marks there are.
 */
final class UnmetLiterals {
  private final Int2IntOpenHashMap placeOfColour = new Int2IntOpenHashMap();
  private final int[][] slotsAt;
  private final int[][] placesWithSlot;
  private final boolean[] unmet;
  private final IntArrayList unmetComplements = new IntArrayList();

  /** The unmet marks that a colour has, less the unmet complements that it therefore misses. */
  private final int[] balanceAt;

  private int unmetCount;

  /** For a region with these colours, which have these slots. */
  UnmetLiterals(int[] literals, int[] colours, int[][] slotsAt, int slotCount) {
    this.slotsAt = slotsAt;
    placesWithSlot = IntLists.invert(slotsAt, slotCount);
    unmet = new boolean[2 * slotCount];
    balanceAt = new int[colours.length];
    for (int place = 0; place < colours.length; place++) {
      placeOfColour.put(colours[place], place);
    }
    for (int literal : literals) {
      setUnmet(literal, true);
      if (Condition.isComplement(literal)) {
        unmetComplements.add(literal);
      }
    }
  }

  boolean isEmpty() {
    return unmetCount == 0;
  }

  /** Returns how many of the literals an arc of this colour meets. */
  int countMetBy(int colour) {
    return unmetComplements.size() + balanceAt[placeOfColour.get(colour)];
  }

  /** Removes the literals that an arc of this colour meets, and returns them. */
  IntArrayList removeMetBy(int colour) {
    IntArrayList met = new IntArrayList();
    if (countMetBy(colour) == 0) {
      return met;
    }
    for (int slot : slotsAt[placeOfColour.get(colour)]) {
      if (unmet[2 * slot]) {
        met.add(2 * slot);
      }
    }
    for (int literal : unmetComplements) {
      if (meets(colour, literal)) {
        met.add(literal);
      }
    }
    for (int literal : met) {
      setUnmet(literal, false);
    }
    unmetComplements.removeIf((int literal) -> !unmet[literal]);
    return met;
  }

  boolean meetsAll(int colour, IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      if (!meets(colour, literals.getInt(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean meets(int colour, int literal) {
    return IntLists.contains(slotsAt[placeOfColour.get(colour)], Condition.slotOf(literal))
        != Condition.isComplement(literal);
  }

  private void setUnmet(int literal, boolean value) {
    unmet[literal] = value;
    int change = value ? 1 : -1;
    unmetCount += change;
    for (int place : placesWithSlot[Condition.slotOf(literal)]) {
      balanceAt[place] += Condition.isComplement(literal) ? -change : change;
    }
  }
}
