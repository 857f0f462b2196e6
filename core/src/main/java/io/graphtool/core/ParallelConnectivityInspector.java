package io.graphtool.core;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.jgrapht.GraphSnapshot;
import io.graphtool.core.internal.jgrapht.VertexSets;
import io.graphtool.core.unionfind.GrowingUnionFind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.event.GraphEdgeChangeEvent;
import org.jgrapht.event.GraphListener;
import org.jgrapht.event.GraphVertexChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * The connected components of a JGraphT graph, weak ones if it is directed. It has the methods of
 * {@link org.jgrapht.alg.connectivity.ConnectivityInspector} and gives the same answers, but its
 * lists and sets are unmodifiable.
 *
 * <p>The first query takes a snapshot and finds all components, in almost linear time; later ones
 * take constant time. To follow changes, add the inspector to the graph as a listener. After an
 * addition {@link #pathExists} and {@link #isConnected} still take almost constant time. Any other
 * query after a change starts afresh.
 *
 * <p>Thread-safe by one lock, as long as the graph does not change during a query.
 */
public final class ParallelConnectivityInspector<V, E> implements GraphListener<V, E> {
  private final Graph<V, E> graph;
  private final Execution execution;
  private @Nullable Components<V> known;

  /** Inspects {@code graph} on all cores. */
  public ParallelConnectivityInspector(Graph<V, E> graph) {
    this(graph, Execution.allCores());
  }

  /** Inspects {@code graph} with the execution's threads and union-find. */
  public ParallelConnectivityInspector(Graph<V, E> graph, Execution execution) {
    this.graph = requireNonNull(graph);
    this.execution = requireNonNull(execution);
  }

  /** Returns whether there is exactly one component. The empty graph is not connected. */
  public synchronized boolean isConnected() {
    return components().count == 1;
  }

  /** Returns the components, in the order in which {@code vertexSet()} first meets them. */
  public synchronized List<Set<V>> connectedSets() {
    return unamended().sets;
  }

  /**
   * Returns the component of a vertex.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public synchronized Set<V> connectedSetOf(V vertex) {
    Components<V> components = unamended();
    return components.sets.get(components.require(vertex));
  }

  /**
   * Returns whether a path joins two vertices, whatever the directions of its edges. A target that
   * is no vertex gives false.
   *
   * @throws IllegalArgumentException if the source is no vertex
   */
  public synchronized boolean pathExists(V source, V target) {
    Components<V> components = components();
    return components.require(source) == components.find(target);
  }

  @Override
  public synchronized void vertexAdded(GraphVertexChangeEvent<V> event) {
    if (known != null) {
      known.addVertex(event.getVertex());
    }
  }

  @Override
  public synchronized void edgeAdded(GraphEdgeChangeEvent<V, E> event) {
    if (known != null) {
      known.addEdge(event.getEdgeSource(), event.getEdgeTarget());
    }
  }

  @Override
  public synchronized void vertexRemoved(GraphVertexChangeEvent<V> event) {
    known = null;
  }

  @Override
  public synchronized void edgeRemoved(GraphEdgeChangeEvent<V, E> event) {
    known = null;
  }

  private Components<V> components() {
    if (known == null) {
      known = new Components<>(GraphSnapshot.withoutWeights(graph, execution), execution);
    }
    return known;
  }

  private Components<V> unamended() {
    if (known != null && known.amended) {
      known = null;
    }
    return components();
  }

  /** The components of a snapshot, and a union-find over them for what was added since. */
  private static final class Components<V> {
    private final GraphSnapshot<V, ?> snapshot;
    private final Partition partition;
    private final GrowingUnionFind merged = new GrowingUnionFind();
    private final Map<V, Integer> added = new HashMap<>();
    final List<Set<V>> sets;
    int count;
    boolean amended;

    Components(GraphSnapshot<V, ?> snapshot, Execution execution) {
      this.snapshot = snapshot;
      partition = ConnectedComponents.of(snapshot.edgeList(), execution).partition();
      sets = VertexSets.of(snapshot, partition, IntUnaryOperator.identity());
      count = partition.partCount();
      merged.growTo(count);
    }

    int find(V vertex) {
      int index = snapshot.indexOf(vertex);
      int component =
          index == GraphSnapshot.ABSENT
              ? added.getOrDefault(vertex, GraphSnapshot.ABSENT)
              : partition.partOf(index);
      return component == GraphSnapshot.ABSENT ? component : merged.find(component);
    }

    int require(V vertex) {
      int component = find(vertex);
      if (component == GraphSnapshot.ABSENT) {
        throw new IllegalArgumentException("no such vertex in graph: " + vertex);
      }
      return component;
    }

    /** Another listener's query may have put the vertex into the snapshot already. */
    void addVertex(V vertex) {
      if (find(vertex) == GraphSnapshot.ABSENT) {
        added.put(vertex, merged.add());
        count++;
        amended = true;
      }
    }

    void addEdge(V source, V target) {
      addVertex(source);
      addVertex(target);
      if (merged.unite(find(source), find(target))) {
        count--;
        amended = true;
      }
    }
  }
}
