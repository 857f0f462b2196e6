package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.ComponentLabels.UNSETTLED;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tarjan's depth-first search (1972) without recursion, in Pearce's form (2016), which keeps index,
 * low-link and component in one array. It passes over vertices that are already settled.
 *
 * <p>An open vertex is on the path or pending. Its index is {@link #FIRST_INDEX} plus the number of
 * vertices that were open before it, so it is below every settled label, and one comparison handles
 * both kinds of arc. Its label is its low-link.
 *
 * <p>The search runs in bursts. Between them the stacks grow and cancellation is noticed, which
 * keeps both out of the inner loop. Not thread-safe; searches on different weak components may
 * share the labels.
 */
public final class Tarjan {
  /** A giant's size that is never met. */
  public static final int NEVER = Integer.MAX_VALUE;

  private static final int FIRST_INDEX = Integer.MIN_VALUE;
  private static final int BURST = 1 << 10;
  private static final int ARCS_AHEAD = 16;

  /** In a frame, above the count of arcs left: no arc has yet led below the vertex's own index. */
  private static final int IS_ROOT = Integer.MIN_VALUE;

  private final Digraph graph;
  private final int[] labels;
  private final Workers workers;
  private final int burst;

  /** A frame is a vertex in the high half, and the flag and the count in the low one. */
  private long[] path = new long[0];

  private int[] pending = new int[0];
  private int depth;
  private int pendingCount;
  private int nextIndex = FIRST_INDEX;
  private int closedCount;
  private int stepsLeft;

  public Tarjan(Digraph graph, int[] labels, Workers workers) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    burst = Math.min(workers.grain(BURST), labels.length);
  }

  public static int[] labelsOf(Digraph graph, Workers workers) {
    int[] labels = new int[graph.vertexCount()];
    new Tarjan(graph, labels, workers).settleAll();
    return labels;
  }

  /** Settles every vertex. */
  public void settleAll() {
    settleUntilGiant(labels.length, NEVER);
  }

  /**
   * Settles all that the vertices below {@code rootCount} reach, and returns null. But if {@code
   * giantSize} open vertices prove strongly connected, it returns those, and leaves what was open
   * unsettled. It looks for them each time the open vertices have doubled, until they are many.
   */
  public @Nullable BitVector settleUntilGiant(int rootCount, int giantSize) {
    long nextLook = giantSize + giantSize / 4L;
    for (int root = 0; root < rootCount && closedCount < labels.length; root++) {
      if (labels[root] != UNSETTLED) {
        continue;
      }
      start(root);
      for (advance(); depth > 0; advance()) {
        int openCount = nextIndex - FIRST_INDEX;
        workers.progress().report("strong components", closedCount + openCount, labels.length);
        if (openCount >= nextLook) {
          BitVector giant = abandonFor(giantSize);
          if (giant != null) {
            return giant;
          }
          nextLook = openCount > labels.length / 16 ? NEVER : 2L * openCount;
        }
      }
    }
    return null;
  }

  /**
   * Completes a strongly connected set to its component. The set is contracted to one open vertex,
   * so whatever reaches it stays pending; the rest of what the roots reach is settled.
   *
   * @param roots vertices that the set reaches, among them all its live successors
   */
  public void extend(BitVector component, BitVector roots) {
    ComponentLabels.fill(labels, component, nextIndex++, workers);
    for (int root = roots.next(0); root >= 0; root = roots.next(root + 1)) {
      settleFrom(root);
    }
    for (int i = 0; i < pendingCount; i++) {
      component.add(pending[i]);
    }
  }

  /** Settles all that {@code root} reaches. */
  public void settleFrom(int root) {
    if (labels[root] == UNSETTLED) {
      start(root);
      while (depth > 0) {
        advance();
      }
    }
  }

  private void start(int root) {
    if (stepsLeft <= 0) {
      prepareBurst();
    }
    labels[root] = nextIndex++;
    path[depth++] = frame(root, graph.outDegree(root), IS_ROOT);
  }

  /** Goes on until the path is empty or the burst is over. */
  private void advance() {
    if (stepsLeft <= 0) {
      prepareBurst();
    }
    Digraph graph = this.graph;
    int[] labels = this.labels;
    long[] path = this.path;
    int depth = this.depth - 1;
    int steps = stepsLeft;
    int vertex = vertexOf(path[depth]);
    int rootFlag = (int) path[depth] & IS_ROOT;
    long end = graph.firstArc(vertex + 1);
    long arc = end - ((int) path[depth] & ~IS_ROOT);
    int low = labels[vertex];
    search:
    while (steps-- > 0) {
      while (arc < end) {
        int successor = graph.target(arc++);
        int label = labels[successor];
        if (label == UNSETTLED) {
          labels[vertex] = low;
          path[depth++] = frame(vertex, (int) (end - arc), rootFlag);
          vertex = successor;
          rootFlag = IS_ROOT;
          arc = graph.firstArc(vertex);
          end = graph.firstArc(vertex + 1);
          low = nextIndex++;
          labels[vertex] = low;
          continue search;
        } else if (label < low) {
          low = label;
          rootFlag = 0;
        }
      }
      if (rootFlag == IS_ROOT) {
        close(vertex, low);
      } else {
        labels[vertex] = low;
        pending[pendingCount++] = vertex;
      }
      if (depth == 0) {
        this.depth = 0;
        stepsLeft = steps;
        return;
      }
      long frame = path[--depth];
      vertex = vertexOf(frame);
      rootFlag = (int) frame & IS_ROOT;
      end = graph.firstArc(vertex + 1);
      arc = end - ((int) frame & ~IS_ROOT);
      // A child that was a root has a larger index than its parent, and changes nothing here.
      if (low < labels[vertex]) {
        rootFlag = 0;
      } else {
        low = labels[vertex];
      }
    }
    labels[vertex] = low;
    path[depth] = frame(vertex, (int) (end - arc), rootFlag);
    this.depth = depth + 1;
    stepsLeft = 0;
  }

  /** Settles a root and all that were opened after it, which are the last pending vertices. */
  private void close(int root, int rootIndex) {
    int first = pendingCount - (nextIndex - rootIndex - 1);
    int smallest = root;
    for (int i = first; i < pendingCount; i++) {
      smallest = Math.min(smallest, pending[i]);
    }
    int label = ComponentLabels.settled(smallest);
    for (int i = first; i < pendingCount; i++) {
      labels[pending[i]] = label;
    }
    labels[root] = label;
    closedCount += nextIndex - rootIndex;
    pendingCount = first;
    nextIndex = rootIndex;
  }

  /**
   * If the largest strongly connected set of open vertices is large enough, ends the search and
   * returns it. Such a set has consecutive indices, from one below which no later vertex links.
   */
  private @Nullable BitVector abandonFor(int giantSize) {
    int first = 0;
    int size = 0;
    for (int level = depth - 1, end = nextIndex, low = nextIndex; level >= 0; level--) {
      int label = labels[vertexOf(path[level])];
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
    if (size < giantSize) {
      return null;
    }
    BitVector giant = new BitVector(labels.length);
    while (depth + pendingCount > 0) {
      int vertex = depth > 0 ? vertexOf(path[--depth]) : pending[--pendingCount];
      if (labels[vertex] >= first && labels[vertex] < first + size) {
        giant.add(vertex);
      }
      labels[vertex] = UNSETTLED;
    }
    nextIndex = FIRST_INDEX;
    return giant;
  }

  /** Returns the lowest label at the end of a few arcs that a frame has not yet followed. */
  private int lowestAhead(long frame) {
    long end = graph.firstArc(vertexOf(frame) + 1);
    int lowest = 0;
    for (long arc = end - Math.min((int) frame & ~IS_ROOT, ARCS_AHEAD); arc < end; arc++) {
      lowest = Math.min(lowest, labels[graph.target(arc)]);
    }
    return lowest;
  }

  private void prepareBurst() {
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
    return (int) Math.min(4L * Math.max(capacity, burst), (long) labels.length + burst + 1);
  }

  private static int vertexOf(long frame) {
    return (int) (frame >>> 32);
  }

  private static long frame(int vertex, int arcsLeft, int rootFlag) {
    return (long) vertex << 32 | Integer.toUnsignedLong(arcsLeft | rootFlag);
  }
}
