package io.graphtool.scc;

import java.util.Locale;

/** The ways to find strong components. All give the same result, in almost linear time. */
public enum SccAlgorithm {
  /** Measures the graph as it goes, and uses parallel search only where that pays. */
  AUTO,

  /**
   * Contraction and forward-backward breadth-first search on all threads, and then depth-first
   * searches side by side. What is small or deep goes to Tarjan's search.
   */
  BFS,

  /**
   * Depth-first searches on all threads, which share the cycles that they find through a union-find
   * (Bloemen, Laarman and van de Pol, 2016). It always uses its own union-find.
   */
  UFSCC,

  /** Tarjan's depth-first search on one thread: 4 to 16 bytes a vertex. */
  TARJAN;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
