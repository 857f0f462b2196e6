package io.graphtool.scc.internal.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * The states from which the least and the greatest probability of reaching a goal are 0 and 1.
 *
 * <p>Three of the four sets are the complement of one backward search. The fourth, where the best
 * scheduler is sure to succeed, is usually found by nesting such searches, which is quadratic on a
 * chain. Here each end component outside the goal is taken for one state, with the choices that
 * leave it. No scheduler can then stay undecided for ever, and one more search suffices.
 */
public record ZeroOneSets(
    BitVector minZero, BitVector minOne, BitVector maxZero, BitVector maxOne) {

  public static ZeroOneSets of(DecisionProcess process, BitVector goal, Workers workers) {
    BitVector all = BitVector.full(process.stateCount());
    BitVector others = all.difference(goal);
    Attractors search = new Attractors(process, others, workers);
    BitVector maxZero = all.difference(search.bySomeChoice(goal));
    BitVector minZero = all.difference(search.byEveryChoice(goal));
    BitVector minOne = all.difference(search.bySomeChoice(minZero));
    // A scheduler can stay in an end component, so those that matter lie within minZero.
    BitVector mayStay = minZero.difference(maxZero);
    BitVector maxOne = all.difference(search.byEveryExit(maxZero, mayStay));
    return new ZeroOneSets(minZero, minOne, maxZero, maxOne);
  }
}
