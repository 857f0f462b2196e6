package io.graphtool.tlc.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlc2.tool.Action;
import tlc2.tool.TLCState;

/**
 * A behavior that violates a property, with no stuttering before its end.
 *
 * @param loopStart the index of the state that follows the last one
 * @param closingAction what leads back there, or null if the last state stutters for ever
 * @param exact false if it leads back only to a state with the same VIEW
 * @param violated the properties that it violates
 */
record Counterexample(
    List<Visit> visits,
    int loopStart,
    @Nullable Action closingAction,
    boolean exact,
    List<Claim> violated) {
  /** A state, and the action that led to it; none for an initial state or a stuttering step. */
  record Visit(TLCState state, @Nullable Action action) {}
}
