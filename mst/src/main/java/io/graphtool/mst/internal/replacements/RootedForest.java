package io.graphtool.mst.internal.replacements;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.runtime.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A forest with a root in each tree. Its vertices are renumbered as <em>nodes</em>, so that every
 * parent comes before its children. Of two nodes, the later is then never an ancestor of the other,
 * so the edge to its parent lies on the path between them. Immutable.
 *
 * <p>It is made by removing leaves, which needs no lists of neighbours: each vertex keeps the XOR
 * of its edges, and that is the one edge which is left once the vertex has become a leaf.
 */
public final class RootedForest {
  /** The parent of a root. */
  static final int NONE = -1;

  private static final int INTERRUPT_MASK = (1 << 16) - 1;

  private final int[] nodes;
  private final int[] vertices;
  private final int[] parents;
  private final int[] parentEdges;

  /** The edges at these positions of the graph must be a forest. They are known by their index. */
  public RootedForest(EdgeList graph, int[] positions) {
    int size = graph.vertexCount();
    nodes = new int[size];
    vertices = new int[size];
    parents = new int[size];
    parentEdges = new int[size];
    Remaining remaining = new Remaining(size);
    for (int edge = 0; edge < positions.length; edge++) {
      remaining.add(graph.source(positions[edge]), graph.target(positions[edge]), edge);
    }
    int node = size;
    for (int start = 0; start < size; start++) {
      if ((start & INTERRUPT_MASK) == 0) {
        Interrupts.check();
      }
      node = removeLeavesFrom(start, node, remaining);
    }
    for (node = 0; node < size; node++) {
      parents[node] = parents[node] == NONE ? NONE : nodes[parents[node]];
    }
  }

  /**
   * Numbers downwards from {@code node}. A later vertex waits for its turn, which keeps locality.
   */
  private int removeLeavesFrom(int start, int node, Remaining remaining) {
    for (int vertex = start; vertex != NONE && vertex <= start && remaining.degree(vertex) <= 1; ) {
      nodes[vertex] = --node;
      vertices[node] = vertex;
      parentEdges[node] = remaining.lastEdge(vertex);
      parents[node] = remaining.removeLeaf(vertex);
      vertex = parents[node];
    }
    return node;
  }

  int nodeOf(int vertex) {
    return nodes[vertex];
  }

  int parentOf(int node) {
    return parents[node];
  }

  /** Returns the index of the edge to a node's parent. */
  int parentEdgeOf(int node) {
    return parentEdges[node];
  }

  /** Returns the vertices from one to the other, or none if they are in different trees. */
  public int[] path(int first, int second) {
    IntArrayList ascent = new IntArrayList();
    IntArrayList descent = new IntArrayList();
    int one = nodes[first];
    int other = nodes[second];
    while (one != other) {
      if (one > other) {
        ascent.add(vertices[one]);
        one = parents[one];
      } else {
        descent.add(vertices[other]);
        other = parents[other];
      }
      if (one == NONE || other == NONE) {
        return new int[0];
      }
    }
    ascent.add(vertices[one]);
    while (!descent.isEmpty()) {
      ascent.add(descent.popInt());
    }
    return ascent.toIntArray();
  }

  /** The edges that have not been removed. */
  private static final class Remaining {
    private final int[] degrees;

    /** By vertex, the XOR over its edges of the index in the upper half and the other end. */
    private final long[] links;

    Remaining(int size) {
      degrees = new int[size];
      links = new long[size];
    }

    void add(int one, int other, int edge) {
      degrees[one]++;
      degrees[other]++;
      links[one] ^= link(edge, other);
      links[other] ^= link(edge, one);
    }

    private static long link(int edge, int end) {
      return ((long) edge << Integer.SIZE) | end;
    }

    int degree(int vertex) {
      return degrees[vertex];
    }

    int lastEdge(int leaf) {
      return (int) (links[leaf] >>> Integer.SIZE);
    }

    /** Returns its neighbour, or {@link #NONE} if it has none. */
    int removeLeaf(int leaf) {
      if (degrees[leaf] == 0) {
        return NONE;
      }
      int neighbour = (int) links[leaf];
      degrees[neighbour]--;
      links[neighbour] ^= link(lastEdge(leaf), leaf);
      return neighbour;
    }
  }
}
