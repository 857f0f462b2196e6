package io.graphtool.scc.internal.search;

/** What a plan may do to a graph. Tests look at which of these it did. */
public enum Step {
  CONTRACT_CHAINS,
  CONTRACT_TWO_WAY_ARCS,
  COLOUR,
  /** Colouring gave up, as most vertices had the colour of a component that is not theirs. */
  COLOURS_IN_VAIN,
  /** A sweep for colours ran on one thread. */
  COLOUR_IN_ORDER,
  /** Colouring gave up, as its sweeps did not converge. */
  COLOURS_TOO_SLOW,
  /** The search from the roots of the colours was finished on one thread. */
  SEARCH_ROOTS_IN_ORDER,
  TRIM,
  FORWARD_BACKWARD,
  /** The backward search went top-down, on a reverse graph. */
  REVERSE,
  /** The forward search gave up, and Tarjan finished the component. */
  DEEP_FORWARD,
  /** The backward search gave up, and Tarjan finished the component. */
  DEEP_BACKWARD,
  CONCURRENT_TARJAN,
  CUT_INTO_PIECES,
  TARJAN
}
