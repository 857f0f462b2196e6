package io.graphtool.io;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.EdgeList;
import io.graphtool.io.internal.write.AtomicFile;
import io.graphtool.io.internal.write.FormatWriter;
import io.graphtool.io.internal.write.TextOutput;
import io.graphtool.io.internal.write.VertexLabels;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph, or a number for each of its vertices, in time linear in the output. {@link
 * GraphFiles} reads every graph back with the same names, weights and directions, but for what
 * {@link OutputFormat} notes. Immutable and thread-safe.
 */
public final class GraphWriter {
  private final NamedGraph graph;
  private final @Nullable VertexLabels labels;

  private GraphWriter(NamedGraph graph, @Nullable VertexLabels labels) {
    this.graph = graph;
    this.labels = labels;
  }

  /** Returns a writer of this graph. */
  public static GraphWriter of(NamedGraph graph) {
    return new GraphWriter(requireNonNull(graph), null);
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
   * Adds a number to each vertex, such as its component. CSV and TSV then list the vertices in
   * place of the edges; the other formats hold both.
   *
   * @param title the name of the column or attribute, in ASCII letters
   * @throws IllegalArgumentException if the title is not so, or is {@code id} or {@code weight}
   */
  public GraphWriter withLabels(String title, IntUnaryOperator labelOfVertex) {
    return new GraphWriter(
        graph, new VertexLabels(title, requireNonNull(labelOfVertex, "labelOfVertex")));
  }

  /**
   * Writes the format that the extension names. The file is replaced whole or not at all, and keeps
   * its permissions; a symbolic link is followed.
   *
   * @throws IllegalArgumentException if the extension names no {@link OutputFormat}
   */
  public void write(Path file) throws IOException {
    Optional<OutputFormat> format = OutputFormat.of(file);
    if (format.isEmpty()) {
      throw new IllegalArgumentException(
          file
              + " must end in one of "
              + Arrays.stream(OutputFormat.values()).map(OutputFormat::extension).toList());
    }
    AtomicFile.write(file, out -> write(out, format.get()));
  }

  /** Writes UTF-8 to a stream, and leaves it open. */
  public void write(OutputStream out, OutputFormat format) throws IOException {
    TextOutput text = new TextOutput(out);
    FormatWriter.of(format, graph, labels, text).write();
    text.flush();
  }

  /**
   * Returns how many vertices {@code format} leaves out: in a table of edges, the isolated ones.
   */
  public int omittedVertexCount(OutputFormat format) {
    if (labels != null || (format != OutputFormat.CSV && format != OutputFormat.TSV)) {
      return 0;
    }
    BitSet listed = new BitSet(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      listed.set(graph.edges().source(edge));
      listed.set(graph.edges().target(edge));
    }
    return graph.vertexCount() - listed.cardinality();
  }
}
