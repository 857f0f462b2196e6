package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.internal.generate.GraphFamily;
import java.io.IOException;
import java.util.TreeMap;

/** Our adapter and our kernel beside JGraphT's algorithms, on a million edges and on a hundred. */
public record JGraphTSuite(Problem problem) implements Suite {
  private static final Input TINY = Input.of(GraphFamily.CHAIN, 20);
  private static final int TINY_REPEATS = 10_000;

  @Override
  public void run(Workspace workspace) throws IOException {
    Report report = new Report(problem.command() + ": beside JGraphT");
    int threads = workspace.threads();
    for (Input input : workspace.inputsOr(problem.families().stream().map(Input::small))) {
      Race race =
          race(workspace, input, 1, Target.atLeast(3))
              .kernel("our kernel", Target.NONE, problem.kernel(input, threads));
      Race.Results results = report.add(input, race);
      double ratio = best(results, input) / results.seconds("our kernel");
      report.figure(input, "JGraphT's best over our kernel", problem.jgraphtTarget().ratio(ratio));
    }
    Race.Results results = report.add(TINY, race(workspace, TINY, TINY_REPEATS, Target.NONE));
    double ratio = results.first().seconds() / best(results, TINY);
    report.figure(TINY, "our adapter over JGraphT's best", Target.atMost(1.5).ratio(ratio));
  }

  private Race race(Workspace workspace, Input input, int repeats, Target target) {
    Kernel adapter = problem.adapter(input, workspace.threads()).repeated(repeats);
    Race race = workspace.race().agreeingOn("answer").kernel("our adapter", Target.NONE, adapter);
    new TreeMap<>(problem.jgrapht(input))
        .forEach((name, kernel) -> race.kernel(name, target, kernel.repeated(repeats)));
    return race;
  }

  private double best(Race.Results results, Input input) {
    return results.bestSeconds(problem.jgrapht(input).keySet().toArray(String[]::new));
  }
}
