package io.graphtool.scc.internal.plan;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.search.Colouring;
import io.graphtool.scc.internal.search.ComponentLabels;
import io.graphtool.scc.internal.search.ConcurrentTarjan;
import io.graphtool.scc.internal.search.Contraction;
import io.graphtool.scc.internal.search.ForwardBackward;
import io.graphtool.scc.internal.search.Pieces;
import io.graphtool.scc.internal.search.Step;
import io.graphtool.scc.internal.search.SweepOrder;
import io.graphtool.scc.internal.search.Tarjan;
import io.graphtool.scc.internal.search.Trimming;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every choice of method that {@code auto} and {@code bfs} make. A graph goes through these stages,
 * each of which takes up the vertices that the last has left unsettled:
 *
 * <ol>
 *   <li>Contraction, if it has chains or two-way arcs. The smaller graph then starts afresh.
 *   <li>Colouring and trimming in turn, if its numbering ascends along its arcs. Not in {@code
 *       bfs}.
 *   <li>Forward-backward search, for as long as it finds large components.
 *   <li>Tarjan's search on all threads: a piece each if the graph is narrow, and else concurrently.
 *   <li>Tarjan's search on one thread.
 * </ol>
 *
 * <p>Each method takes near-linear time, and is repeated only while it settles a fixed share of
 * what is left, and only a few times. So no input takes more than near-linear time.
 */
final class Plan {
  /**
   * A round is worth repeating if it has settled one in this many of the unsettled vertices. One of
   * colouring takes about half as long as Tarjan's search would.
   */
  private static final int COLOURING_SHARE = 4;

  /**
   * A component is large if it has one in this many of the unsettled vertices. Forward-backward
   * search is then 3 to 20 times as fast as Tarjan's, though it looks at every label.
   */
  private static final int LARGE_SHARE = 16;

  /** A round reads every label, however few are unsettled, so the rounds have a bound too. */
  private static final int MAX_ROUNDS = 16;

  private final boolean auto;
  private final Thresholds thresholds;
  private final Workers workers;
  private final Set<Step> steps = EnumSet.noneOf(Step.class);

  private Plan(boolean auto, Thresholds thresholds, Workers workers) {
    this.auto = auto;
    this.thresholds = thresholds;
    this.workers = workers;
  }

  static Plan auto(Thresholds thresholds, Workers workers) {
    return new Plan(true, thresholds, workers);
  }

  static Plan bfs(Thresholds thresholds, Workers workers) {
    return new Plan(false, thresholds, workers);
  }

  /** Returns what this plan has done so far. */
  Set<Step> steps() {
    return steps;
  }

  ComponentLabels solve(Digraph graph) {
    if (graph.vertexCount() < thresholds.minParallel()) {
      return finish(graph, new ComponentLabels(graph.vertexCount()));
    }
    ArcSample sample = ArcSample.of(graph);
    ComponentLabels labels = solveContracted(graph, sample);
    if (labels != null) {
      return labels;
    }
    labels = new ComponentLabels(graph.vertexCount());
    boolean narrow = auto && sample.medianSpan() < thresholds.narrowSpan();
    // Where Tarjan's search reads memory in order, it takes less work than three sweeps.
    if (!(narrow && sample.sequential())) {
      if (auto && sample.ascending() && !sample.scattered()) {
        colourAndTrim(graph, labels, sweepOrder(sample));
      }
      settleLargeComponents(graph, labels);
    }
    if (workers.threadCount() > 1 && hasMuchLeft(labels)) {
      searchSideBySide(graph, labels, narrow);
    }
    return finish(graph, labels);
  }

  /**
   * Returns null if contraction does not pay. Where neighbours have close numbers, a search runs
   * from the cache, and is faster than contracting chains, or than contracting on one thread.
   */
  private @Nullable ComponentLabels solveContracted(Digraph graph, ArcSample sample) {
    boolean searchIsSlow = sample.scattered() || !auto;
    Step step;
    Contraction contraction;
    if (sample.twoWay() && (searchIsSlow || workers.threadCount() > 1)) {
      step = Step.CONTRACT_TWO_WAY_ARCS;
      contraction = Contraction.ofTwoWayArcs(graph, workers);
    } else if (sample.chainLike() && searchIsSlow) {
      step = Step.CONTRACT_CHAINS;
      contraction = Contraction.ofChains(graph, workers);
    } else {
      return null;
    }
    // A contraction removes a third of the vertices or more, so the recursion is shallow.
    ComponentLabels labels = contraction.solve(this::solve);
    if (labels != null) {
      steps.add(step);
    }
    return labels;
  }

  /** Interleaving helps only if most arcs are longer than all the ranges under way together. */
  private SweepOrder sweepOrder(ArcSample sample) {
    return sample.medianSpan() / workers.threadCount() >= thresholds.narrowSpan()
        ? SweepOrder.INTERLEAVED
        : SweepOrder.STRIPS;
  }

  /**
   * Colouring misses a component that reaches a smaller vertex than its own smallest, such as an
   * error state that the model checker met early. Trimming removes such states. So a second round
   * is worth trying if the first has settled anything at all.
   */
  private void colourAndTrim(Digraph graph, ComponentLabels labels, SweepOrder order) {
    for (int round = 0; round < MAX_ROUNDS && hasMuchLeft(labels); round++) {
      int before = labels.unsettledCount();
      Colouring.settle(graph, labels, order, workers, steps);
      if (round == 0 || labels.unsettledCount() < before) {
        trim(graph, labels);
      }
      if (before - labels.unsettledCount() <= (round == 0 ? 0 : before / COLOURING_SHARE)) {
        return;
      }
    }
  }

  /** What lies around a large component is mostly acyclic, so that is trimmed. */
  private void settleLargeComponents(Digraph graph, ComponentLabels labels) {
    ForwardBackward search =
        new ForwardBackward(graph, labels, thresholds.search(), workers, steps);
    int found = 0;
    while (found < MAX_ROUNDS && hasMuchLeft(labels)) {
      int minSize = labels.unsettledCount() / LARGE_SHARE;
      if (search.settleOne() <= minSize) {
        break;
      }
      found++;
    }
    if (found > 0) {
      trim(graph, labels);
    }
  }

  private void trim(Digraph graph, ComponentLabels labels) {
    if (hasMuchLeft(labels)) {
      steps.add(Step.TRIM);
      Trimming.settle(graph, labels, workers);
    }
  }

  /** In a narrow graph, searches that share their vertices would only wait for each other. */
  private void searchSideBySide(Digraph graph, ComponentLabels labels, boolean narrow) {
    if (narrow) {
      steps.add(Step.CUT_INTO_PIECES);
      Pieces.settle(graph, labels, workers);
    } else {
      steps.add(Step.CONCURRENT_TARJAN);
      int maxOpen = Math.max(labels.unsettledCount() / LARGE_SHARE, thresholds.minParallel());
      ConcurrentTarjan.settle(graph, labels, maxOpen, workers);
    }
  }

  private ComponentLabels finish(Digraph graph, ComponentLabels labels) {
    if (labels.unsettledCount() > 0) {
      steps.add(Step.TARJAN);
      new Tarjan(graph, labels, workers).settleAll();
    }
    return labels;
  }

  private boolean hasMuchLeft(ComponentLabels labels) {
    return labels.unsettledCount() >= thresholds.minParallel();
  }
}
