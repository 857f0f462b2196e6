package io.graphtool.scc;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;

/** Which components are trivial and which are bottom, found in one parallel pass over the arcs. */
final class ComponentKinds {
  private static final int GRAIN = 1 << 13;

  // Harmless races: threads only ever write true, and one that misses a write repeats the work.
  private final boolean[] hasCycle;
  private final boolean[] hasExit;

  ComponentKinds(Digraph graph, Partition components, Workers workers) {
    hasCycle = new boolean[components.partCount()];
    hasExit = new boolean[components.partCount()];
    workers.forEachRange(
        graph.vertexCount(), GRAIN, (worker, from, to) -> classify(graph, components, from, to));
  }

  private void classify(Digraph graph, Partition components, int from, int to) {
    boolean canExit = hasExit.length > 1;
    for (int vertex = from; vertex < to; vertex++) {
      int component = components.partOf(vertex);
      if (hasCycle[component] && hasExit[component] == canExit) {
        continue;
      }
      long end = graph.firstArc(vertex + 1);
      for (long arc = graph.firstArc(vertex); arc < end; arc++) {
        boolean[] found = components.partOf(graph.target(arc)) == component ? hasCycle : hasExit;
        if (!found[component]) {
          found[component] = true;
        }
      }
    }
  }

  boolean isTrivial(int component) {
    return !hasCycle[component];
  }

  boolean isBottom(int component) {
    return !hasExit[component];
  }

  int trivialCount() {
    return countFalse(hasCycle);
  }

  int bottomCount() {
    return countFalse(hasExit);
  }

  private static int countFalse(boolean[] flags) {
    int count = 0;
    for (boolean flag : flags) {
      count += flag ? 0 : 1;
    }
    return count;
  }
}
