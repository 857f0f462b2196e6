package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.EarlierCommit;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Run;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.IOException;

/** The whole process from file to answer, beside an earlier commit's and beside SciPy. */
public record FileSuite(Problem problem) implements Suite {
  @Override
  public void run(Workspace workspace) throws IOException {
    Report report = new Report(problem.command() + ": file to answer");
    for (Input input : workspace.inputsOr(problem.families().stream().map(Input::of))) {
      Command ours =
          workspace.graphtool(
              problem.command(), input.file(), "--json", "--threads", workspace.threads());
      Problem.FileTargets targets = problem.fileTargets(input);
      Race race =
          workspace
              .race()
              .agreeingOn(problem.answerKey())
              .process("ours", Target.NONE, ours)
              .add(EarlierCommit.NAME, targets.earlier(), workspace.earlier().process(ours))
              .add(
                  "SciPy",
                  targets.scipy(),
                  () -> input.dimacs().flatMap(file -> problem.scipy(file, workspace)));
      Run run = report.add(input, race).first();
      double bytesPerArc = run.peakBytes() / run.number("edges");
      report.figure(input, "our bytes an arc", targets.bytesPerArc().amount(bytesPerArc));
    }
  }
}
