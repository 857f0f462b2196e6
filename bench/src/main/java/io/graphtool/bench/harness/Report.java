package io.graphtool.bench.harness;

import io.graphtool.core.internal.generate.GraphFamily;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The usual table of races: a row for each contender, with its time over that of the first. */
public final class Report {
  private final Table table;
  private final Map<Object, Race.Results> byJob = new LinkedHashMap<>();

  public Report(String title) {
    table = new Table(title, "Job", "Contender", "Seconds", "Range", "Peak, MB", "Over the first");
  }

  /** Runs a race and prints its rows. */
  public Race.Results add(Object job, Race race) throws IOException {
    Race.Results results = race.run();
    byJob.put(job, results);
    for (Race.Result result : results.byName().values()) {
      List<Run> runs = result.runs();
      Run median = result.median();
      table.row(
          job,
          result.name(),
          median.seconds(),
          Table.number(runs.get(0).seconds())
              + " to "
              + Table.number(runs.get(runs.size() - 1).seconds()),
          median.peakBytes() / 1e6,
          result.target().ratio(median.seconds() / results.first().seconds()));
    }
    return results;
  }

  /** Prints a figure that is no contender's time. */
  public void figure(Object job, String name, String figure) {
    table.row(job, name, "", "", "", figure);
  }

  /** Prints the geometric mean of the best rival's ratios, if it has run on all these families. */
  public void geometricMean(List<GraphFamily> families, Target target, String... rivals) {
    double logSum = 0;
    for (GraphFamily family : families) {
      Race.Results results = byJob.get(Input.of(family));
      logSum +=
          results == null
              ? Double.NaN
              : Math.log(results.bestSeconds(rivals) / results.first().seconds());
    }
    if (!Double.isNaN(logSum)) {
      String mean = target.ratio(Math.exp(logSum / families.size()));
      figure(families, String.join(" or ", rivals) + ", geometric mean", mean);
    }
  }
}
