package io.graphtool.io;

import io.graphtool.io.internal.collect.SideData;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a file turned out to hold, whether or not its edges were kept. Methods take constant time.
 * Immutable and thread-safe.
 */
public final class FileContents {
  private final GraphFormat format;
  private final VertexNames names;
  private final long edgeCount;
  private final boolean directed;
  private final List<Diagnostic> warnings;
  private final Map<String, String> layout;
  private final SideData data;
  private final @Nullable NamedGraph graph;

  FileContents(
      GraphFormat format,
      VertexNames names,
      long edgeCount,
      boolean directed,
      List<Diagnostic> warnings,
      Map<String, String> layout,
      SideData data,
      @Nullable NamedGraph graph) {
    this.layout = layout;
    this.data = data;
    this.format = format;
    this.names = names;
    this.edgeCount = edgeCount;
    this.directed = directed;
    this.warnings = List.copyOf(warnings);
    this.graph = graph;
  }

  /** Returns the format that the file was read as. */
  public GraphFormat format() {
    return format;
  }

  /**
   * Returns how the file was read, in words for people: its separator, its header, the columns of
   * the ends and weights, what a matrix's zeros mean. The entries depend on the format, and later
   * releases may change them.
   */
  public Map<String, String> layout() {
    return layout;
  }

  /** Returns the number of vertices, isolated ones included. */
  public int vertexCount() {
    return names.vertexCount();
  }

  /** Returns the number of edges as the file lists them. */
  public long edgeCount() {
    return edgeCount;
  }

  /** Returns the names of the vertices. */
  public VertexNames names() {
    return names;
  }

  /** Returns whether any edge is directed; without edges, what the file says. */
  public boolean isDirected() {
    return directed;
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
   * Returns the kept columns of some edges, also of streamed ones.
   *
   * @param rowCount the number of edges wanted
   * @param positionOfRow the position in the file of each; it is asked when a cell is
   * @see ReadOptions#withKeptColumns
   */
  public DataTable edgeData(int rowCount, IntToLongFunction positionOfRow) {
    long end = edgeCount; // The table must not keep the graph alive through this object.
    return new DataTable(
        rowCount, data.edgeData(row -> Objects.checkIndex(positionOfRow.applyAsLong(row), end)));
  }

  /** Returns the kept columns, with a row for each vertex. */
  public DataTable vertexData() {
    return new DataTable(vertexCount(), data.vertexData());
  }

  /** Returns the graph, or nothing if its edges went to a sink. */
  public Optional<NamedGraph> graph() {
    return Optional.ofNullable(graph);
  }
}
