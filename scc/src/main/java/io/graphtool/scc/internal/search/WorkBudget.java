package io.graphtool.scc.internal.search;

/**
 * Tells a method that works in passes whether to take another. It starts with some credit, spends
 * it on its steps, and earns more for each vertex that it gains. So it can sit out a slow start or
 * a long tail, while its steps stay linear in the number of vertices. Not thread-safe.
 */
final class WorkBudget {
  private final int stepsAVertex;
  private long credit;

  WorkBudget(long freeSteps, int stepsAVertex) {
    this.stepsAVertex = stepsAVertex;
    credit = freeSteps;
  }

  void record(long steps, long gainedVertices) {
    credit += gainedVertices * stepsAVertex - steps;
  }

  boolean isSpent() {
    return credit <= 0;
  }
}
