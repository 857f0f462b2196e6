package io.graphtool.scc.internal.cycles;

/** What is proven of a cut, from the least to the most. */
public enum Guarantee {
  /** It leaves no cycle. */
  ACYCLIC,
  /** Also, none of its arcs can be put back. */
  MINIMAL,
  /** Also, no cut costs less. */
  MINIMUM
}
