package io.graphtool.bench.problems;

import io.graphtool.bench.harness.EarlierCommit;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.IOException;

/** A kernel, warm and on a graph in memory, beside an earlier commit's and beside its peers. */
public record KernelSuite(Problem problem) implements Suite {
  @Override
  public void run(Workspace workspace) throws IOException {
    Report report = new Report(problem.command() + ": the kernel");
    for (Input input : workspace.inputsOr(problem.families().stream().map(Input::of))) {
      Kernel ours = problem.kernel(input, workspace.threads());
      Race race =
          workspace
              .race()
              .agreeingOn("answer")
              .kernel("ours", Target.NONE, ours)
              .add(EarlierCommit.NAME, Target.atLeast(1), workspace.earlier().kernel(ours));
      problem.addRivals(race, input, workspace);
      report.add(input, race);
    }
    problem.summarize(report);
  }
}
