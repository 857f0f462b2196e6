package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The measured gain from each doubling of the threads, up to this machine's processors. */
public record ThreadsSuite(Problem problem) implements Suite {
  @Override
  public void run(Workspace workspace) throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    int[] threadCounts =
        IntStream.concat(IntStream.iterate(1, n -> n < cores, n -> 2 * n), IntStream.of(cores))
            .toArray();
    Table table =
        new Table(
            problem.command() + ": measured on " + cores + " processors",
            "Graph",
            "Threads",
            "Kernel, s",
            "Gain over the best on one thread",
            "File to answer, s",
            "Gain");
    for (Input input : workspace.inputsOr(problem.families().stream().map(Input::of))) {
      Race kernels = workspace.race().agreeingOn("answer");
      Race processes = workspace.race().agreeingOn(problem.answerKey());
      Command command = workspace.graphtool(problem.command(), input.file(), "--json", "--threads");
      for (int threads : threadCounts) {
        kernels.kernel("" + threads, Target.NONE, problem.kernel(input, threads));
        processes.process("" + threads, Target.NONE, command.with(threads));
      }
      List<String> sequential = new ArrayList<>(List.of("1"));
      problem
          .sequentialPeers(input)
          .forEach(
              (name, kernel) -> {
                kernels.kernel(name, Target.NONE, kernel);
                sequential.add(name);
              });
      Race.Results kernel = kernels.run();
      Race.Results process = processes.run();
      double best = kernel.bestSeconds(sequential.toArray(String[]::new));
      for (int threads : threadCounts) {
        String name = "" + threads;
        table.row(
            input,
            threads,
            kernel.seconds(name),
            Table.ratio(best / kernel.seconds(name)),
            process.seconds(name),
            Table.ratio(process.seconds("1") / process.seconds(name)));
      }
    }
  }
}
