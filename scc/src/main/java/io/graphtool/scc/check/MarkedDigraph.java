package io.graphtool.scc.check;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.check.Lasso.Step;
import io.graphtool.scc.internal.emptiness.ArcLasso;
import io.graphtool.scc.internal.emptiness.ColouredGraph;
import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.emptiness.LassoSearch;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An explicit automaton: a digraph with initial vertices, and marks on its vertices, its arcs or
 * both. Immutable and thread-safe. It copies neither the graph nor the marks, so making one takes
 * time only for the initial vertices.
 */
public final class MarkedDigraph {
  private static final int[] NO_MARKS = {};

  private final Digraph digraph;
  private final int[] initialVertices;
  private final @Nullable Marks vertexMarks;
  private final @Nullable Marks arcMarks;

  private MarkedDigraph(
      Digraph digraph, int[] initial, @Nullable Marks vertexMarks, @Nullable Marks arcMarks) {
    this.digraph = digraph;
    this.initialVertices = initial;
    this.vertexMarks = vertexMarks;
    this.arcMarks = arcMarks;
  }

  /**
   * Returns a graph with no marks yet.
   *
   * @throws IllegalArgumentException if an initial vertex is not in the graph, or the graph has
   *     2<sup>31</sup> arcs or more
   */
  public static MarkedDigraph of(Digraph digraph, int... initialVertices) {
    if (digraph.arcCount() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("too many arcs to mark: " + digraph.arcCount());
    }
    for (int vertex : initialVertices) {
      if (vertex < 0 || vertex >= digraph.vertexCount()) {
        throw new IllegalArgumentException("the initial vertex " + vertex + " is not in the graph");
      }
    }
    return new MarkedDigraph(digraph, initialVertices.clone(), null, null);
  }

  /**
   * Sets the marks of the vertices, which stand on the arcs that leave them.
   *
   * @throws IllegalArgumentException unless there is a set for each vertex
   */
  public MarkedDigraph withVertexMarks(Marks marks) {
    checkCount(marks, digraph.vertexCount(), "vertices");
    return new MarkedDigraph(digraph, initialVertices, marks, arcMarks);
  }

  /**
   * Sets the marks of the arcs, by position.
   *
   * @throws IllegalArgumentException unless there is a set for each arc
   */
  public MarkedDigraph withArcMarks(Marks marks) {
    checkCount(marks, digraph.arcCount(), "arcs");
    return new MarkedDigraph(digraph, initialVertices, vertexMarks, marks);
  }

  /** Returns the graph. */
  public Digraph digraph() {
    return digraph;
  }

  /** Returns a copy of the initial vertices. */
  public int[] initialVertices() {
    return initialVertices.clone();
  }

  /** As {@link #findLasso(Acceptance, Execution)}, on all cores. */
  public Optional<Lasso<Integer>> findLasso(Acceptance acceptance) {
    return findLasso(acceptance, Execution.allCores());
  }

  /**
   * Returns a short accepted run, or nothing if the automaton's language is empty. The lasso
   * depends on the input alone.
   *
   * <p>Without {@code Fin} it takes one decomposition into strong components, and one search for
   * each mark that the cycle needs. Rabin, Streett and parity conditions take at most one more
   * linear pass for each {@code Fin}. Others may take time exponential in the number of {@code
   * Fin}s. It needs about 50 bytes a vertex and 4 an arc, or 8 if vertices have marks.
   */
  public Optional<Lasso<Integer>> findLasso(Acceptance acceptance, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return findLasso(acceptance.compile(), Integer::valueOf, workers);
    }
  }

  <S> Optional<Lasso<S>> findLasso(Condition condition, IntFunction<S> states, Workers workers) {
    ColouredGraph graph = coloured();
    ArcLasso arcs = new LassoSearch(graph, condition, workers).from(initialVertices);
    if (arcs == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Lasso<>(steps(arcs.prefix(), graph, states), steps(arcs.cycle(), graph, states)));
  }

  /**
   * Replays a lasso: it must start in an initial vertex, follow arcs, and have an accepted cycle.
   *
   * @throws IllegalStateException with the reason, if it does not
   */
  public void verify(Lasso<Integer> lasso, Acceptance acceptance) {
    new Replay<Integer>() {
      @Override
      boolean isInitial(Integer vertex) {
        return Arrays.stream(initialVertices).anyMatch(vertex::equals);
      }

      @Override
      int[] take(Step<Integer> step, Integer target) {
        int arc = (int) digraph.firstArc(step.state()) + step.transition();
        if (step.transition() < 0
            || step.transition() >= digraph.outDegree(step.state())
            || digraph.target(arc) != target) {
          throw noSuchStep(step, target);
        }
        return Arrays.stream(marksOf(step.state(), arc)).distinct().toArray();
      }
    }.verify(lasso, acceptance);
  }

  private <S> List<Step<S>> steps(int[] arcs, ColouredGraph graph, IntFunction<S> states) {
    List<Step<S>> steps = new ArrayList<>(arcs.length);
    for (int arc : arcs) {
      int source = graph.source(arc);
      steps.add(new Step<>(states.apply(source), (int) (arc - digraph.firstArc(source))));
    }
    return steps;
  }

  /** Moves the marks of the vertices to their arcs. */
  ColouredGraph coloured() {
    if (vertexMarks == null) {
      return arcMarks == null
          ? new ColouredGraph(digraph, null, new int[][] {NO_MARKS})
          : new ColouredGraph(digraph, arcMarks.setOfItem, arcMarks.sets);
    }
    int[] colours = new int[(int) digraph.arcCount()];
    Long2IntOpenHashMap colourOfPair = new Long2IntOpenHashMap();
    List<int[]> marksOfColour = new ArrayList<>();
    for (int vertex = 0, arc = 0; vertex < digraph.vertexCount(); vertex++) {
      for (; arc < digraph.firstArc(vertex + 1); arc++) {
        int arcSet = arcMarks == null ? 0 : arcMarks.setOfItem[arc];
        long pair = (long) vertexMarks.setOfItem[vertex] << 32 | arcSet;
        colours[arc] = colourOfPair.getOrDefault(pair, marksOfColour.size());
        if (colours[arc] == marksOfColour.size()) {
          colourOfPair.put(pair, colours[arc]);
          marksOfColour.add(marksOf(vertex, arc));
        }
      }
    }
    return new ColouredGraph(digraph, colours, marksOfColour.toArray(new int[0][]));
  }

  private int[] marksOf(int source, int arc) {
    int[] ofSource = vertexMarks == null ? NO_MARKS : vertexMarks.of(source);
    int[] ofArc = arcMarks == null ? NO_MARKS : arcMarks.of(arc);
    int[] both = Arrays.copyOf(ofSource, ofSource.length + ofArc.length);
    System.arraycopy(ofArc, 0, both, ofSource.length, ofArc.length);
    return both;
  }

  private static void checkCount(Marks marks, long count, String items) {
    if (marks.setOfItem.length != count) {
      throw new IllegalArgumentException(
          marks.setOfItem.length + " sets of marks for " + count + " " + items);
    }
  }
}
