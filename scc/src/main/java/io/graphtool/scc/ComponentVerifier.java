package io.graphtool.scc;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Interrupts;
import java.util.BitSet;

/**
 * Checks a result against the definition. If the first vertex of each component reaches the others
 * within it, both along the arcs and against them, no component is too large. If the components can
 * be ordered so that no arc leads back, none is too small.
 */
final class ComponentVerifier {
  private final Digraph graph;
  private final StrongComponents result;

  ComponentVerifier(Digraph graph, StrongComponents result) {
    this.graph = graph;
    this.result = result;
  }

  void verify() {
    if (graph.vertexCount() != result.vertexCount()) {
      throw fault("the graph has %d vertices, not %d", graph.vertexCount(), result.vertexCount());
    }
    checkNumbering();
    checkSpanned(graph, "vertex %2$d does not reach vertex %1$d within their component");
    checkSpanned(graph.reversed(), "vertex %1$d does not reach vertex %2$d within their component");
    checkArcs(ranks());
  }

  private void checkNumbering() {
    int[] sizes = new int[result.componentCount()];
    int next = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int component = result.componentOf(vertex);
      if (component < 0 || component > next || component >= sizes.length) {
        throw fault("vertex %d is in component %d, which is out of order", vertex, component);
      }
      next = Math.max(next, component + 1);
      sizes[component]++;
    }
    for (int component = 0; component < sizes.length; component++) {
      if (sizes[component] == 0 || sizes[component] != result.size(component)) {
        throw fault("component %d has %d vertices, not its size", component, sizes[component]);
      }
    }
  }

  /** The complaint is given the vertex that was missed, and its component's first. */
  private void checkSpanned(Digraph arcs, String complaint) {
    BitSet seen = new BitSet(arcs.vertexCount());
    int[] queue = new int[result.largestSize()];
    int searched = 0;
    for (int first = 0; first < arcs.vertexCount(); first++) {
      if (seen.get(first)) {
        continue;
      }
      int component = result.componentOf(first);
      if (component < searched++) {
        throw fault(complaint, first, result.members(component)[0]);
      }
      seen.set(first);
      queue[0] = first;
      for (int head = 0, tail = 1; head < tail; head++) {
        Interrupts.check();
        for (long arc = arcs.firstArc(queue[head]); arc < arcs.firstArc(queue[head] + 1); arc++) {
          int next = arcs.target(arc);
          if (!seen.get(next) && result.componentOf(next) == component) {
            seen.set(next);
            queue[tail++] = next;
          }
        }
      }
    }
  }

  /** Returns each component's place in the topological order, from 1. */
  private int[] ranks() {
    int[] ranks = new int[result.componentCount()];
    int rank = 0;
    for (int component : result.topologicalOrder()) {
      ranks[component] = ++rank;
    }
    for (int component = 0; component < ranks.length; component++) {
      if (ranks[component] == 0) {
        throw fault("component %d lies on or behind a cycle of components", component);
      }
    }
    return ranks;
  }

  private void checkArcs(int[] ranks) {
    BitSet withCycle = new BitSet(ranks.length);
    BitSet withExit = new BitSet(ranks.length);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      Interrupts.check();
      int source = result.componentOf(vertex);
      for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        int target = result.componentOf(graph.target(arc));
        if (ranks[target] < ranks[source]) {
          throw fault("the arc from %d to %d leads back in the order", vertex, graph.target(arc));
        }
        (source == target ? withCycle : withExit).set(source);
      }
    }
    for (int component = 0; component < ranks.length; component++) {
      if (result.isTrivial(component) == withCycle.get(component)) {
        throw fault("whether component %d is trivial is wrong", component);
      }
      if (result.isBottom(component) == withExit.get(component)) {
        throw fault("whether component %d is bottom is wrong", component);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  private static IllegalStateException fault(String format, Object... numbers) {
    return new IllegalStateException(format.formatted(numbers));
  }
}
