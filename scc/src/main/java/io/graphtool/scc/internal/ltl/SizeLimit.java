package io.graphtool.scc.internal.ltl;

/** Counts the work of translating one formula, which can be exponential, and ends it in time. */
final class SizeLimit {
  /** Reached in under a second, and with under 100 MB. */
  static final int MAX_ENTRIES = 10_000_000;

  /** What an object costs beyond its entries, in entries. */
  private static final int OVERHEAD = 10;

  private long entries;

  /** Counts a transition, whole or partial, or a formula, that lists this many subformulas. */
  void add(int subformulas) {
    entries += OVERHEAD + subformulas;
    if (entries > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "the formula is too large: its tableau passes the limit of 10,000,000 entries; check its"
              + " parts one at a time");
    }
  }
}
