package io.graphtool.cli;

import io.graphtool.core.Execution;
import io.graphtool.io.internal.read.models.hoa.ConditionFactory;
import io.graphtool.io.internal.read.models.hoa.HoaAutomaton;
import io.graphtool.io.internal.read.models.hoa.HoaAutomaton.Edge;
import io.graphtool.io.internal.read.models.hoa.HoaReader;
import io.graphtool.io.internal.source.Source;
import io.graphtool.scc.check.Acceptance;
import io.graphtool.scc.check.Lasso;
import io.graphtool.scc.check.MarkedDigraph;
import io.graphtool.scc.check.Marks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tell whether an automaton's language is empty, or print a lasso.",
      "Exits with 0 if it is empty, and with 1 if there is an accepting cycle."
    },
    footer = "  graphtool check product.hoa")
final class CheckCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "Automata in the HOA format, or - for standard input.")
  String file;

  @Option(
      names = "--lenient",
      description = "Only warn if FILE lists fewer states than it declares.")
  boolean lenient;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.svg",
      description = "Draw the lasso.")
  @Nullable Path picturePath;

  @Mixin RunOptions run;

  @Override
  int run(Terminal terminal) throws IOException {
    if (picturePath != null && !OutputFile.namesPicture(picturePath)) {
      throw Failure.usage(picturePath + ": a lasso is drawn as .svg; for its data, use --json");
    }
    OutputFile out = new CommandFiles(file).outputOrPicture("-o", picturePath);
    Execution execution = run.execution(terminal);
    List<Verdict> verdicts =
        new InputFile(file).readBytes(terminal, source -> checkAll(source, terminal, execution));
    if (out != null) {
      out.write(Verdict.decisive(verdicts).toPicture()::writeTo);
      run.finished("draw", terminal);
    }
    terminal.println(run.json ? Verdict.toJson(verdicts) : Verdict.toText(verdicts));
    return Verdict.decisive(verdicts).isEmpty() ? ExitCode.DONE : ExitCode.ACCEPTING_CYCLE;
  }

  private List<Verdict> checkAll(Source source, Terminal terminal, Execution execution)
      throws IOException {
    HoaReader<Acceptance> reader =
        new HoaReader<>(source, new Conditions(), lenient, terminal::tell, terminal.progress());
    List<Verdict> verdicts = new ArrayList<>();
    for (HoaAutomaton<Acceptance> automaton; (automaton = reader.next()) != null; ) {
      run.finished("read", terminal);
      verdicts.add(check(automaton, execution));
      run.finished("check", terminal);
    }
    return verdicts;
  }

  private static Verdict check(HoaAutomaton<Acceptance> automaton, Execution execution) {
    MarkedDigraph graph =
        MarkedDigraph.of(automaton.digraph(), automaton.initialVertices())
            .withArcMarks(Marks.indexed(automaton.signatureOfArc(), automaton.signatures()));
    Lasso<Integer> lasso = graph.findLasso(automaton.acceptance(), execution).orElse(null);
    if (lasso == null) {
      return new Verdict(automaton.line(), automaton.name(), List.of(), List.of());
    }
    graph.verify(lasso, automaton.acceptance());
    return new Verdict(
        automaton.line(),
        automaton.name(),
        edges(lasso.prefix(), automaton),
        edges(lasso.cycle(), automaton));
  }

  private static List<Edge> edges(List<Lasso.Step<Integer>> steps, HoaAutomaton<?> automaton) {
    List<Edge> edges = new ArrayList<>();
    for (Lasso.Step<Integer> step : steps) {
      edges.add(automaton.edge(step.state(), step.transition()));
    }
    return edges;
  }

  private static final class Conditions implements ConditionFactory<Acceptance> {
    @Override
    public Acceptance constant(boolean value) {
      return value ? Acceptance.all() : Acceptance.none();
    }

    @Override
    public Acceptance inf(int set, boolean complemented) {
      return complemented ? Acceptance.infWithout(set) : Acceptance.inf(set);
    }

    @Override
    public Acceptance fin(int set, boolean complemented) {
      return complemented ? Acceptance.finWithout(set) : Acceptance.fin(set);
    }

    @Override
    public Acceptance and(Acceptance left, Acceptance right) {
      return left.and(right);
    }

    @Override
    public Acceptance or(Acceptance left, Acceptance right) {
      return left.or(right);
    }
  }
}
