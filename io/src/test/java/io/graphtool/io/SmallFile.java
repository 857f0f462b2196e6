package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.Weights;
import io.graphtool.io.internal.collect.Settings;
import io.graphtool.io.internal.read.tables.PairsReader;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A small file, and how to read it. In its text, a bar with a blank on each side ends a line. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SmallFile(String name, byte[] bytes, ReadOptions options) {
  static SmallFile of(String name, String lines) {
    return of(name, (lines.replace(" | ", "\n") + "\n").getBytes(UTF_8));
  }

  static SmallFile of(String name, byte[] bytes) {
    return new SmallFile(name, bytes, ReadOptions.defaults());
  }

  SmallFile with(ReadOptions changed) {
    return new SmallFile(name, bytes, changed);
  }

  SmallFile with(byte[] changed) {
    return new SmallFile(name, changed, options);
  }

  String text() {
    return new String(bytes, UTF_8);
  }

  GraphInput input() {
    return GraphInput.of(new ByteArrayInputStream(bytes), name);
  }

  NamedGraph read() throws IOException {
    return GraphFiles.read(input(), options);
  }

  EdgeList readPairs(VertexNames names) throws IOException {
    try (Source source = input().open()) {
      return PairsReader.read(source, names);
    } catch (BadInput bad) {
      throw bad.in(name);
    }
  }

  /** Returns the graph as {@link #describe} does, or the message of the refusal. */
  String outcome() throws IOException {
    return outcome(options.settings().blockBytes, 1);
  }

  String outcome(int blockBytes, int threads) throws IOException {
    return outcome(copyWithBlocks(options, blockBytes), threads);
  }

  private String outcome(ReadOptions chosen, int threads) throws IOException {
    try {
      return describe(GraphFiles.read(input(), chosen, Execution.threads(threads)));
    } catch (GraphFormatException e) {
      return e.getMessage();
    }
  }

  static ReadOptions copyWithBlocks(ReadOptions options, int blockBytes) {
    Settings settings = options.settings().copy();
    settings.blockBytes = blockBytes;
    return new ReadOptions(settings);
  }

  /** Spells a graph as {@code 3: a>b=2 b-c}: its vertex count, then arcs and edges with weights. */
  static String describe(NamedGraph graph) {
    StringBuilder text = new StringBuilder().append(graph.vertexCount()).append(':');
    EdgeList edges = graph.edges();
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      text.append(' ').append(graph.names().nameOf(edges.source(edge)));
      text.append(graph.isDirected(edge) ? '>' : '-');
      text.append(graph.names().nameOf(edges.target(edge)));
      String weight = weight(edges.weights(), edge);
      text.append(weight.equals("1") ? "" : "=" + weight);
    }
    return text.toString();
  }

  static String weight(Weights weights, int edge) {
    return weights.isIntegral()
        ? Long.toString(weights.getLong(edge))
        : Double.toString(weights.getDouble(edge));
  }

  @Override
  public String toString() {
    return name;
  }
}
