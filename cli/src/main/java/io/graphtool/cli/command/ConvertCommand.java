package io.graphtool.cli.command;

import static java.util.Objects.requireNonNull;

import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.pipeline.CommonOptions;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.pipeline.Pipeline;
import io.graphtool.cli.pipeline.ReadingOptions;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.io.GraphWriter;
import java.nio.file.Path;

final class ConvertCommand implements Command {
  private static final Option<Path> OUT =
      Option.operand(
          "OUT", ValueType.PATH, "The file to write: .gr, .csv, .tsv, .json, .graphml or .dot.");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool convert roads.mtx.gz roads.graphml",
            "Write a graph in another format, with its names, weights and directions.")
        .with(ReadingOptions.all())
        .with(OUT, CommonOptions.THREADS);
  }

  @Override
  public int run(Job job) {
    Pipeline pipeline = new Pipeline(job);
    OutputFile out = requireNonNull(job.files().output(OUT, OutputFile.Kind.GRAPH));
    out.write(GraphWriter.of(pipeline.read()));
    return ExitCode.DONE;
  }
}
