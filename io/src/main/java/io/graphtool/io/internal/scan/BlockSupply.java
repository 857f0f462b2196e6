package io.graphtool.io.internal.scan;

/** The blocks of a text, in order. One thread uses it at a time. */
interface BlockSupply {
  boolean isExhausted();

  /** Puts the next block under a cursor. After a failure the supply is exhausted. */
  void fill(Cursor cursor);

  /** Returns whether {@link #fill} may wait for a writer. */
  boolean mayStall();
}
