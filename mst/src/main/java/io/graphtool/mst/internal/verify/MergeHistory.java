package io.graphtool.mst.internal.verify;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.Objects;

/**
 * A record of joining a forest's edges one by one, which tells by which edge two vertices met. The
 * smaller tree hangs below the larger and no path is shortened, so trees are logarithmically deep
 * and steps only grow on the way up. Takes 12 bytes a vertex.
 */
public final class MergeHistory {
  /** In place of the edge between vertices of different trees. */
  public static final int APART = -2;

  /** In place of the edge between a vertex and itself. */
  public static final int SAME_VERTEX = -1;

  /** The step of a tree's top, which has not been joined to a parent. */
  private static final int NEVER = Integer.MAX_VALUE;

  private static final int GRAIN = 1 << 15;

  /** The edges whose ends are fetched together, so that their cache misses overlap. */
  private static final int BATCH = 1 << 7;

  /** Few vertices lie deeper than this, and the tops of large trees are in the cache. */
  private static final int LEVELS_FETCHED = 3;

  /** For each vertex, the step that joined it, above its parent or, for a top, its tree's size. */
  private final long[] nodes;

  private final int[] edgeToParent;
  private int stepCount;

  public MergeHistory(int vertexCount) {
    nodes = new long[vertexCount];
    edgeToParent = new int[vertexCount];
    Arrays.fill(nodes, node(NEVER, 1));
  }

  /**
   * Joins the ends of some edges in the order given.
   *
   * @throws IllegalStateException if an edge closes a cycle
   */
  public static MergeHistory of(EdgeList graph, int[] edges, Workers workers) {
    MergeHistory history = new MergeHistory(graph.vertexCount());
    int[] firsts = new int[edges.length];
    int[] seconds = new int[edges.length];
    workers.forEachRange(
        edges.length,
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            firsts[i] = graph.source(edges[i]);
            seconds[i] = graph.target(edges[i]);
          }
        });
    workers.forEachRangeInOrder(
        edges.length,
        BATCH,
        (worker, from, to) -> {
          for (int level = 0; level < LEVELS_FETCHED; level++) {
            history.moveUp(firsts, from, to);
            history.moveUp(seconds, from, to);
          }
          history.joinAll(firsts, seconds, edges, from, to);
        });
    return history;
  }

  /** Replaces each vertex but a top by its parent, without a branch. */
  private void moveUp(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      long node = nodes[vertices[i]];
      int ifChild = (stepOf(node) - NEVER) >> 31;
      vertices[i] ^= (vertices[i] ^ (int) node) & ifChild;
    }
  }

  private void joinAll(int[] firsts, int[] seconds, int[] edges, int from, int to) {
    for (int i = from; i < to; i++) {
      int first = top(firsts[i]);
      int second = top(seconds[i]);
      if (first == second) {
        throw new IllegalStateException("edge " + edges[i] + " closes a cycle");
      }
      joinTops(first, second, edges[i]);
    }
  }

  /** Takes the next step, and returns the top of the joined tree. */
  public int joinTops(int first, int second, int edge) {
    int size = size(first) + size(second);
    int larger = size(first) >= size(second) ? first : second;
    int smaller = first ^ second ^ larger;
    nodes[smaller] = node(stepCount++, larger);
    nodes[larger] = node(NEVER, size);
    edgeToParent[smaller] = edge;
    return larger;
  }

  public int top(int vertex) {
    int top = vertex;
    while (stepOf(nodes[top]) != NEVER) {
      top = (int) nodes[top];
    }
    return top;
  }

  public int size(int top) {
    return (int) nodes[top];
  }

  /**
   * Returns the edge that was joined last of those on the path between two vertices, or {@link
   * #APART} or {@link #SAME_VERTEX}.
   */
  public int lastEdgeBetween(int first, int second) {
    if (Objects.checkIndex(first, nodes.length) == Objects.checkIndex(second, nodes.length)) {
      return SAME_VERTEX;
    }
    int[] last = new int[1];
    lastEdgesBetween(new int[] {first}, new int[] {second}, 1, last);
    return last[0];
  }

  /**
   * The same for pairs of different vertices, whose arrays it uses up. All pairs climb a step at a
   * time, so that their cache misses overlap.
   */
  void lastEdgesBetween(int[] firsts, int[] seconds, int count, int[] lastEdges) {
    int[] pairs = new int[count];
    for (int pair = 0; pair < count; pair++) {
      pairs[pair] = pair;
    }
    for (int climbing = count; climbing > 0; ) {
      climbing = climb(firsts, seconds, pairs, climbing, lastEdges);
    }
    for (int pair = 0; pair < count; pair++) {
      lastEdges[pair] = lastEdges[pair] < 0 ? APART : edgeToParent[lastEdges[pair]];
    }
  }

  /**
   * Moves each pair up the earlier of its two links, without a branch, and notes the vertex that it
   * left, or -1 if both are tops. Returns the number of pairs that must climb on.
   */
  private int climb(int[] firsts, int[] seconds, int[] pairs, int count, int[] left) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int first = firsts[i];
      int second = seconds[i];
      int ifFirstIsEarlier = (stepOf(nodes[first]) - stepOf(nodes[second])) >> 31;
      int earlier = second ^ ((first ^ second) & ifFirstIsEarlier);
      int other = first ^ second ^ earlier;
      int parent = (int) nodes[earlier];
      int ifChild = (stepOf(nodes[earlier]) - NEVER) >> 31;
      left[pairs[i]] = earlier | ~ifChild;
      firsts[kept] = parent;
      seconds[kept] = other;
      pairs[kept] = pairs[i];
      kept += (-(parent ^ other) & ifChild) >>> 31;
    }
    return kept;
  }

  private static long node(int step, int parentOrSize) {
    return (long) step << Integer.SIZE | parentOrSize;
  }

  private static int stepOf(long node) {
    return (int) (node >>> Integer.SIZE);
  }
}
