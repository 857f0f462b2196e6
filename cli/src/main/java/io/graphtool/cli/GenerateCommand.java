package io.graphtool.cli;

import io.graphtool.core.internal.generate.GeneratedGraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.io.internal.write.TextOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a benchmark graph, as DIMACS shortest-path text.",
    footer = "  graphtool generate road 2000 > road.gr")
final class GenerateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description = {
        "One of these, with what SIZE means:",
        "road          side of a grid with 30%% of its streets gone",
        "random        vertices, with 16 edges each",
        "ties          the same, with weights from 1 to 4",
        "rmat          log2 of the vertices of a skewed graph",
        "dense         vertices of a complete graph",
        "rmat-scc      as rmat, with weights of 1",
        "torus         side of a directed torus",
        "chain         cycles in a path of short cycles",
        "product       loop length in a product of five graphs",
        "philosophers  dining philosophers",
        "mesh          side of a triangle mesh, numbered at random",
        "neighbours    clustered points, joined to their 8 nearest",
        "image         width of a picture whose pixels are joined",
        "commit        participants in a two-phase commit",
        "retry         chunks that each of five clients uploads",
        "upgrade       servers in a rolling upgrade",
        "service       nodes that start, share a lock and stop"
      })
  GraphFamily family;

  @Parameters(index = "1", paramLabel = "SIZE", description = "At least 2.")
  int size;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "SEED",
      description = "An unsigned 64-bit number (default: 1).")
  String seed = "1";

  @Override
  int run(Terminal terminal) throws IOException {
    GeneratedGraph graph = generate();
    TextOutput out = new TextOutput(terminal.out());
    out.text("c gen " + family + " " + size + " " + seed + "\n");
    out.text("p sp " + graph.vertexCount() + " " + graph.arcCount() + "\n");
    graph.forEachArc(
        (source, target, weight) -> {
          try {
            out.ascii('a').ascii(' ').number(source + 1L).ascii(' ').number(target + 1L);
            out.ascii(' ').number(weight).ascii('\n');
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    out.flush();
    return ExitCode.DONE;
  }

  private GeneratedGraph generate() {
    try {
      return family.generate(size, Long.parseUnsignedLong(seed));
    } catch (NumberFormatException e) {
      throw Failure.usage("the seed must be an unsigned 64-bit number, not '" + seed + "'");
    } catch (IllegalArgumentException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
  }
}
