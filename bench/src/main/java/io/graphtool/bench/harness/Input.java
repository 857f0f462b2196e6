package io.graphtool.bench.harness;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.generate.ArcSink;
import io.graphtool.core.internal.generate.GeneratedGraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.io.GraphFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph to measure on: one of a family, or a user's file.
 *
 * @param name the file's path, or the family and the size
 * @param family null for a user's file. It is a name, as an earlier commit's JVM may lack the
 *     constant
 */
public record Input(String name, @Nullable String family, int size) implements Serializable {
  /** Returns a family's graph at the size that the targets are for. */
  public static Input of(GraphFamily family) {
    return of(family, sizes(family).full);
  }

  public static Input of(GraphFamily family, int size) {
    return new Input(family + "-" + size, family.name(), size);
  }

  /** Returns a family's graph of about a million edges. */
  public static Input small(GraphFamily family) {
    return of(family, sizes(family).small);
  }

  public static Input ofFile(Path file) {
    return new Input(file.toString(), null, 0);
  }

  private record Sizes(int full, int small) {}

  private static Sizes sizes(GraphFamily family) {
    return switch (family) {
      case ROAD -> new Sizes(2000, 850);
      case RANDOM, TIES -> new Sizes(1_000_000, 62_500);
      case RMAT, RMAT_SCC -> new Sizes(20, 16);
      case DENSE -> new Sizes(4000, 1415);
      case MESH -> new Sizes(1225, 580);
      case NEIGHBOURS -> new Sizes(1_000_000, 125_000);
      case IMAGE -> new Sizes(2048, 820);
      case TORUS -> new Sizes(2000, 710);
      case CHAIN -> new Sizes(1_000_000, 200_000);
      case PRODUCT -> new Sizes(25, 6);
      case PHILOSOPHERS -> new Sizes(14, 11);
      case COMMIT -> new Sizes(8, 7);
      case RETRY -> new Sizes(6, 3);
      case UPGRADE -> new Sizes(8, 6);
      case SERVICE -> new Sizes(9, 7);
    };
  }

  /** Whether this is the full-size graph of one of these families. */
  public boolean is(GraphFamily... families) {
    return Stream.of(families).map(Input::of).anyMatch(this::equals);
  }

  /** Returns how many arcs of the file make an edge: a road lists each street both ways. */
  public int arcsPerEdge() {
    return GraphFamily.ROAD.name().equals(family) ? 2 : 1;
  }

  /** Returns the file. That of a family is written to the cache on first use. */
  public Path file() throws IOException {
    if (family == null) {
      return Path.of(name);
    }
    Path file = Workspace.cached(name + ".gr");
    if (!Files.exists(file)) {
      GeneratedGraph graph = GraphFamily.valueOf(family).generate(size, 1);
      writeDimacs(file, graph.vertexCount(), graph.arcCount(), graph::forEachArc);
    }
    return file;
  }

  /** Returns the arcs as the file lists them. */
  public EdgeList arcs() throws IOException {
    return GraphFiles.read(file()).edges();
  }

  /** Returns each edge once. */
  public EdgeList edges() throws IOException {
    EdgeList arcs = arcs();
    int step = arcsPerEdge();
    return step == 1
        ? arcs
        : arcs.select(IntStream.range(0, arcs.edgeCount() / step).map(i -> i * step).toArray());
  }

  /** Returns the graph as our peers in C++ and Python read it, if its weights are positive ints. */
  public Optional<Path> dimacs() throws IOException {
    if (family != null) {
      return Optional.of(file());
    }
    EdgeList arcs = arcs();
    int[] weights = new int[arcs.edgeCount()];
    for (int arc = 0; arc < weights.length; arc++) {
      double weight = arcs.weights().getDouble(arc);
      weights[arc] = (int) weight;
      if (weights[arc] != weight || weight <= 0) {
        System.err.println("A peer is skipped on " + name + ": it needs positive int weights");
        return Optional.empty();
      }
    }
    Path copy = Workspace.cached("copy-for-peers.gr");
    writeDimacs(
        copy,
        arcs.vertexCount(),
        weights.length,
        sink ->
            IntStream.range(0, weights.length)
                .forEach(arc -> sink.arc(arcs.source(arc), arcs.target(arc), weights[arc])));
    return Optional.of(copy);
  }

  private void writeDimacs(Path file, int vertexCount, long arcCount, Consumer<ArcSink> arcs)
      throws IOException {
    Path partial = Workspace.cached(file.getFileName() + ".partial");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(partial))) {
      out.print("c a benchmark graph\np sp " + vertexCount + " " + arcCount + "\n");
      arcs.accept(
          (source, target, weight) ->
              out.print("a " + (source + 1) + " " + (target + 1) + " " + weight + "\n"));
      if (out.checkError()) {
        throw new IOException("cannot write " + partial);
      }
    }
    Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public String toString() {
    return family == null ? String.valueOf(Path.of(name).getFileName()) : name;
  }
}
