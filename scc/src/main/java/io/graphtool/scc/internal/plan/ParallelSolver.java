package io.graphtool.scc.internal.plan;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.search.ComponentLabels;
import io.graphtool.scc.internal.search.Contraction;
import io.graphtool.scc.internal.search.ForwardBackward;
import io.graphtool.scc.internal.search.Step;
import io.graphtool.scc.internal.search.Tarjan;
import io.graphtool.scc.internal.search.Trimming;
import io.graphtool.scc.internal.search.WeakPieces;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The two plans that put the parallel kernels together. Every step takes linear time and is
 * repeated only while it settles a good share of what is left, and Tarjan's search ends both plans.
 */
final class ParallelSolver {
  /** Fewer vertices than this are not worth waking a thread for. */
  private static final int SMALL = 1 << 15;

  /** A component is a giant if it has this share of the live vertices. */
  private static final int GIANT_SHARE = 8;

  private static final int MAX_ROUNDS = 8;

  /** Open vertices that are this share of the graph, and on common cycles, hint at a giant. */
  private static final int HINT_SHARE = 1024;

  /** The probe tries this share of the vertices as roots before the graph is split. */
  private static final int PROBED_SHARE = 32;

  private final Digraph graph;
  private final Workers workers;
  private final Set<Step> steps;
  private final int[] labels;
  private final ArcSample sample;
  private int roundsLeft = MAX_ROUNDS;

  private ParallelSolver(Digraph graph, Workers workers, Set<Step> steps, ArcSample sample) {
    this.graph = graph;
    this.workers = workers;
    this.steps = steps;
    this.sample = sample;
    labels = new int[graph.vertexCount()];
  }

  /** Takes every parallel step that applies, whether or not it is likely to pay. */
  static int[] bfs(Digraph graph, Workers workers, Set<Step> steps) {
    if (graph.vertexCount() == 0) {
      return new int[0];
    }
    ArcSample sample = ArcSample.of(graph, workers.grain(ArcSample.FAR));
    int[] labels = contract(graph, sample, workers, steps, less -> bfs(less, workers, steps));
    return labels != null ? labels : new ParallelSolver(graph, workers, steps, sample).searchAll();
  }

  /** Starts as Tarjan's search, and leaves it where measurements say that something is faster. */
  static int[] auto(Digraph graph, Workers workers, Set<Step> steps) {
    if (graph.vertexCount() < workers.grain(SMALL)) {
      return Tarjan.labelsOf(graph, workers);
    }
    ArcSample sample = ArcSample.of(graph, workers.grain(ArcSample.FAR));
    int[] labels =
        sample.scattered() || (sample.twoWay() && workers.threadCount() > 1)
            ? contract(graph, sample, workers, steps, less -> auto(less, workers, steps))
            : null;
    return labels != null ? labels : new ParallelSolver(graph, workers, steps, sample).probeAll();
  }

  /** A contraction removes a third of the vertices or more, so the recursion is shallow. */
  private static int @Nullable [] contract(
      Digraph graph,
      ArcSample sample,
      Workers workers,
      Set<Step> steps,
      Function<Digraph, int[]> solver) {
    if (graph.vertexCount() < workers.grain(SMALL) || !(sample.chainLike() || sample.twoWay())) {
      return null;
    }
    boolean twoWay = sample.twoWay();
    Contraction contraction =
        twoWay ? Contraction.ofTwoWayArcs(graph, workers) : Contraction.ofChains(graph, workers);
    int[] labels = contraction.solve(solver);
    if (labels != null) {
      steps.add(twoWay ? Step.CONTRACT_TWO_WAY_ARCS : Step.CONTRACT_CHAINS);
    }
    return labels;
  }

  private int[] searchAll() {
    BitVector live = trim(ComponentLabels.live(labels, workers));
    while (roundsLeft > 0 && live.size() > 0) {
      BitVector pivot = new BitVector(labels.length);
      pivot.add(busiest(live));
      live = settleComponent(pivot, live, true);
    }
    split(live);
    new Tarjan(graph, labels, workers).settleAll();
    return labels;
  }

  private int[] probeAll() {
    roundsLeft = sample.mayBeShallow() ? roundsLeft : 0;
    if (sample.scattered() && workers.threadCount() > 1) {
      probe(labels.length / PROBED_SHARE);
      BitVector live = ComponentLabels.live(labels, workers);
      if (live.size() > labels.length / 2) {
        split(trim(live));
      }
    }
    probe(labels.length);
    return labels;
  }

  /** Settles all that the vertices below {@code rootCount} reach. */
  private void probe(int rootCount) {
    Tarjan tarjan = new Tarjan(graph, labels, workers);
    // Where Tarjan is fast a wasted round hurts more, and a longer probe less.
    int hint = Math.max(labels.length / HINT_SHARE * (sample.scattered() ? 1 : 8), 2);
    for (BitVector seeds;
        (seeds = tarjan.settleUntilGiant(rootCount, roundsLeft > 0 ? hint : Tarjan.NEVER))
            != null; ) {
      settleComponent(seeds, ComponentLabels.live(labels, workers), sample.scattered());
    }
  }

  /** Returns what is live afterwards. One that was no giant uses up the budget for searches. */
  private BitVector settleComponent(BitVector seeds, BitVector live, boolean mayReverse) {
    int size = new ForwardBackward(graph, labels, workers, steps).settle(seeds, live, mayReverse);
    BitVector rest = ComponentLabels.live(labels, workers);
    boolean giant = size > live.size() / GIANT_SHARE;
    roundsLeft = giant ? roundsLeft - 1 : 0;
    return giant ? trim(rest) : rest;
  }

  private BitVector trim(BitVector live) {
    steps.add(Step.TRIM);
    return Trimming.trim(graph, labels, live, workers);
  }

  private void split(BitVector live) {
    if (workers.threadCount() > 1 && live.size() >= workers.grain(SMALL)) {
      steps.add(Step.SPLIT);
      WeakPieces.settle(graph, labels, live, workers);
    }
  }

  /** Returns the first live vertex with the most arcs, which a giant is the likeliest to hold. */
  private int busiest(BitVector live) {
    AtomicLong best = new AtomicLong(-1);
    workers.forEachRange(
        labels.length,
        SMALL,
        (worker, from, to) -> {
          long degreeAndRank = -1;
          for (int vertex = from; vertex < to; vertex++) {
            if (live.contains(vertex)) {
              int rank = Integer.MAX_VALUE - vertex;
              degreeAndRank = Math.max(degreeAndRank, (long) graph.outDegree(vertex) << 32 | rank);
            }
          }
          best.accumulateAndGet(degreeAndRank, Math::max);
        });
    return Integer.MAX_VALUE - (int) best.get();
  }
}
