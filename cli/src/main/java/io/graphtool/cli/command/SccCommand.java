package io.graphtool.cli.command;

import static io.graphtool.cli.pipeline.CommonOptions.OUTPUT;
import static io.graphtool.cli.pipeline.CommonOptions.RUNNING;
import static io.graphtool.cli.pipeline.CommonOptions.TEMP_DIR;
import static io.graphtool.cli.pipeline.CommonOptions.VERIFY;
import static io.graphtool.cli.pipeline.CommonOptions.WRITING;
import static io.graphtool.cli.pipeline.OutputFile.Kind.GRAPH;
import static io.graphtool.cli.pipeline.OutputFile.Kind.PICTURE;

import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.picture.CondensationPicture;
import io.graphtool.cli.pipeline.DigraphSolver;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.pipeline.Pipeline;
import io.graphtool.cli.pipeline.Pipeline.Solved;
import io.graphtool.cli.pipeline.ReadingOptions;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.cli.report.Report;
import io.graphtool.core.Digraph;
import io.graphtool.io.GraphWriter;
import io.graphtool.scc.SccAlgorithm;
import io.graphtool.scc.StrongComponents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class SccCommand implements Command {
  /** The offsets, the labels, Tarjan's stacks at their deepest, and the order and the members. */
  private static final int BYTES_A_VERTEX = 48;

  private static final Option<SccAlgorithm> ALGORITHM =
      Option.of(
          "--algorithm",
          "NAME",
          ValueType.oneOf(List.of(SccAlgorithm.values())),
          "All give the same answer:",
          "auto    chooses by measuring the graph (default)",
          "bfs     parallel search, for shallow graphs",
          "ufscc   parallel depth-first searches",
          "tarjan  depth-first search on one thread");

  private static final Option<Path> CONDENSATION =
      Option.of(
          "--condensation",
          "OUT",
          ValueType.PATH,
          "Write the acyclic graph of the components, or draw it (.svg).");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool scc states.aut -o components.csv --condensation dag.dot",
            "Find the strong components. An undirected edge goes both ways.",
            "In the files written, components are numbered from 0 in topological order.")
        .with(ALGORITHM, CONDENSATION, VERIFY, TEMP_DIR, OUTPUT)
        .with(WRITING)
        .with(ReadingOptions.KEEPING)
        .with(ReadingOptions.all())
        .with(RUNNING);
  }

  @Override
  public int run(Job job) throws IOException {
    Pipeline pipeline = new Pipeline(job);
    OutputFile out = job.files().output(OUTPUT, GRAPH, PICTURE);
    OutputFile condensation = job.files().output(CONDENSATION, GRAPH, PICTURE);
    job.heapNeed().expect(BYTES_A_VERTEX, LabelledOutput.remedy(out));

    Solved<Digraph> file = pipeline.digraph(LabelledOutput.need(out));
    SccAlgorithm algorithm = job.arguments().getOr(ALGORITHM, SccAlgorithm.AUTO);
    StrongComponents components = StrongComponents.of(file.result(), algorithm, job.execution());
    Report report =
        job.newReport()
            .add("vertices", components.vertexCount())
            .add("edges", file.edgeCount())
            .add("components", components.componentCount())
            .add("largest", components.largestSize())
            .add("trivial", components.trivialCount())
            .add("bottom", components.bottomCount());
    job.finished("components");

    if (job.arguments().has(VERIFY)) {
      try {
        components.verify(file.result());
      } catch (UncheckedIOException e) {
        throw DigraphSolver.noRoomToReverse(file.result(), job.files().tempDir(), e.getCause());
      }
      job.finished("verify");
    }
    if (out != null || condensation != null) {
      write(file, components, out, condensation);
      job.finished("write");
    }
    job.print(report);
    return ExitCode.DONE;
  }

  private static void write(
      Solved<Digraph> file,
      StrongComponents components,
      @Nullable OutputFile out,
      @Nullable OutputFile condensation) {
    TopologicalNumbering numbering = new TopologicalNumbering(components);
    if (condensation != null && condensation.isPicture()) {
      condensation.write(CondensationPicture.of(components, file.names())::writeTo);
    } else if (condensation != null) {
      condensation.write(GraphWriter.of(numbering.condensation()));
    }
    if (out != null && out.isPicture()) {
      out.write(CondensationPicture.of(components, file.names())::writeTo);
    } else if (out != null) {
      LabelledOutput.write(out, file, numbering::componentOf);
    }
  }
}
