package io.graphtool.cli;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.Execution;
import io.graphtool.io.GraphWriter;
import io.graphtool.io.internal.read.lines.Coordinates;
import io.graphtool.mst.EdgeSort;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the minimum spanning forest. Direction is ignored.",
    footer = "  graphtool mst roads.gr --verify -o forest.csv")
final class MstCommand extends Subcommand {
  /** The forest so far and a batch of its size, while streaming, and the merge of the two. */
  private static final int BYTES_A_VERTEX = 120;

  @Option(names = "--max", description = "Find the maximum spanning forest.")
  boolean maximum;

  @Option(names = "--verify", description = "Prove the answer right, by independent code.")
  boolean verify;

  @Option(
      names = "--clusters",
      paramLabel = "K",
      description = "Cut the forest into K single-linkage clusters; -o then writes those.")
  @Nullable Integer clusterCount;

  @Option(
      names = "--bottleneck",
      paramLabel = "PAIRS",
      description = "For each line of two vertices, the worst edge of the best path between them.")
  @Nullable String pairsFile;

  @Option(
      names = "--dendrogram",
      paramLabel = "OUT",
      description =
          "Write the hierarchy as SciPy's linkage matrix, in CSV or TSV, or draw it in SVG.")
  @Nullable Path dendrogramPath;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE.co",
      description = "Draw the picture of -o OUT.svg on these DIMACS coordinates.")
  @Nullable String coordinatesFile;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin InputOptions input = new InputOptions();
  @Mixin RunOptions run = new RunOptions();

  @Option(
      names = "--sort",
      paramLabel = "NAME",
      description = {
        "How the light edges are sorted:",
        "radix           the fastest (default)",
        "wait-free       no thread needs another to finish",
        "low-contention  wait-free, with threads kept apart"
      })
  EdgeSort sort = EdgeSort.RADIX;

  @Override
  boolean take(PlainArguments words) {
    maximum = words.takeFlag("--max");
    verify = words.takeFlag("--verify");
    output.take(words);
    run.take(words);
    return input.takeLast(words);
  }

  @Override
  int run(Terminal terminal) throws IOException {
    CommandFiles files = new CommandFiles(input.file);
    if (coordinatesFile != null && (output.path == null || !OutputFile.namesPicture(output.path))) {
      throw Failure.usage("--coordinates places the vertices of a picture; add -o OUT.svg");
    } else if (clusterCount != null && clusterCount < 0) {
      throw Failure.usage("--clusters cannot be negative");
    }
    InputFile pairs = files.input("--bottleneck", pairsFile);
    InputFile places = files.input("--coordinates", coordinatesFile);
    OutputFile out = output.check(files);
    DendrogramFile dendrogramFile =
        dendrogramPath == null ? null : new DendrogramFile(dendrogramPath, files);
    Execution execution = run.execution(terminal);

    ForestSearch search = new ForestSearch(maximum, verify, sort, execution);
    if (out != null) {
      search.keepDirections();
    }
    FileForest found = search.run(input, run, terminal);
    ConnectedComponents clusters =
        clusterCount == null ? null : cut(found, clusterCount, execution);
    Report report = report(found, clusters);
    if (pairs != null) {
      new PairAnswers(pairs, found.names(), terminal)
          .addTo(report, "bottlenecks", "weight", found::bottleneckWeight);
    }
    Coordinates coordinates =
        places == null
            ? null
            : places.readBytes(terminal, source -> Coordinates.read(source, found.names()));

    if (dendrogramFile != null) {
      dendrogramFile.write(found, maximum, clusters);
    }
    if (clusters != null || pairs != null || dendrogramFile != null) {
      run.finished("hierarchy", terminal);
    }
    if (out != null && out.isPicture()) {
      out.write(found.toDrawable(maximum, clusters).draw(coordinates)::writeTo);
      run.finished("draw", terminal);
    } else if (out != null) {
      GraphWriter writer = GraphWriter.of(found.toNamedGraph());
      out.write(
          clusters == null ? writer : writer.withLabels("cluster", clusters::componentOf),
          terminal);
      run.finished("write", terminal);
    }
    terminal.println(report.toString());
    return ExitCode.DONE;
  }

  @Override
  HeapNeed heapNeed() {
    return new HeapNeed(input.verticesSeen(), BYTES_A_VERTEX, "");
  }

  private Report report(FileForest found, @Nullable ConnectedComponents clusters) {
    Report report =
        new Report(run.json)
            .add("vertices", found.forest().vertexCount())
            .add("edges", found.edgeCount())
            .add("components", found.forest().componentCount())
            .add("forestEdges", found.forest().edgeCount())
            .add("weight", found.totalWeight());
    if (clusters != null) {
      report
          .add("clusters", clusters.componentCount())
          .add("largestCluster", clusters.largestSize());
    }
    return report;
  }

  private static ConnectedComponents cut(FileForest found, int clusterCount, Execution execution) {
    try {
      return found.dendrogram().clusters(clusterCount, execution);
    } catch (IllegalArgumentException e) {
      throw Failure.usage("--clusters: " + e.getMessage());
    }
  }
}
