package io.graphtool.cli.command;

import static io.graphtool.cli.pipeline.CommonOptions.OUTPUT;
import static io.graphtool.cli.pipeline.CommonOptions.RUNNING;
import static io.graphtool.cli.pipeline.CommonOptions.WRITING;
import static io.graphtool.cli.pipeline.OutputFile.Kind.GRAPH;
import static io.graphtool.cli.pipeline.OutputFile.Kind.PICTURE;

import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.picture.SizesPicture;
import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.pipeline.Pipeline;
import io.graphtool.cli.pipeline.Pipeline.Solved;
import io.graphtool.cli.pipeline.ReadingOptions;
import io.graphtool.cli.pipeline.Solver;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.cli.report.Report;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.ConnectedComponentsBuilder;
import io.graphtool.core.Execution;
import io.graphtool.io.EdgeBatch;
import io.graphtool.io.FileContents;
import io.graphtool.io.NamedGraph;
import java.io.IOException;

final class CcCommand implements Command {
  /** The union-find with its room to grow, the result, and the sizes. */
  private static final int BYTES_A_VERTEX = 16;

  private static final Option<String> QUERIES =
      Option.of(
          "--queries",
          "PAIRS",
          ValueType.TEXT,
          "For each line of two vertices, say whether a path joins them.");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool cc friends.csv --queries pairs.txt -o components.csv",
            "Find the connected components. Direction is ignored.")
        .with(QUERIES, OUTPUT)
        .with(WRITING)
        .with(ReadingOptions.KEEPING)
        .with(ReadingOptions.all())
        .with(RUNNING);
  }

  @Override
  public int run(Job job) throws IOException {
    Pipeline pipeline = new Pipeline(job);
    InputFile pairs = job.files().input(QUERIES);
    OutputFile out = job.files().output(OUTPUT, GRAPH, PICTURE);
    job.heapNeed().expect(BYTES_A_VERTEX, LabelledOutput.remedy(out));

    Solved<ConnectedComponents> file =
        pipeline.solve(LabelledOutput.need(out), new ComponentsSolver(job.execution()));
    ConnectedComponents components = file.result();
    job.finished("components");

    Report report =
        job.newReport()
            .add("vertices", file.names().vertexCount())
            .add("edges", file.edgeCount())
            .add("components", components.componentCount())
            .add("largest", components.largestSize());
    if (pairs != null) {
      new PairAnswers(pairs, file.names())
          .addTo(report, "queries", "connected", components::sameComponent);
    }
    if (out != null && out.isPicture()) {
      out.write(SizesPicture.of(components, file.names())::writeTo);
      job.finished("draw");
    } else if (out != null) {
      LabelledOutput.write(out, file, components::componentOf);
      job.finished("write");
    }
    job.print(report);
    return ExitCode.DONE;
  }

  private static final class ComponentsSolver implements Solver<ConnectedComponents> {
    private final Execution execution;
    private final ConnectedComponentsBuilder streamed;

    ComponentsSolver(Execution execution) {
      this.execution = execution;
      streamed = new ConnectedComponentsBuilder(execution);
    }

    @Override
    public ConnectedComponents solve(NamedGraph graph) {
      return ConnectedComponents.of(graph.edges(), execution);
    }

    @Override
    public void accept(EdgeBatch batch) {
      streamed.ensureVertexCount(batch.vertexCount());
      for (int edge = 0; edge < batch.edgeCount(); edge++) {
        streamed.add(batch.source(edge), batch.target(edge));
      }
    }

    @Override
    public ConnectedComponents finish(FileContents contents) {
      return streamed.ensureVertexCount(contents.vertexCount()).build();
    }
  }
}
