package io.graphtool.io;

import io.graphtool.core.EdgeList;
import io.graphtool.io.internal.collect.EdgeLists;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * A graph as a file holds it: edges in file order, each directed or not, and the names of the
 * vertices. Methods take constant time unless they say otherwise. Immutable and thread-safe.
 */
public final class NamedGraph {
  private final EdgeList edges;
  private final VertexNames names;
  private final BitSet undirected;
  private final boolean directed;
  private final List<Diagnostic> warnings;
  private final DataTable edgeData;
  private final DataTable vertexData;
  private final List<String> droppedColumns;

  NamedGraph(
      EdgeList edges,
      VertexNames names,
      BitSet undirected,
      boolean directed,
      List<Diagnostic> warnings) {
    this(
        edges,
        names,
        undirected,
        directed,
        warnings,
        DataTable.ofRows(edges.edgeCount()),
        DataTable.ofRows(edges.vertexCount()),
        List.of());
  }

  private NamedGraph(
      EdgeList edges,
      VertexNames names,
      BitSet undirected,
      boolean directed,
      List<Diagnostic> warnings,
      DataTable edgeData,
      DataTable vertexData,
      List<String> droppedColumns) {
    if (edges.vertexCount() != names.vertexCount()) {
      throw new IllegalArgumentException(
          edges.vertexCount() + " vertices, but " + names.vertexCount() + " names");
    }
    this.edges = edges;
    this.names = names;
    this.undirected = undirected;
    this.directed = directed;
    this.warnings = List.copyOf(warnings);
    this.edgeData = edgeData;
    this.vertexData = vertexData;
    this.droppedColumns = droppedColumns;
  }

  /**
   * Returns this graph with other data in the place of its own.
   *
   * @throws IllegalArgumentException unless the tables have a row for each edge and each vertex
   */
  public NamedGraph withData(DataTable ofEdges, DataTable ofVertices) {
    ofEdges.requireRows(edgeCount());
    ofVertices.requireRows(vertexCount());
    return withData(ofEdges, ofVertices, droppedColumns);
  }

  NamedGraph withData(DataTable ofEdges, DataTable ofVertices, List<String> dropped) {
    return new NamedGraph(
        edges, names, undirected, directed, warnings, ofEdges, ofVertices, dropped);
  }

  /**
   * Returns a graph whose edges are all directed.
   *
   * @throws IllegalArgumentException if the numbers of vertices differ
   */
  public static NamedGraph directed(EdgeList edges, VertexNames names) {
    return new NamedGraph(edges, names, new BitSet(), true, List.of());
  }

  /**
   * Returns a graph whose edges all go both ways, at one bit an edge.
   *
   * @throws IllegalArgumentException if the numbers of vertices differ
   */
  public static NamedGraph undirected(EdgeList edges, VertexNames names) {
    BitSet all = new BitSet();
    all.set(0, edges.edgeCount());
    return new NamedGraph(edges, names, all, false, List.of());
  }

  /**
   * Returns a graph in which {@code isDirected} tells of each position whether its edge is
   * directed. It is asked once for each, during this call. A graph without edges counts as
   * directed.
   *
   * @throws IllegalArgumentException if the numbers of vertices differ
   */
  public static NamedGraph mixed(EdgeList edges, VertexNames names, IntPredicate isDirected) {
    BitSet undirected = new BitSet();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      undirected.set(edge, !isDirected.test(edge));
    }
    boolean anyDirected = undirected.isEmpty() || undirected.cardinality() < edges.edgeCount();
    return new NamedGraph(edges, names, undirected, anyDirected, List.of());
  }

  /** Returns the number of vertices, isolated ones included. */
  public int vertexCount() {
    return edges.vertexCount();
  }

  /** Returns the number of edges as the file lists them. */
  public int edgeCount() {
    return edges.edgeCount();
  }

  /** Returns one edge for each record of the file, for algorithms that ignore direction. */
  public EdgeList edges() {
    return edges;
  }

  /**
   * Returns the graph for algorithms that heed direction: the edges, followed by the reverse of
   * each undirected one but loops. If there is any such, each call makes a copy in linear time.
   *
   * @throws ArithmeticException if that gives 2^31 arcs or more
   */
  public EdgeList arcs() {
    return undirected.isEmpty() ? edges : EdgeLists.withReverses(edges, undirected);
  }

  /** Returns the names of the vertices. */
  public VertexNames names() {
    return names;
  }

  /** Returns whether any edge is directed; without edges, what the file says. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns false if the edge at this position goes both ways. */
  public boolean isDirected(int edge) {
    return !undirected.get(Objects.checkIndex(edge, edgeCount()));
  }

  /** Returns whether there are both directed and undirected edges. */
  public boolean isMixed() {
    return directed && !undirected.isEmpty();
  }

  /** Returns what the user should know about how the file was read, one message each. */
  public List<String> warnings() {
    return Diagnostic.messagesOf(warnings);
  }

  /** Returns the {@link #warnings} with the read options that they point to. */
  public List<Diagnostic> diagnostics() {
    return warnings;
  }

  /**
   * Returns the kept columns, with a row for each edge. See {@link ReadOptions#withKeptColumns}.
   */
  public DataTable edgeData() {
    return edgeData;
  }

  /** Returns the kept columns, with a row for each vertex. */
  public DataTable vertexData() {
    return vertexData;
  }

  /** Returns the columns and attributes of the file that are neither in the graph nor kept. */
  public List<String> droppedColumns() {
    return droppedColumns;
  }

  /**
   * Returns all vertices with a copy of the edges at these positions, in the order given. Both keep
   * their data.
   */
  public NamedGraph subgraph(int[] positions) {
    EdgeList kept = edges.select(positions);
    NamedGraph bare;
    if (isMixed()) {
      bare = mixed(kept, names, edge -> isDirected(positions[edge]));
    } else {
      bare = directed ? directed(kept, names) : undirected(kept, names);
    }
    return bare.withData(edgeData.select(positions), vertexData, droppedColumns);
  }

  /**
   * Returns a new JGraphT pseudograph on the names, in linear time. It has the {@link #arcs} if
   * this graph is directed, and else is undirected. Weights become the nearest doubles.
   */
  public Graph<String, DefaultWeightedEdge> toJGraphT() {
    return JGraphTCopy.of(this);
  }
}
