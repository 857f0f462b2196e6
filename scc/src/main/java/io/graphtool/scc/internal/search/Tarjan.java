package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.ComponentLabels.UNSETTLED;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tarjan's depth-first search (1972) without recursion, in Pearce's form (2016), which keeps index,
 * low-link and component in one label. It passes over vertices that are already settled.
 *
 * <p>A vertex is <i>open</i> from its visit until it is settled: first on the path, and then
 * pending. Its index is the search's first index plus the number of vertices that were open before
 * it, and its label is its low-link. Indices are negative, so an arc to a settled vertex never
 * lowers a low-link, and needs no test of its own.
 *
 * <p>A search belongs to one thread. Several can share the labels if each has its own range of
 * indices. A search then stops at a negative label outside its range, and {@link ConcurrentTarjan}
 * decides how it goes on.
 */
public final class Tarjan {
  /** The steps between two looks at the stacks' room and at cancellation. */
  private static final int BURST = 1 << 10;

  /** In a frame, above the count of arcs left: no arc has yet led below the vertex's own index. */
  private static final int IS_ROOT = Integer.MIN_VALUE;

  /** A deep search has followed few of its arcs. These are enough to show most of its cycles. */
  private static final int ARCS_AHEAD = 16;

  private static final int NONE = -1;

  private final Digraph graph;
  private final ComponentLabels labels;
  private final Workers workers;
  private final boolean shared;
  private final int firstIndex;
  private final int endIndex;
  private final int burst;

  /** A frame is a vertex in the high half, and the flag and the count in the low one. */
  private long[] path = new long[0];

  private int[] pending = new int[0];
  private int depth;
  private int pendingCount;
  private int nextIndex;
  private int settledCount;
  private int stepsLeft;
  private int obstacle = NONE;

  /** Arcs to this vertex and above are passed over. */
  private int endVertex = Integer.MAX_VALUE;

  /** Prepares a search that has the labels to itself. */
  public Tarjan(Digraph graph, ComponentLabels labels, Workers workers) {
    this(graph, labels, workers, false, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Prepares a search with {@code maxOpen} indices, so that others can share the labels. */
  Tarjan(
      Digraph graph,
      ComponentLabels labels,
      Workers workers,
      boolean shared,
      int firstIndex,
      int maxOpen) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    this.shared = shared;
    this.firstIndex = firstIndex;
    endIndex = firstIndex + maxOpen;
    nextIndex = firstIndex;
    burst = Math.min(workers.grain(BURST), graph.vertexCount());
  }

  /** Settles every vertex that is not settled yet. */
  public void settleAll() {
    settle(0, graph.vertexCount());
  }

  /** Settles a range of vertices, from which no arc leads down and to which none leads back. */
  void settle(int from, int to) {
    endVertex = to;
    boolean isWholeGraph = to - from == graph.vertexCount();
    int settledBefore = graph.vertexCount() - labels.unsettledCount();
    for (int root = from; root < to && settledCount < to - from; root++) {
      if (start(root)) {
        while (!advance()) {
          if (isWholeGraph) {
            workers.progress().report(ComponentLabels.PHASE, settledBefore + visitedCount(), to);
          }
        }
      }
    }
  }

  /**
   * Adds the rest of its component to a strongly connected set, whose labels the caller then sets.
   * The set acts as one open vertex, so whatever reaches it stays pending. All else that the roots
   * reach is settled.
   *
   * @param roots vertices that the set reaches, among them all its unsettled successors
   */
  void extend(BitVector component, BitVector roots) {
    labels.fill(component, nextIndex++, workers);
    for (int root = roots.next(0); root >= 0; root = roots.next(root + 1)) {
      if (start(root)) {
        searchOn();
      }
    }
    for (int i = 0; i < pendingCount; i++) {
      component.add(pending[i]);
    }
  }

  /** Starts at a root, and returns false if that is not unsettled. The path must be empty. */
  boolean start(int root) {
    if (labels.get(root) != UNSETTLED) {
      return false;
    }
    prepareBurst();
    if (shared && !labels.claim(root, nextIndex)) {
      return false;
    }
    labels.set(root, nextIndex++);
    path[depth++] = frame(root, graph.outDegree(root), IS_ROOT);
    return true;
  }

  /** Returns true when the path is empty, or false at an {@link #obstacle}. */
  boolean searchOn() {
    obstacle = NONE;
    while (!advance()) {
      if (obstacle != NONE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the successor that the search could not open. It will try that arc again. */
  int obstacle() {
    return obstacle;
  }

  int openCount() {
    return nextIndex - firstIndex;
  }

  boolean isFull() {
    return nextIndex == endIndex;
  }

  int visitedCount() {
    return settledCount + openCount();
  }

  /**
   * Returns the largest set of open vertices that is known to be strongly connected, or null if it
   * has fewer than {@code minSize}. Such a set has consecutive indices. It starts at a vertex on
   * the path below which no later vertex links.
   */
  @Nullable BitVector largestOpenSet(int minSize) {
    int first = 0;
    int size = 0;
    for (int level = depth - 1, end = nextIndex, low = nextIndex; level >= 0; level--) {
      int label = labels.get(vertexOf(path[level]));
      low = Math.min(low, lowestAhead(path[level]));
      if (label <= low && ((int) path[level] & IS_ROOT) != 0) {
        if (end - label > size) {
          first = label;
          size = end - label;
        }
        end = label;
      }
      low = Math.min(low, label);
    }
    return size < minSize ? null : openWithLabels(first, first + size);
  }

  /** Returns the lowest label at the end of a few arcs that a frame has not yet followed. */
  private int lowestAhead(long frame) {
    long end = graph.firstArc(vertexOf(frame) + 1);
    int lowest = 0;
    for (long arc = end - Math.min((int) frame & ~IS_ROOT, ARCS_AHEAD); arc < end; arc++) {
      lowest = Math.min(lowest, labels.get(graph.target(arc)));
    }
    return lowest;
  }

  private BitVector openWithLabels(int from, int to) {
    BitVector vertices = new BitVector(graph.vertexCount());
    for (int i = 0; i < depth + pendingCount; i++) {
      int vertex = i < depth ? vertexOf(path[i]) : pending[i - depth];
      if (labels.get(vertex) >= from && labels.get(vertex) < to) {
        vertices.add(vertex);
      }
    }
    return vertices;
  }

  /** Ends the search, and leaves its open vertices unsettled. */
  void release() {
    while (depth > 0) {
      labels.set(vertexOf(path[--depth]), UNSETTLED);
    }
    while (pendingCount > 0) {
      labels.set(pending[--pendingCount], UNSETTLED);
    }
    nextIndex = firstIndex;
  }

  /**
   * Goes on for a burst or up to an obstacle, and returns whether the path is empty. It keeps its
   * state in local variables, and writes it back before any call. Other shapes of this loop have
   * taken up to 60% longer, as the compiler ran out of registers: measure a change on the torus.
   */
  boolean advance() {
    prepareBurst();
    Digraph graph = this.graph;
    ComponentLabels labels = this.labels;
    long[] path = this.path;
    int depth = this.depth - 1;
    int steps = stepsLeft;
    int vertex = vertexOf(path[depth]);
    int rootFlag = (int) path[depth] & IS_ROOT;
    long end = graph.firstArc(vertex + 1);
    long arc = end - ((int) path[depth] & ~IS_ROOT);
    int low = labels.get(vertex);
    int nextIndex = this.nextIndex;
    int pendingCount = this.pendingCount;
    int[] pending = this.pending;
    search:
    while (steps-- > 0) {
      while (arc < end) {
        int successor = graph.target(arc++);
        if (successor >= endVertex) {
          continue;
        }
        int label = labels.get(successor);
        if (isUnsettledOrAboveRange(label)) {
          if (label != UNSETTLED
              || nextIndex == endIndex
              || (shared && !labels.claim(successor, nextIndex))) {
            obstacle = successor;
            arc--;
            break search;
          }
          labels.set(vertex, low);
          path[depth++] = frame(vertex, (int) (end - arc), rootFlag);
          vertex = successor;
          rootFlag = IS_ROOT;
          arc = graph.firstArc(vertex);
          end = graph.firstArc(vertex + 1);
          low = nextIndex++;
          labels.set(vertex, low);
          continue search;
        } else if (label < low) {
          if (label < firstIndex) {
            obstacle = successor;
            arc--;
            break search;
          }
          low = label;
          rootFlag = 0;
        }
      }
      if (rootFlag == IS_ROOT) {
        this.nextIndex = nextIndex;
        this.pendingCount = pendingCount;
        settleComponent(vertex, low);
        nextIndex = low;
        pendingCount = this.pendingCount;
      } else {
        labels.set(vertex, low);
        pending[pendingCount++] = vertex;
      }
      if (depth == 0) {
        this.depth = 0;
        this.nextIndex = nextIndex;
        this.pendingCount = pendingCount;
        stepsLeft = steps;
        return true;
      }
      long frame = path[--depth];
      vertex = vertexOf(frame);
      rootFlag = (int) frame & IS_ROOT;
      end = graph.firstArc(vertex + 1);
      arc = end - ((int) frame & ~IS_ROOT);
      // A child that was a root has a larger index than its parent, and changes nothing here.
      if (low < labels.get(vertex)) {
        rootFlag = 0;
      } else {
        low = labels.get(vertex);
      }
    }
    labels.set(vertex, low);
    path[depth] = frame(vertex, (int) (end - arc), rootFlag);
    this.depth = depth + 1;
    this.nextIndex = nextIndex;
    this.pendingCount = pendingCount;
    stepsLeft = steps;
    return false;
  }

  /** Tests {@code endIndex <= label && label <= 0} with a single branch. */
  private boolean isUnsettledOrAboveRange(int label) {
    return Integer.compareUnsigned(-label, -endIndex) <= 0;
  }

  /** Settles a root and all that were opened after it, which are the last pending vertices. */
  private void settleComponent(int root, int rootIndex) {
    int first = pendingCount - (nextIndex - rootIndex - 1);
    int smallest = root;
    for (int i = first; i < pendingCount; i++) {
      smallest = Math.min(smallest, pending[i]);
    }
    int label = ComponentLabels.settled(smallest);
    for (int i = first; i < pendingCount; i++) {
      labels.set(pending[i], label);
    }
    labels.set(root, label);
    settledCount += nextIndex - rootIndex;
    pendingCount = first;
    nextIndex = rootIndex;
  }

  /** Starts a new burst if the last is over. A step adds at most one entry to either stack. */
  private void prepareBurst() {
    if (stepsLeft > 0) {
      return;
    }
    workers.checkCancelled();
    if (path.length - depth <= burst) {
      path = Arrays.copyOf(path, grown(path.length));
    }
    if (pending.length - pendingCount <= burst) {
      pending = Arrays.copyOf(pending, grown(pending.length));
    }
    stepsLeft = burst;
  }

  private int grown(int capacity) {
    return (int) Math.min(4L * Math.max(capacity, burst), (long) graph.vertexCount() + burst + 1);
  }

  private static int vertexOf(long frame) {
    return (int) (frame >>> 32);
  }

  private static long frame(int vertex, int arcsLeft, int rootFlag) {
    return (long) vertex << 32 | Integer.toUnsignedLong(arcsLeft | rootFlag);
  }
}
