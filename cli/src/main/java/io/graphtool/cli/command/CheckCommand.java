package io.graphtool.cli.command;

import static io.graphtool.cli.pipeline.CommonOptions.JSON;
import static io.graphtool.cli.pipeline.CommonOptions.RUNNING;

import io.graphtool.cli.adapter.Automaton;
import io.graphtool.cli.command.Verdict.Question;
import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.option.ValueType;
import io.graphtool.cli.pipeline.InputFile;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.OutputFile;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.cli.report.Failure;
import io.graphtool.io.GraphFormat;
import io.graphtool.io.ReadOptions;
import io.graphtool.scc.check.Lasso;
import io.graphtool.scc.check.MarkedDigraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class CheckCommand implements Command {
  private static final Option<String> FILE =
      Option.operand(
          "FILE",
          ValueType.TEXT,
          "Automata in the HOA format, or - for standard input. With --ltl, also an .aut, or a .tra, .pexp or .drn with labels.");

  private static final Option<String> LTL =
      Option.of(
          "--ltl",
          "FORMULA",
          ValueType.TEXT,
          "Check that every run satisfies this formula, such as 'G(request -> F grant)'.");

  private static final Option<Boolean> STUTTER =
      Option.flag("--stutter", "With --ltl, let a run stay for ever in a state with no way out.");

  private static final Option<String> LAB =
      Option.of(
          "--lab",
          "LABELS",
          ValueType.TEXT,
          "With --ltl, take a model's labels from this .lab file (default: the .lab of its name).");

  private static final Option<GraphFormat> FORMAT =
      Option.of(
          "--format",
          "NAME",
          ValueType.oneOf(List.of(GraphFormat.AUT, GraphFormat.TRA, GraphFormat.DRN)),
          "With --ltl, read a model as aut, tra or drn (default: by its content).");

  private static final Option<Boolean> LENIENT =
      Option.flag("--lenient", "Only warn if FILE lists fewer states than it declares.");

  private static final Option<Path> PICTURE =
      Option.of("--output", "OUT.svg", ValueType.PATH, "Draw the lasso. For its data, use --json.")
          .withShortName("-o");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "graphtool check system.hoa --ltl 'G(request -> F grant)'",
            "Check a formula, or that an automaton is empty; or print a lasso.",
            "Exits with 0 if the formula holds or the language is empty, and with 1 if there is a lasso.")
        .with(FILE, LTL, STUTTER, LAB, FORMAT, LENIENT, PICTURE)
        .with(RUNNING);
  }

  @Override
  public int run(Job job) throws IOException {
    InputFile file = job.files().mainInput(FILE);
    InputFile labels = job.files().input(LAB);
    OutputFile out = job.files().output(PICTURE, OutputFile.Kind.PICTURE);

    String formula = job.arguments().get(LTL);
    List<Verdict> verdicts =
        formula == null ? checkEmptiness(file, job) : checkFormula(formula, file, labels, job);
    if (out != null) {
      out.write(Verdict.decisive(verdicts).toPicture()::writeTo);
      job.finished("draw");
    }
    job.print(job.arguments().has(JSON) ? Verdict.toJson(verdicts) : Verdict.toText(verdicts));
    return Verdict.decisive(verdicts).isEmpty() ? ExitCode.DONE : ExitCode.CYCLE_FOUND;
  }

  private static List<Verdict> checkFormula(
      String formula, InputFile file, @Nullable InputFile labels, Job job) {
    boolean lenient = job.arguments().has(LENIENT);
    GraphFormat format = job.arguments().get(FORMAT);
    ReadOptions options = ReadOptions.defaults();
    options = lenient ? options.withLenientCounts() : options;
    options = format == null ? options : options.withFormat(format);
    return new FormulaCheck(formula, job)
        .checkAll(file, labels, options, lenient, job.arguments().has(STUTTER));
  }

  private static List<Verdict> checkEmptiness(InputFile file, Job job) {
    for (Option<?> option : List.of(STUTTER, LAB, FORMAT)) {
      if (job.arguments().has(option)) {
        throw Failure.usage(option + " bears only on a formula; add --ltl FORMULA");
      }
    }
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
    return verdicts;
  }

  private static Verdict check(Automaton automaton, Job job) {
    MarkedDigraph graph = automaton.toGraph();
    Lasso<Integer> lasso = graph.findLasso(automaton.acceptance(), job.execution()).orElse(null);
    if (lasso == null) {
      return new Verdict(Question.EMPTY, automaton.line(), automaton.name(), List.of(), List.of());
    }
    graph.verify(lasso, automaton.acceptance());
    return new Verdict(
        Question.EMPTY,
        automaton.line(),
        automaton.name(),
        automaton.describe(lasso.prefix()),
        automaton.describe(lasso.cycle()));
  }
}
