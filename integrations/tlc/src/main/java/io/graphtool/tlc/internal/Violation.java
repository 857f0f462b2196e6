package io.graphtool.tlc.internal;

import java.util.BitSet;
import java.util.List;

/**
 * A lasso of the recorded graph, which {@link Replay} has yet to confirm.
 *
 * @param cycle the steps from the end of the prefix back to it; at least one
 * @param finite whether the prefix is a violation by itself, and the cycle only stutters
 */
record Violation(long initialFingerprint, List<Move> prefix, List<Move> cycle, boolean finite) {
  /** A step with a label, to the state with a fingerprint. */
  record Move(BitSet label, long fingerprint) {}
}
