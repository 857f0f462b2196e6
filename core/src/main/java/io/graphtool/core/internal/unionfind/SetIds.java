package io.graphtool.core.internal.unionfind;

import io.graphtool.core.internal.graph.Bits;

/** A read-only view that gives each element a number, the same for the elements of one set. */
public final class SetIds {
  private final int[] ids;

  /** The numbers must not be negative. The array is not copied. */
  public SetIds(int[] ids) {
    this.ids = ids;
  }

  public int size() {
    return ids.length;
  }

  public int of(int element) {
    return ids[element];
  }

  /** Returns a bit for each of a word's 64 elements that has this number. */
  long membersIn(int word, int id) {
    return Bits.whereEqual(ids, word << 6, id);
  }
}
