package io.graphtool.cli.command;

import static io.graphtool.cli.pipeline.CommonOptions.JSON;
import static io.graphtool.cli.pipeline.CommonOptions.RUNNING;

import io.graphtool.cli.adapter.Automaton;
import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.scc.check.Lasso;
import io.graphtool.scc.check.MarkedDigraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

final class CheckCommand implements Command {
  private static final Option<String> FILE =
      Option.operand(
          "FILE", ValueType.TEXT, "Automata in the HOA format, or - for standard input.");

  private static final Option<Boolean> LENIENT =
      Option.flag("--lenient", "Only warn if FILE lists fewer states than it declares.");

  private static final Option<Path> PICTURE =
      Option.of("--output", "OUT.svg", ValueType.PATH, "Draw the lasso. For its data, use --json.")
          .withShortName("-o");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool check product.hoa",
            "Tell whether an automaton's language is empty, or print a lasso.",
            "Exits with 0 if it is empty, and with 1 if there is an accepting cycle.")
        .with(FILE, LENIENT, PICTURE)
        .with(RUNNING);
  }

  @Override
  public int run(Job job) throws IOException {
    InputFile file = job.files().mainInput(FILE);
    OutputFile out = job.files().output(PICTURE, OutputFile.Kind.PICTURE);

    List<Verdict> verdicts = new ArrayList<>();
    file.readRaw(
        input ->
            input.forEachAutomaton(
                job.arguments().has(LENIENT),
                job.terminal()::tell,
                job.terminal().progress(),
                automaton -> {
                  job.finished("read");
                  verdicts.add(check(automaton, job));
                  job.finished("check");
                }));
    if (out != null) {
      out.write(Verdict.decisive(verdicts).toPicture()::writeTo);
      job.finished("draw");
    }
    job.print(job.arguments().has(JSON) ? Verdict.toJson(verdicts) : Verdict.toText(verdicts));
    return Verdict.decisive(verdicts).isEmpty() ? ExitCode.DONE : ExitCode.CYCLE_FOUND;
  }

  private static Verdict check(Automaton automaton, Job job) {
    MarkedDigraph graph = automaton.toGraph();
    Lasso<Integer> lasso = graph.findLasso(automaton.acceptance(), job.execution()).orElse(null);
    if (lasso == null) {
      return new Verdict(automaton.line(), automaton.name(), List.of(), List.of());
    }
    graph.verify(lasso, automaton.acceptance());
    return new Verdict(
        automaton.line(),
        automaton.name(),
        automaton.describe(lasso.prefix()),
        automaton.describe(lasso.cycle()));
  }
}
