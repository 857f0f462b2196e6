package io.graphtool.scc.internal.ltl;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.emptiness.ArcLasso;
import io.graphtool.scc.internal.emptiness.ColouredGraph;
import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.emptiness.ConditionTree;
import io.graphtool.scc.internal.emptiness.LassoSearch;
import io.graphtool.scc.internal.ltl.Tableau.Transition;
import io.graphtool.scc.internal.states.PagedInts;
import io.graphtool.scc.ltl.Ltl;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The product of a system with a tableau, built on the fly and breadth-first. A vertex is a state
 * and a node. An arc is a step and a transition whose guard the step's label allows. Its marks are
 * the system's, the tests of the fairness formula that it passes, and the promises that it puts
 * off.
 *
 * <p>An arc that the tableau keeps off every accepted cycle serves only to reach its target, so it
 * is left out unless it is the first to do that.
 */
final class Product {
  /** The system is asked for this many states at once: enough for threads, few for a cache. */
  private static final int BATCH = 1 << 11;

  /** Small pages, as a node of a large tableau may meet only a few states. */
  private static final int PAGE = 256;

  /** A transition that some label allows, and the colour of the arcs that they make. */
  private record Move(Ltl guard, int node, int colour, boolean onAcceptingCycle) {}

  private final LabelledGraph system;
  private final Tableau tableau;
  private final Map<Ltl, Integer> markOfTest;
  private final Workers workers;

  /** By node and label; filled on demand. */
  private final Move[][][] moves;

  /**
   * By node and state, the vertex plus one, in pages that are added on demand. They share one
   * array, since an array a page would cost each look-up a second cache miss, for its length.
   */
  private final IntArrayList vertexPages = new IntArrayList(new int[PAGE]);

  /** By node and page: where it starts, or 0 if it is not there yet. */
  private final int[][] pageStarts;

  private final PagedInts stateOfVertex = new PagedInts();
  private final PagedInts nodeOfVertex = new PagedInts();
  private final PagedInts offsets = new PagedInts();
  private final PagedInts targets = new PagedInts();
  private final PagedInts colours = new PagedInts();
  private final Map<IntList, Integer> colourOfMarks = new HashMap<>();
  private final List<int[]> marksOfColour = new ArrayList<>();
  private final int[] initialVertices;

  @SuppressWarnings("UnusedVariable") // Storing it keeps the prefetch alive.
  private int prefetched;

  Product(LabelledGraph system, Tableau tableau, Map<Ltl, Integer> markOfTest, Workers workers) {
    this.system = system;
    this.tableau = tableau;
    this.markOfTest = markOfTest;
    this.workers = workers;
    moves = new Move[tableau.nodeCount()][0][];
    pageStarts = new int[tableau.nodeCount()][0];
    initialVertices = system.initialStates().clone();
    for (int i = 0; i < initialVertices.length; i++) {
      initialVertices[i] = vertexOf(initialVertices[i], 0);
    }
  }

  /** Expands vertices until {@code bound} are expanded, and returns whether that was all. */
  boolean growTo(long bound) {
    while (offsets.size() < Math.min(bound, stateOfVertex.size())) {
      workers.checkCancelled();
      int first = offsets.size();
      int[] states = new int[(int) Math.min(BATCH, Math.min(bound, stateOfVertex.size()) - first)];
      for (int i = 0; i < states.length; i++) {
        states[i] = stateOfVertex.get(first + i);
      }
      system.prepare(states);
      prefetch(states);
      for (int i = 0; i < states.length; i++) {
        addArcs(states[i], nodeOfVertex.get(first + i));
      }
    }
    return offsets.size() == stateOfVertex.size();
  }

  /** Touches the steps of the states, in a loop so short that the cache misses overlap. */
  private void prefetch(int[] states) {
    for (int state : states) {
      if (system.stepCount(state) > 0) {
        prefetched += system.target(state, 0) + system.label(state, 0);
      }
    }
  }

  private void addArcs(int state, int node) {
    offsets.push(targets.size());
    for (int step = 0, end = system.stepCount(state); step < end; step++) {
      for (Move move : movesOf(node, system.label(state, step))) {
        int newVertex = stateOfVertex.size();
        int target = vertexOf(system.target(state, step), move.node);
        if (move.onAcceptingCycle || target == newVertex) {
          targets.push(target);
          colours.push(move.colour);
        }
      }
    }
  }

  /** Adds the vertex if it is new. */
  private int vertexOf(int state, int node) {
    int page = state / PAGE;
    if (page >= pageStarts[node].length) {
      pageStarts[node] = Arrays.copyOf(pageStarts[node], 2 * page + 1);
    }
    if (pageStarts[node][page] == 0) {
      pageStarts[node][page] = vertexPages.size();
      vertexPages.addElements(vertexPages.size(), new int[PAGE]);
    }
    int slot = pageStarts[node][page] + state % PAGE;
    if (vertexPages.getInt(slot) == 0) {
      stateOfVertex.push(state);
      nodeOfVertex.push(node);
      vertexPages.set(slot, stateOfVertex.size());
    }
    return vertexPages.getInt(slot) - 1;
  }

  private Move[] movesOf(int node, int label) {
    if (label >= moves[node].length) {
      moves[node] = Arrays.copyOf(moves[node], 2 * label + 1);
    }
    if (moves[node][label] == null) {
      moves[node][label] = findMoves(node, label);
    }
    return moves[node][label];
  }

  private Move[] findMoves(int node, int label) {
    List<Move> found = new ArrayList<>();
    for (Transition transition : tableau.transitionsOf(node)) {
      if (system.allows(label, transition.guard())) {
        boolean onCycle = tableau.isOnAcceptingCycle(node, transition);
        int colour = colourOf(onCycle ? marksOf(label, transition) : IntList.of());
        found.add(new Move(transition.guard(), transition.target(), colour, onCycle));
      }
    }
    return found.toArray(new Move[0]);
  }

  private IntList marksOf(int label, Transition transition) {
    IntList marks = new IntArrayList(system.marks(label));
    for (Map.Entry<Ltl, Integer> test : markOfTest.entrySet()) {
      if (system.allows(label, test.getKey())) {
        marks.add(test.getValue().intValue());
      }
    }
    for (int promise : transition.postponed()) {
      marks.add(RunSearch.markOfPromise(promise));
    }
    return marks;
  }

  private int colourOf(IntList marks) {
    Integer colour = colourOfMarks.putIfAbsent(marks, marksOfColour.size());
    if (colour != null) {
      return colour;
    }
    marksOfColour.add(marks.toIntArray());
    return marksOfColour.size() - 1;
  }

  /** Looks for an accepted run among the vertices expanded so far. */
  Optional<Run<Position>> findRun(ConditionTree condition) {
    int[] firstArcs = Arrays.copyOf(offsets.toArray(workers), stateOfVertex.size() + 1);
    Arrays.fill(firstArcs, offsets.size(), firstArcs.length, targets.size());
    ColouredGraph graph =
        new ColouredGraph(
            Digraph.of(firstArcs, targets.toArray(workers)),
            colours.toArray(workers),
            marksOfColour.toArray(new int[0][]));
    ArcLasso lasso =
        new LassoSearch(graph, new Condition(condition), workers)
            .fromBreadthFirstNumbered(initialVertices);
    if (lasso == null) {
      return Optional.empty();
    }
    List<Position> positions = new ArrayList<>();
    for (int[] arcs : new int[][] {lasso.prefix(), lasso.cycle()}) {
      for (int arc : arcs) {
        positions.add(positionOf(graph.source(arc), arc));
      }
    }
    return Optional.of(new Run<>(positions, lasso.prefix().length));
  }

  /** Finds again the step and the transition of an arc, which saves storing them for all arcs. */
  private Position positionOf(int vertex, int arc) {
    int state = stateOfVertex.get(vertex);
    int target = targets.get(arc);
    for (int step = 0; ; step++) {
      if (system.target(state, step) == stateOfVertex.get(target)) {
        for (Move move : movesOf(nodeOfVertex.get(vertex), system.label(state, step))) {
          if (move.node == nodeOfVertex.get(target) && move.colour == colours.get(arc)) {
            return new Position(state, step, move.guard);
          }
        }
      }
    }
  }
}
