package io.graphtool.scc.internal.search;

/** What a parallel algorithm may choose to do. Tests look at which of these it did. */
public enum Step {
  CONTRACT_CHAINS,
  CONTRACT_TWO_WAY_ARCS,
  TRIM,
  FORWARD_BACKWARD,
  /** The backward search went top-down, on a reverse graph. */
  REVERSE,
  /** The forward search gave up, and Tarjan finished the component. */
  DEEP_FORWARD,
  /** The backward search gave up, and Tarjan finished the component. */
  DEEP_BACKWARD,
  SPLIT
}
