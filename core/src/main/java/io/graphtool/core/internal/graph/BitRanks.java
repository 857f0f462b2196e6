package io.graphtool.core.internal.graph;

/**
 * Numbers the members of a set from 0, in constant time and half a bit an element, so that it stays
 * in the cache where an array of numbers would not. The set must not change afterwards.
 */
public final class BitRanks {
  private final BitVector set;
  private final int[] membersBeforeWord;

  public BitRanks(BitVector set) {
    this.set = set;
    membersBeforeWord = new int[set.wordCount() + 1];
    for (int word = 0; word < set.wordCount(); word++) {
      membersBeforeWord[word + 1] = membersBeforeWord[word] + Long.bitCount(set.word(word));
    }
  }

  /** Returns how many members are smaller than an element, which need not be one itself. */
  public int rank(int element) {
    int word = element >> 6;
    return membersBeforeWord[word] + Long.bitCount(set.word(word) & ((1L << element) - 1));
  }

  public int memberCount() {
    return membersBeforeWord[set.wordCount()];
  }
}
