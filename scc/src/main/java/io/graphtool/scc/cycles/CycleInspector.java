package io.graphtool.scc.cycles;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.jgrapht.GraphSnapshot;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/**
 * {@link Cycles} for a JGraphT graph, in its own vertices and edges. If the graph is weighted, each
 * weight is the cost of cutting the edge; otherwise as few pairs of ends are cut as can be.
 *
 * <p>The constructor takes a snapshot and does the work. Thread-safe; its results are unmodifiable.
 */
public final class CycleInspector<V, E> {
  private final GraphSnapshot<V, E> snapshot;
  private final Cycles cycles;

  /** A {@link Tangle} in the graph's own vertices and edges. */
  public final class CyclicComponent {
    private final Tangle tangle;

    private CyclicComponent(Tangle tangle) {
      this.tangle = tangle;
    }

    /** Returns the vertices, in the order of {@code vertexSet()}. */
    public Set<V> members() {
      return setOf(tangle.members(), snapshot::vertex);
    }

    /** See {@link Tangle#cycle}. */
    public List<V> cycle() {
      return vertices(tangle.cycle());
    }

    /** See {@link Tangle#isCycleShortest}. */
    public boolean isCycleShortest() {
      return tangle.isCycleShortest();
    }

    /** Returns edges without which this component has no cycle. */
    public Set<E> cutEdges() {
      return setOf(tangle.cutEdges(), snapshot::edge);
    }

    /** See {@link Tangle#isCutOptimal}. */
    public boolean isCutOptimal() {
      return tangle.isCutOptimal();
    }

    /** See {@link Tangle#isCutMinimal}. */
    public boolean isCutMinimal() {
      return tangle.isCutMinimal();
    }
  }

  /**
   * Inspects {@code graph} on all cores.
   *
   * @throws IllegalArgumentException if the graph is not directed, or a weight is negative or NaN
   */
  public CycleInspector(Graph<V, E> graph) {
    this(graph, Execution.allCores());
  }

  /**
   * Inspects {@code graph}.
   *
   * @throws IllegalArgumentException if the graph is not directed, or a weight is negative or NaN
   */
  public CycleInspector(Graph<V, E> graph, Execution execution) {
    if (GraphTests.requireDirected(graph).getType().isWeighted()) {
      snapshot = GraphSnapshot.withWeights(graph, execution);
      cycles = Cycles.weighted(snapshot.edgeList(), execution);
    } else {
      snapshot = GraphSnapshot.withoutWeights(graph, execution);
      cycles = Cycles.of(snapshot.edgeList(), execution);
    }
  }

  /** Returns the components that have a cycle, largest first. */
  public List<CyclicComponent> cyclicComponents() {
    return cycles.tangles().stream().map(CyclicComponent::new).toList();
  }

  /**
   * Finds a shortest cycle through a vertex, in linear time.
   *
   * @return its vertices in order from this one, which is not repeated; none if it is on no cycle
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public List<V> shortestCycleThrough(V vertex) {
    int index = snapshot.indexOf(vertex);
    if (index == GraphSnapshot.ABSENT) {
      throw new IllegalArgumentException("no such vertex in graph: " + vertex);
    }
    return vertices(cycles.shortestCycleThrough(index));
  }

  /** Returns the levels of {@link BuildOrder#sourcesFirst}, each a list of strong components. */
  public List<List<Set<V>>> levelsSourcesFirst() {
    return levels(BuildOrder.sourcesFirst(cycles.components()));
  }

  /** Returns the levels of {@link BuildOrder#targetsFirst}, each a list of strong components. */
  public List<List<Set<V>>> levelsTargetsFirst() {
    return levels(BuildOrder.targetsFirst(cycles.components()));
  }

  private List<List<Set<V>>> levels(BuildOrder order) {
    IntFunction<Set<V>> members =
        component -> setOf(cycles.components().members(component), snapshot::vertex);
    return IntStream.range(0, order.levelCount())
        .mapToObj(level -> Arrays.stream(order.componentsAt(level)).mapToObj(members).toList())
        .toList();
  }

  private List<V> vertices(int[] indices) {
    return Arrays.stream(indices).mapToObj(snapshot::vertex).toList();
  }

  private static <T> Set<T> setOf(int[] indices, IntFunction<T> element) {
    Set<T> set = new LinkedHashSet<>();
    for (int index : indices) {
      set.add(element.apply(index));
    }
    return Collections.unmodifiableSet(set);
  }
}
