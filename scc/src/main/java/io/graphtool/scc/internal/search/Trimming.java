package io.graphtool.scc.internal.search;

import static io.graphtool.scc.internal.search.ComponentLabels.UNSETTLED;
import static io.graphtool.scc.internal.search.ComponentLabels.pointedAt;
import static io.graphtool.scc.internal.search.ComponentLabels.pointerTo;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Settles each vertex that has no unsettled successor but itself, as a component of its own
 * (McLendon and others, 2005), and so peels off the acyclic end of a graph.
 *
 * <p>Sweeps go from the highest vertex down, so one sweep peels any number of arcs that lead up. A
 * vertex that has to stay <i>watches</i> one unsettled successor: its label points there. Later
 * sweeps read its arcs again only when that successor has been settled.
 *
 * <p>A vertex that stays for no other reason than that another thread is behind would hold back all
 * that leads to it. So if a task ends up watching a vertex of an earlier task that was unfinished,
 * it waits for the earlier tasks and sweeps its range again.
 *
 * <p><b>Invariant.</b> Each label has one writer, and a settled label is final. So a stale read
 * only keeps a vertex for longer. A sweep settles at least what it would on one thread.
 *
 * <p><b>Progress.</b> Blocking, and free of deadlock: a task waits only for earlier ones.
 */
public final class Trimming {
  private static final int GRAIN = 1 << 12;

  /** The first sweeps may gain little, as there are few vertices near a sink. */
  private static final int FREE_SWEEPS = 2;

  /** A look at a watched vertex takes about 2 ns, and a depth-first search 60 or more a vertex. */
  private static final int LOOKS_A_VERTEX = 32;

  /** A sweep passes this many settled vertices in the time of one such look. */
  private static final int SETTLED_A_LOOK = 4;

  private static final int NONE = -1;

  private final Digraph graph;
  private final ComponentLabels labels;
  private final Workers workers;
  private final int grain;
  private final boolean[] finished;
  private final AtomicInteger trimmed = new AtomicInteger();

  /** All the tasks numbered below this have finished. */
  private volatile int finishedCount;

  /** Prepares one sweep. */
  Trimming(Digraph graph, ComponentLabels labels, Workers workers) {
    this.graph = graph;
    this.labels = labels;
    this.workers = workers;
    grain = workers.grain(GRAIN);
    finished = new boolean[workers.rangeCount(graph.vertexCount(), GRAIN)];
  }

  /** Sweeps for as long as that pays. */
  public static void settle(Digraph graph, ComponentLabels labels, Workers workers) {
    int left = labels.unsettledCount();
    WorkBudget budget = new WorkBudget(FREE_SWEEPS * looksOfASweep(graph, left), LOOKS_A_VERTEX);
    int gain;
    long bestGain = 0;
    do {
      Trimming sweep = new Trimming(graph, labels, workers);
      workers.forEachTask(sweep.finished.length, (worker, task) -> sweep.runTask(task));
      gain = sweep.trimmed.get();
      // A gain that keeps doubling will soon be large, and it can double only so often.
      budget.record(gain >= 2 * bestGain ? 0 : looksOfASweep(graph, left), gain);
      bestGain = Math.max(bestGain, gain);
      left -= gain;
    } while (gain > 0 && left > 0 && !budget.isSpent());
    labels.endMethod(workers);
  }

  private static long looksOfASweep(Digraph graph, long unsettledCount) {
    return unsettledCount + graph.vertexCount() / SETTLED_A_LOOK;
  }

  void runTask(int task) {
    int to = graph.vertexCount() - task * grain;
    int from = Math.max(to - grain, 0);
    int firstFinal = graph.vertexCount() - finishedCount * grain;
    if (sweepDown(from, to) < firstFinal) {
      Waiting.until(() -> finishedCount == task, workers);
      sweepDown(from, to);
    }
    markFinished(task);
  }

  private synchronized void markFinished(int task) {
    finished[task] = true;
    int count = finishedCount;
    while (count < finished.length && finished[count]) {
      count++;
    }
    finishedCount = count;
  }

  /** Returns the lowest vertex above the range that a vertex in it watches. */
  private int sweepDown(int from, int to) {
    int count = 0;
    int lowestAbove = Integer.MAX_VALUE;
    for (int vertex = to - 1; vertex >= from; vertex--) {
      int label = labels.get(vertex);
      if (label > UNSETTLED) {
        continue;
      }
      int watched = pointedAt(label);
      if (label == UNSETTLED || labels.isSettled(watched)) {
        watched = unsettledSuccessor(vertex);
        if (watched == NONE) {
          labels.set(vertex, ComponentLabels.settled(vertex));
          count++;
          continue;
        }
        labels.set(vertex, pointerTo(watched));
      }
      lowestAbove = Math.min(lowestAbove, watched >= to ? watched : Integer.MAX_VALUE);
    }
    trimmed.addAndGet(count);
    return lowestAbove;
  }

  private int unsettledSuccessor(int vertex) {
    long first = graph.firstArc(vertex);
    for (int i = 0, degree = graph.outDegree(vertex); i < degree; i++) {
      int successor = graph.target(first + i);
      if (!labels.isSettled(successor) && successor != vertex) {
        return successor;
      }
    }
    return NONE;
  }
}
