package io.graphtool.bench;

import io.graphtool.bench.check.LtlSuite;
import io.graphtool.bench.check.TlcCostSuite;
import io.graphtool.bench.check.TlcSuite;
import io.graphtool.bench.cycles.CyclesSuites;
import io.graphtool.bench.formats.FormatsSuite;
import io.graphtool.bench.formats.RowsSuite;
import io.graphtool.bench.harness.Options;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.bench.markov.EndComponentSuite;
import io.graphtool.bench.problems.FileSuite;
import io.graphtool.bench.problems.JGraphTSuite;
import io.graphtool.bench.problems.KernelSuite;
import io.graphtool.bench.problems.ModelSuite;
import io.graphtool.bench.problems.Problem;
import io.graphtool.bench.problems.SccAgreementSuite;
import io.graphtool.bench.problems.ThreadsSuite;
import io.graphtool.bench.variants.VariantsSuite;
import io.graphtool.core.internal.generate.GraphFamily;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named suites, or all of them. Prints Markdown. */
public final class Main {
  private Main() {}

  private static Map<String, Suite> suites() {
    Map<String, Suite> suites = new LinkedHashMap<>();
    for (Problem problem : Problem.all()) {
      suites.put(problem.command(), new KernelSuite(problem));
      suites.put(problem.command() + "-file", new FileSuite(problem));
      suites.put(problem.command() + "-jgrapht", new JGraphTSuite(problem));
      suites.put(problem.command() + "-model", new ModelSuite(problem));
      suites.put(problem.command() + "-threads", new ThreadsSuite(problem));
    }
    suites.put("mst-options", ProcessSuites::forestOptions);
    suites.put("mst-scaling", ProcessSuites::forestScaling);
    suites.put("points", PointsSuite::fileToAnswer);
    suites.put("points-scaling", PointsSuite::scaling);
    suites.put("replacements", PointsSuite::replacements);
    suites.put("small-heap", ProcessSuites::smallHeap);
    suites.put("start-up", ProcessSuites::startUp);
    suites.put("scc-agreement", new SccAgreementSuite());
    suites.put("cycles-cut", CyclesSuites::cut);
    suites.put("cycles-optimum", CyclesSuites::optimum);
    suites.put("cycles-debian", CyclesSuites::debianSpeed);
    suites.put("cycles-scaling", CyclesSuites::scaling);
    suites.put("implicit", new ImplicitSuite());
    suites.put("mec", new EndComponentSuite());
    suites.put("ltl", new LtlSuite());
    suites.put("tlc", new TlcSuite());
    suites.put("tlc-cost", new TlcCostSuite());
    suites.put("formats", new FormatsSuite());
    suites.put("matrix", RowsSuite::matrix);
    suites.put("rows-scaling", RowsSuite::scaling);
    suites.put("variants", new VariantsSuite());
    suites.put("billions", new BillionsSuite());
    return suites;
  }

  public static void main(String[] args) throws IOException {
    Map<String, Suite> suites = suites();
    Options options;
    try {
      options = Options.parse(List.of(args), suites.keySet());
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + Options.USAGE);
      System.err.println(
          "suites: " + suites.keySet() + "\nfamilies: " + List.of(GraphFamily.values()));
      System.exit(2);
      return;
    }
    if (!options.suites().isEmpty()) {
      suites.keySet().retainAll(options.suites());
    } else if (!options.inputs().isEmpty()) {
      suites.keySet().retainAll(List.of("mst", "mst-file", "scc", "scc-file", "cc", "cc-file"));
    }
    System.out.printf(
        "%d threads; the earlier commit is %s.%n", options.threads(), options.earlier());
    for (Suite suite : suites.values()) {
      suite.run(new Workspace(options));
    }
  }
}
