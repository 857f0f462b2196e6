package io.graphtool.cli.command;

import static io.graphtool.cli.pipeline.CommonOptions.OUTPUT;
import static io.graphtool.cli.pipeline.CommonOptions.RUNNING;
import static io.graphtool.cli.pipeline.CommonOptions.TEMP_DIR;
import static io.graphtool.cli.pipeline.CommonOptions.VERIFY;
import static io.graphtool.cli.pipeline.CommonOptions.WRITING;
import static io.graphtool.cli.pipeline.OutputFile.Kind.GRAPH;
import static io.graphtool.cli.pipeline.OutputFile.Kind.PICTURE;
import static io.graphtool.cli.pipeline.OutputFile.Kind.TABLE;

import io.graphtool.cli.adapter.VertexPositions;
import io.graphtool.cli.option.Arguments;
import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.pipeline.Pipeline;
import io.graphtool.cli.pipeline.ReadingOptions;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.cli.report.Failure;
import io.graphtool.cli.report.Report;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.io.GraphWriter;
import io.graphtool.mst.EdgeSort;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class MstCommand implements Command {
  /** The forest so far and a batch of its size, while streaming, and the merge of the two. */
  private static final int BYTES_A_VERTEX = 120;

  private static final Option<Boolean> MAX =
      Option.flag("--max", "Find the maximum spanning forest.");

  private static final Option<Integer> CLUSTERS =
      Option.of(
          "--clusters",
          "K",
          ValueType.INTEGER,
          "Cut the forest into K single-linkage clusters; -o then writes those.");

  private static final Option<String> BOTTLENECK =
      Option.of(
          "--bottleneck",
          "PAIRS",
          ValueType.TEXT,
          "For each line of two vertices, the worst edge of the best path between them.");

  private static final Option<Path> DENDROGRAM =
      Option.of(
          "--dendrogram",
          "OUT",
          ValueType.PATH,
          "Write the hierarchy as SciPy's linkage matrix, in CSV or TSV, or draw it in SVG.");

  private static final Option<String> COORDINATES =
      Option.of(
          "--coordinates",
          "FILE.co",
          ValueType.TEXT,
          "Draw the picture of -o OUT.svg on these DIMACS coordinates.");

  private static final Option<EdgeSort> SORT =
      Option.of(
          "--sort",
          "NAME",
          ValueType.oneOf(List.of(EdgeSort.values())),
          "How the light edges are sorted:",
          "radix           the fastest (default)",
          "wait-free       no thread needs another to finish",
          "low-contention  wait-free, with threads kept apart");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool mst roads.gr --verify -o forest.csv",
            "Find the minimum spanning forest. Direction is ignored.")
        .with(MAX, VERIFY, CLUSTERS, BOTTLENECK, DENDROGRAM, COORDINATES, OUTPUT)
        .with(WRITING)
        .with(ReadingOptions.KEEPING)
        .with(ReadingOptions.all())
        .with(RUNNING)
        .with(SORT, TEMP_DIR);
  }

  @Override
  public int run(Job job) throws IOException {
    Arguments arguments = job.arguments();
    check(job);
    Pipeline pipeline = new Pipeline(job);
    InputFile pairs = job.files().input(BOTTLENECK);
    InputFile coordinates = job.files().input(COORDINATES);
    OutputFile out = job.files().output(OUTPUT, GRAPH, PICTURE);
    OutputFile dendrogram = job.files().output(DENDROGRAM, TABLE, PICTURE);
    job.heapNeed().expect(BYTES_A_VERTEX, "");

    ForestSolver solver =
        new ForestSolver(job, arguments.has(MAX), arguments.getOr(SORT, EdgeSort.RADIX));
    FileForest found = pipeline.solve(Pipeline.Need.WEIGHTS, solver).result();
    ConnectedComponents clusters = arguments.has(CLUSTERS) ? cut(found, job) : null;
    Report report = report(found, clusters, job);
    if (pairs != null) {
      new PairAnswers(pairs, found.names())
          .addTo(report, "bottlenecks", "weight", found::bottleneckWeight);
    }
    VertexPositions positions =
        coordinates == null ? null : coordinates.readRaw(input -> input.positions(found.names()));

    if (dendrogram != null) {
      DendrogramFile.write(dendrogram, found, clusters);
    }
    if (clusters != null || pairs != null || dendrogram != null) {
      job.finished("hierarchy");
    }
    if (out != null && out.isPicture()) {
      out.write(found.toPicture(clusters).draw(positions)::writeTo);
      job.finished("draw");
    } else if (out != null) {
      GraphWriter writer = GraphWriter.of(found.toNamedGraph());
      out.write(clusters == null ? writer : writer.withLabels("cluster", clusters::componentOf));
      job.finished("write");
    }
    job.print(report);
    return ExitCode.DONE;
  }

  private static void check(Job job) {
    Arguments arguments = job.arguments();
    if (arguments.has(COORDINATES) && !job.files().namesPicture(OUTPUT)) {
      throw Failure.usage("--coordinates places the vertices of a picture; add -o OUT.svg");
    } else if (arguments.getOr(CLUSTERS, 0) < 0) {
      throw Failure.usage("--clusters cannot be negative");
    }
  }

  private static Report report(FileForest found, @Nullable ConnectedComponents clusters, Job job) {
    Report report =
        job.newReport()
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

  private static ConnectedComponents cut(FileForest found, Job job) {
    try {
      return found.dendrogram().clusters(job.arguments().require(CLUSTERS), job.execution());
    } catch (IllegalArgumentException e) {
      throw Failure.usage("--clusters: " + e.getMessage());
    }
  }
}
