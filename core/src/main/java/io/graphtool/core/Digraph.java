package io.graphtool.core;

import io.graphtool.core.internal.graph.Adjacency;
import io.graphtool.core.internal.runtime.Workers;

/**
 * A directed graph in compressed sparse rows. Vertices are the numbers below {@link #vertexCount},
 * and the arcs that leave one have consecutive positions. Loops and parallel arcs are allowed.
 *
 * <pre>{@code
 * for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
 *   visit(graph.target(arc));
 * }
 * }</pre>
 *
 * <p>It takes 4 bytes a vertex and 4 an arc, and each query takes constant time. Thread-safe, as
 * long as the arrays that it was made from do not change. For arcs that do not fit the heap, see
 * {@link DiskDigraphBuilder}.
 */
public abstract class Digraph {
  Digraph() {}

  /** Returns the graph with an arc for each edge, built on all cores. */
  public static Digraph of(EdgeList edges) {
    return of(edges, Execution.allCores());
  }

  /**
   * Returns the graph with an arc for each edge, in linear time. The arcs of a vertex keep their
   * order, so if the edges are sorted by source, each arc has its edge's position, and the targets
   * are shared and not copied.
   */
  public static Digraph of(EdgeList edges, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return of(edges, workers);
    }
  }

  static Digraph of(EdgeList edges, Workers workers) {
    Adjacency rows = Adjacency.of(edges, edges.targets(), workers);
    return new ArrayDigraph(rows.offsets(), rows.targets());
  }

  /**
   * Returns a view of two arrays, checked in one pass and not copied. The successors of {@code v}
   * are {@code targets[offsets[v]]} up to, but not including, {@code targets[offsets[v + 1]]}.
   *
   * @param offsets one entry more than there are vertices, rising from 0
   * @param targets may have room to spare after the last arc
   * @throws IllegalArgumentException if the offsets are not so, or a target is no vertex
   */
  public static Digraph of(int[] offsets, int[] targets) {
    ArrayDigraph.check(offsets, targets);
    return new ArrayDigraph(offsets, targets);
  }

  /** Returns the number of vertices, isolated ones included. */
  public abstract int vertexCount();

  /** Returns the number of arcs. */
  public final long arcCount() {
    return firstArc(vertexCount());
  }

  /**
   * Returns the position of a vertex's first arc, which is where the arcs of the vertex before it
   * end. For {@link #vertexCount} itself it is {@link #arcCount}.
   */
  public abstract long firstArc(int vertex);

  /** Returns where an arc leads. The position must be below {@link #arcCount}. */
  public abstract int target(long arc);

  /** Returns the number of arcs that leave a vertex. */
  public final int outDegree(int vertex) {
    return (int) (firstArc(vertex + 1) - firstArc(vertex));
  }

  /** Returns a copy of the targets of a vertex's arcs, in their order. */
  public final int[] successors(int vertex) {
    int[] successors = new int[outDegree(vertex)];
    long first = firstArc(vertex);
    for (int i = 0; i < successors.length; i++) {
      successors[i] = target(first + i);
    }
    return successors;
  }

  /**
   * Returns a new graph with every arc turned round, in linear time on the calling thread. If this
   * graph's arcs are on disk, so are the new one's.
   *
   * @throws java.io.UncheckedIOException if they cannot be written
   */
  public abstract Digraph reversed();
}
