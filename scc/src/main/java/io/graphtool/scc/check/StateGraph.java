package io.graphtool.scc.check;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.states.Exploration;
import io.graphtool.scc.internal.states.NumberedSpace;
import io.graphtool.scc.internal.states.StateTable;
import java.util.Optional;

/**
 * The reachable part of a model as an explicit graph, to hand to {@link
 * io.graphtool.scc.StrongComponents} or to check against several conditions. Vertices are numbered
 * breadth-first and arcs are in the model's order, whatever the threads did.
 *
 * <p>Besides the state table it takes 12 to 16 bytes a state and 4 a transition, or 8 with marks.
 * Immutable and thread-safe.
 *
 * @param <S> the type of a state
 */
public final class StateGraph<S> {
  private final NumberedSpace<S> space;
  private final MarkedDigraph graph;
  private final int[] numberOfVertex;
  private final int[] vertexOfNumber;

  StateGraph(NumberedSpace<S> space, Exploration exploration) {
    this.space = space;
    graph = exploration.graph();
    numberOfVertex = exploration.numbers();
    vertexOfNumber = exploration.verticesPlusOne();
  }

  /** Returns the number of states, which is the number of vertices. */
  public int stateCount() {
    return numberOfVertex.length;
  }

  /** Returns the graph of the transitions. */
  public Digraph digraph() {
    return graph.digraph();
  }

  /**
   * Returns a vertex's state.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public S stateOf(int vertex) {
    return space.state(numberOfVertex[vertex]);
  }

  /** Returns a state's vertex, or -1 if the state is not reachable. */
  public int vertexOf(S state) {
    int number = space.find(state);
    return number == StateTable.ABSENT ? -1 : vertexOfNumber[number] - 1;
  }

  /** As {@link #findLasso(Acceptance, Execution)}, on all cores. */
  public Optional<Lasso<S>> findLasso(Acceptance acceptance) {
    return findLasso(acceptance, Execution.allCores());
  }

  /**
   * As {@link MarkedDigraph#findLasso(Acceptance, Execution)}, with states for vertices.
   *
   * @throws IllegalArgumentException if the condition names a mark above 63
   */
  public Optional<Lasso<S>> findLasso(Acceptance acceptance, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return findLasso(acceptance.compileForBits(), workers);
    }
  }

  Optional<Lasso<S>> findLasso(Condition condition, Workers workers) {
    return graph.findLasso(condition, this::stateOf, workers);
  }
}
