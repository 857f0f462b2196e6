package io.graphtool.scc.internal.emptiness;

import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Shortest paths, by a search that can be cleared in the time that it took. */
final class BreadthFirstTree {
  private static final int NO_VERTEX = -1;
  private static final int UNREACHED = -1;
  private static final int ROOT = -2;

  /** An arc that starts a path is stored as this minus its position. */
  private static final int FIRST_ARCS = -3;

  private final ColouredGraph graph;
  private final Workers workers;
  private final int[] entryArcs;
  private final int[] queue;
  private final int[] depths;
  private int reached;
  private long scannedArcs;

  BreadthFirstTree(ColouredGraph graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    entryArcs = new int[graph.digraph.vertexCount()];
    queue = new int[entryArcs.length];
    depths = new int[entryArcs.length];
    Arrays.fill(entryArcs, UNREACHED);
  }

  void clear() {
    while (reached > 0) {
      entryArcs[queue[--reached]] = UNREACHED;
    }
  }

  void startAt(int vertex) {
    if (entryArcs[vertex] == UNREACHED) {
      reach(vertex, ROOT, 0);
    }
  }

  /** Starts with some arcs of a vertex, so that paths may lead back to it, and on through it. */
  void startWithArcsOf(int vertex, IntPredicate arcs) {
    follow(vertex, arcs, 1);
    for (int i = 0; i < reached; i++) {
      entryArcs[queue[i]] = FIRST_ARCS - entryArcs[queue[i]];
    }
  }

  /** Follows the given arcs, and returns the nearest goal, or {@link #NO_VERTEX}. */
  int search(IntPredicate arcs, IntPredicate goal) {
    for (int head = 0; head < reached; head++) {
      workers.checkCancelled();
      if (goal.test(queue[head])) {
        return queue[head];
      }
      follow(queue[head], arcs, depths[queue[head]] + 1);
    }
    return NO_VERTEX;
  }

  /** Returns the vertices that were reached, the nearest first. */
  int[] order() {
    return Arrays.copyOf(queue, reached);
  }

  /** Returns the arcs of the path to a vertex that was reached. */
  int[] pathTo(int goal) {
    int[] path = new int[depths[goal]];
    for (int i = path.length - 1, vertex = goal; i >= 0; i--) {
      path[i] = entryArc(vertex);
      vertex = graph.source(path[i]);
    }
    return path;
  }

  /** Returns the last arc of the path to a vertex. */
  int entryArc(int vertex) {
    return entryArcs[vertex] >= 0 ? entryArcs[vertex] : FIRST_ARCS - entryArcs[vertex];
  }

  /** Returns the work of all searches so far. */
  long scannedArcs() {
    return scannedArcs;
  }

  int depthOf(int vertex) {
    return depths[vertex];
  }

  private void follow(int vertex, IntPredicate arcs, int depth) {
    scannedArcs += graph.digraph.outDegree(vertex);
    for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
      if (entryArcs[graph.target(arc)] == UNREACHED && arcs.test(arc)) {
        reach(graph.target(arc), arc, depth);
      }
    }
  }

  private void reach(int vertex, int entryArc, int depth) {
    depths[vertex] = depth;
    entryArcs[vertex] = entryArc;
    queue[reached++] = vertex;
  }
}
