package io.graphtool.io.internal.scan;

/** Parses the body of a line format in two steps, of which the first runs in parallel. */
public interface BlockParser {
  /**
   * Does what needs no knowledge of earlier blocks. Runs on any thread, in any order. A fault is
   * reported at the cursor's line.
   */
  void parse(Block block);

  /** Completes the block's batch. Runs on the calling thread, in file order. */
  default void complete(Block block) {}
}
