package io.graphtool.bench.problems;

import io.graphtool.bench.harness.EarlierCommit;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Run;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.io.GraphFiles;
import io.graphtool.io.ReadOptions;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** The gain on 32 cores as {@link ManyCoreModel} predicts it, for the kernel and from the file. */
public record ModelSuite(Problem problem) implements Suite, Serializable {
  @Override
  public void run(Workspace workspace) throws IOException {
    Table table =
        new Table(
            problem.command() + ": a model of " + ManyCoreModel.CORES + " cores, not a measurement",
            "Graph",
            "Job",
            "Best on one thread",
            "T1, s",
            "S, s",
            "W, s",
            "Loops",
            "T1 / (S + W/32)",
            "If a loop takes its longest task");
    for (Input input : workspace.inputsOr(problem.families().stream().map(Input::of))) {
      Race kernel =
          workspace
              .race()
              .kernel("model", Target.NONE, () -> modelled(inMemory(input)))
              .kernel("one thread", Target.NONE, problem.kernel(input, 1))
              .add(
                  EarlierCommit.NAME,
                  Target.NONE,
                  workspace.earlier().kernel(problem.kernel(input, 1)));
      problem
          .sequentialPeers(input)
          .forEach((name, peer) -> kernel.kernel(name, Target.NONE, peer));
      addRow(table, input, "kernel", kernel, problem.modelTarget(input));
      if (workspace.options().wants("file")) {
        Race file =
            workspace
                .race()
                .kernel("model", Target.NONE, () -> modelled(fromFile(input)))
                .kernel(
                    "file on one thread",
                    Target.NONE,
                    () -> () -> fromFile(input).apply(Execution.threads(1)));
        addRow(table, input, "file to answer", file, Target.NONE);
      }
    }
  }

  private static void addRow(Table table, Input input, String job, Race race, Target target)
      throws IOException {
    Race.Results results = race.agreeingOn("answer").run();
    Run model = results.first();
    String best =
        results.byName().keySet().stream()
            .skip(1)
            .min(Comparator.comparingDouble(results::seconds))
            .orElse("-");
    double oneThread = results.seconds(best);
    table.row(
        input,
        job,
        best,
        oneThread,
        model.number("serial"),
        model.number("work"),
        model.json("loops"),
        target.ratio(oneThread / model.seconds()),
        Table.ratio(oneThread / model.number("strict")));
  }

  private static Callable<?> modelled(Function<Execution, Object> call) {
    return () -> new ManyCoreModel(System::nanoTime).measure(call);
  }

  private Function<Execution, Object> inMemory(Input input) throws IOException {
    return problem.solver(problem.edges(input), Execution.allCores());
  }

  private Function<Execution, Object> fromFile(Input input) {
    return execution -> {
      try {
        EdgeList edges = GraphFiles.read(input.file(), ReadOptions.defaults(), execution).edges();
        return problem.solver(edges, execution).apply(execution);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
