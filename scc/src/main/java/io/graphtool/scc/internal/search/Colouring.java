package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.ComponentLabels.pointedAt;
import static io.graphtool.scc.internal.search.ComponentLabels.pointerTo;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Workers;
import java.util.Set;

/**
 * Settles many components at once by colouring (Orzan, 2004), with sweeps that read only the
 * forward arcs, in the order in which they lie in memory.
 *
 * <p>A vertex's colour is the smallest unsettled vertex that it reaches, and its label points
 * there. A vertex that is its own colour is a <i>root</i>. All of its colour reach it, so its
 * component is what it reaches within that colour, which {@link RootSearch} finds. The other
 * vertices of the colour stay unsettled.
 *
 * <p>In a sweep, from the highest vertex down, each takes the smallest colour among its successors.
 * That follows any number of arcs that lead up, and then one that leads down. Pointer jumping then
 * strings such paths together: a vertex takes the colour of its colour. On a state graph that is
 * numbered breadth-first, one sweep finds nearly all colours, and a second confirms them. Any
 * further sweep reads only the arcs of the {@link SuspectColours}.
 *
 * <p><b>Invariant.</b> Each label has one writer. A vertex reaches its colour, which only falls. So
 * a stale read gives an older colour, which the vertex reaches too. Only a sweep that changes
 * nothing ends the colouring, and in such a sweep no read can have been stale.
 *
 * <p><b>Progress.</b> Blocking, as each sweep is a parallel loop.
 */
public final class Colouring {

  /** The first sweep only starts the colours, and the second may still change most of them. */
  private static final int FREE_SWEEPS = 2;

  /**
   * A later sweep is poor unless it changes this many times fewer colours than the last. Where the
   * numbering is breadth-first the factor is 10 or more, and where it is depth-first, 2 to 3.
   */
  private static final int MIN_CONVERGENCE = 4;

  private final Digraph graph;
  private final ComponentLabels labels;
  private final Workers workers;
  private final int lowestColour;
  private final SuspectColours suspects;

  /** Gives each unsettled vertex itself as its colour. */
  Colouring(Digraph graph, ComponentLabels labels, Workers workers) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    lowestColour = pointerTo(labels.nextUnsettled(0));
    suspects = new SuspectColours(graph.vertexCount());
    workers.forEachRange(graph.vertexCount(), ComponentLabels.GRAIN, this::start);
  }

  /** Settles the roots' components, or nothing if they are few or the colours are slow to find. */
  public static void settle(
      Digraph graph, ComponentLabels labels, SweepOrder order, Workers workers, Set<Step> steps) {
    steps.add(Step.COLOUR);
    if (new Colouring(graph, labels, workers).findColours(order, steps)) {
      new RootSearch(graph, labels, workers).run(order, steps);
    }
    labels.endMethod(workers);
  }

  /**
   * In a narrow graph each range needs the colours of the one above, and parallel sweeps pass them
   * on by only one range each. So the first poor sweep is followed by one on a single thread. If
   * another is poor, the numbering is to blame.
   */
  private boolean findColours(SweepOrder order, Set<Step> steps) {
    boolean triedInOrder = false;
    for (int sweep = 0, lastChanges = 0; ; sweep++) {
      int changes = sweep(order);
      if (changes == 0) {
        return true;
      }
      if (sweep < FREE_SWEEPS && ColourSample.mostMissTheirRoot(graph, labels)) {
        steps.add(Step.COLOURS_IN_VAIN);
        return false;
      }
      if (sweep >= FREE_SWEEPS && changes > lastChanges / MIN_CONVERGENCE) {
        if (triedInOrder) {
          steps.add(Step.COLOURS_TOO_SLOW);
          return false;
        }
        steps.add(Step.COLOUR_IN_ORDER);
        triedInOrder = true;
        sweep(SweepOrder.SERIAL);
      }
      lastChanges = changes;
    }
  }

  /** Sweeps, jumps, and returns how many colours the sweep changed. */
  int sweep(SweepOrder order) {
    int end = graph.vertexCount();
    order.run(
        end,
        SweepOrder.RANGE_VERTICES,
        workers,
        (worker, from, to) -> sweepDown(end - to, end - from));
    int changes = suspects.endSweep();
    if (changes > 0) {
      workers.forEachRange(end, ComponentLabels.GRAIN, this::jump);
    }
    return changes;
  }

  private void start(int worker, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      if (!labels.isSettled(vertex)) {
        labels.set(vertex, pointerTo(vertex));
      }
    }
  }

  /** Pointers are negative and settled labels positive, so a minimum ignores settled vertices. */
  void sweepDown(int from, int to) {
    int changes = 0;
    int lowestNew = 0;
    int highestOld = Integer.MIN_VALUE;
    for (int vertex = to - 1; vertex >= from; vertex--) {
      int colour = labels.get(vertex);
      if (colour < 0 && colour != lowestColour && suspects.contains(pointedAt(colour))) {
        int smallest = colour;
        long first = graph.firstArc(vertex);
        for (int i = 0, degree = graph.outDegree(vertex); i < degree; i++) {
          smallest = Math.min(smallest, labels.get(graph.target(first + i)));
        }
        if (smallest < colour) {
          labels.set(vertex, smallest);
          changes++;
          lowestNew = Math.min(lowestNew, smallest);
          highestOld = Math.max(highestOld, colour);
        }
      }
    }
    if (changes > 0) {
      suspects.recordChanges(changes, pointedAt(lowestNew), pointedAt(highestOld));
    }
  }

  /**
   * Gives each vertex the root at the end of its chain of colours. Going up, that takes two steps,
   * unless the chain leads through a range that another thread is still working on.
   */
  void jump(int worker, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      int colour = labels.get(vertex);
      if (colour < 0) {
        colour = labels.get(pointedAt(colour));
        for (int next; (next = labels.get(pointedAt(colour))) != colour; ) {
          colour = next;
        }
        labels.set(vertex, colour);
      }
    }
  }
}
