package io.graphtool.io;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.write.AtomicFile;
import io.graphtool.io.internal.write.Compressor;
import io.graphtool.io.internal.write.Contents;
import io.graphtool.io.internal.write.VertexLabels;
import io.graphtool.io.internal.write.Writing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph with the data of its edges and vertices, a number for each vertex, or a table, in
 * time linear in the output. {@link GraphFiles} reads every graph back with the same names, weights
 * and directions, but for what {@link OutputFormat} notes. Immutable and thread-safe.
 */
public final class GraphWriter {
  private record Manner(
      Execution execution, boolean guardsFormulas, @Nullable Consumer<Diagnostic> warnings) {}

  private static final Manner USUAL = new Manner(Execution.threads(1), true, null);

  /** Tens of microseconds of work. */
  private static final int GRAIN = 1 << 15;

  private final Contents contents;
  private final Manner manner;

  private GraphWriter(Contents contents, Manner manner) {
    this.contents = contents;
    this.manner = manner;
  }

  /** Returns a writer of this graph, with the data that it was read with. */
  public static GraphWriter of(NamedGraph graph) {
    List<DataColumn> vertexData = graph.vertexData().columns();
    return new GraphWriter(
        new Contents(graph, graph.edgeCount(), null, vertexData, graph.edgeData().columns()),
        USUAL);
  }

  /** Returns a writer of a directed graph whose vertices are named by their numbers, from 0. */
  public static GraphWriter of(EdgeList arcs) {
    return of(NamedGraph.directed(arcs, VertexNames.numbered(arcs.vertexCount(), 0)));
  }

  /** Returns a writer of vertices alone, to give {@link #withLabels labels} to. */
  public static GraphWriter of(VertexNames names) {
    return of(NamedGraph.directed(EdgeList.of(names.vertexCount(), new int[0], new int[0]), names));
  }

  /**
   * Returns a writer of a table that belongs to no graph. JSON has an object for each row. The
   * formats that hold only graphs throw {@link IllegalArgumentException}.
   */
  public static GraphWriter ofTable(DataTable table) {
    return new GraphWriter(
        new Contents(null, table.rowCount(), null, List.of(), table.columns()), USUAL);
  }

  /**
   * Adds a number to each vertex, such as its component. A table then lists the vertices in place
   * of the edges; the other formats hold both.
   *
   * @param title the name of the column or attribute, in ASCII letters
   * @throws IllegalArgumentException if the title is not so, or is {@code id} or {@code weight}
   */
  public GraphWriter withLabels(String title, IntUnaryOperator labelOfVertex) {
    VertexLabels labels = new VertexLabels(title, requireNonNull(labelOfVertex, "labelOfVertex"));
    return with(labels, contents.vertexData(), contents.edgeData());
  }

  /**
   * Adds columns to the vertices. A table of edges has each twice, as {@code source_NAME} and
   * {@code target_NAME}. A column whose name is taken gets a number after it.
   *
   * @param data a row for each vertex
   * @throws IllegalArgumentException if it has another number of rows
   */
  public GraphWriter withVertexData(DataTable data) {
    List<DataColumn> columns = append(contents.vertexData(), data, graph().vertexCount());
    return with(contents.labels(), columns, contents.edgeData());
  }

  /**
   * Adds columns to the edges. A column whose name is taken gets a number after it.
   *
   * @param data a row for each edge
   * @throws IllegalArgumentException if it has another number of rows
   */
  public GraphWriter withEdgeData(DataTable data) {
    List<DataColumn> columns = append(contents.edgeData(), data, graph().edgeCount());
    return with(contents.labels(), contents.vertexData(), columns);
  }

  /**
   * Writes on several threads, where otherwise the calling thread does all. The bytes are the same.
   * Labels and cells must then be thread-safe, and the threads take turns at the stream.
   */
  public GraphWriter withExecution(Execution execution) {
    return new GraphWriter(
        contents, new Manner(requireNonNull(execution), manner.guardsFormulas, manner.warnings));
  }

  /**
   * Writes texts such as {@code @acme/ui} into CSV and TSV as they are. Otherwise they get an
   * apostrophe in front, so that a spreadsheet does not run them as formulas.
   */
  public GraphWriter withoutFormulaGuard() {
    return new GraphWriter(contents, new Manner(manner.execution, false, manner.warnings));
  }

  /**
   * Tells a listener of guarded texts, and of columns that are renamed or left out.
   *
   * @param listener called on the writing thread, with messages that do not name the file
   */
  public GraphWriter withWarnings(Consumer<Diagnostic> listener) {
    return new GraphWriter(
        contents, new Manner(manner.execution, manner.guardsFormulas, requireNonNull(listener)));
  }

  /**
   * Writes the format that the extension names. A further {@code .gz}, {@code .bz2}, {@code .xz} or
   * {@code .zst} compresses it. The file is replaced whole or not at all, and keeps its permissions
   * and, if the system allows, its owner. A symbolic link is followed.
   *
   * @throws IllegalArgumentException if the extension names no {@link OutputFormat}
   */
  public void write(Path file) throws IOException {
    String name = file.toString();
    Optional<OutputFormat> format = OutputFormat.ofName(Compressor.unpackedName(name));
    if (format.isEmpty()) {
      throw new IllegalArgumentException(
          file
              + " must end in one of "
              + Arrays.stream(OutputFormat.values()).map(OutputFormat::extension).toList());
    }
    AtomicFile.write(file, Compressor.asNamed(name, out -> write(out, format.get())));
  }

  /** Writes UTF-8 to a stream, and leaves it open. */
  public void write(OutputStream out, OutputFormat format) throws IOException {
    Consumer<Diagnostic> listener = manner.warnings;
    try (Workers workers = Workers.of(manner.execution)) {
      new Writing(
              contents,
              manner.guardsFormulas,
              workers,
              (problem, advice) -> {
                if (listener != null) {
                  listener.accept(new Diagnostic("warning: " + problem, advice));
                }
              })
          .to(out, format);
    }
  }

  /**
   * Returns how many vertices {@code format} leaves out: in a table of edges, the isolated ones.
   */
  public int omittedVertexCount(OutputFormat format) {
    NamedGraph graph = contents.graph();
    if (graph == null || contents.labels() != null || !format.isTable()) {
      return 0;
    }
    // Plain stores need no synchronization: all write the same value, and none is read meanwhile.
    boolean[] listed = new boolean[graph.vertexCount()];
    EdgeList edges = graph.edges();
    try (Workers workers = Workers.of(manner.execution)) {
      workers.forEachRange(
          edges.edgeCount(),
          GRAIN,
          (worker, from, to) -> {
            for (int edge = from; edge < to; edge++) {
              listed[edges.source(edge)] = true;
              listed[edges.target(edge)] = true;
            }
          });
      int[] omitted =
          workers.offsetsOfRanges(
              listed.length,
              GRAIN,
              (from, to) -> {
                int count = 0;
                for (int vertex = from; vertex < to; vertex++) {
                  count += listed[vertex] ? 0 : 1;
                }
                return count;
              });
      return omitted[omitted.length - 1];
    }
  }

  private NamedGraph graph() {
    NamedGraph graph = contents.graph();
    if (graph == null) {
      throw new IllegalStateException("a table has neither vertices nor edges");
    }
    return graph;
  }

  private GraphWriter with(
      @Nullable VertexLabels labels, List<DataColumn> vertexData, List<DataColumn> edgeData) {
    return new GraphWriter(
        new Contents(graph(), contents.rowCount(), labels, vertexData, edgeData), manner);
  }

  private static List<DataColumn> append(List<DataColumn> columns, DataTable more, int rowCount) {
    more.requireRows(rowCount);
    List<DataColumn> all = new ArrayList<>(columns);
    all.addAll(more.columns());
    return List.copyOf(all);
  }
}
