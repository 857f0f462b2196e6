package io.graphtool.bench.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** TLC with our liveness check, against the same TLC with its own, under the same JVM flags. */
public final class TlcSuite implements Suite {
  private static final int REPEATS = 3;

  /** One run, and its line that counts the states. */
  private record Timing(double whole, double finalCheck, String counts) {}

  @Override
  public void run(Workspace workspace) throws IOException {
    Command tlc =
        workspace.graphtool(
            "tlc", "--isolated", "-workers", 2, Workspace.ROOT.resolve("bench/tla/Dials.tla"));
    List<Timing> stock = new ArrayList<>();
    List<Timing> ours = new ArrayList<>();
    for (int turn = 0; turn < REPEATS; turn++) {
      stock.add(time(tlc.with("--stock", "-lncheck", "final")));
      ours.add(time(tlc.with("-lncheck", "final")));
      Suite.checkAgreement("graphtool", ours.get(turn).counts(), stock.get(turn).counts());
    }
    Table table =
        new Table(
            "TLC on 512,000 states, 2 workers, -lncheck final",
            "Job",
            "Stock TLC (s)",
            "graphtool (s)",
            "Ratio");
    addRow(table, "Whole process", median(stock, Timing::whole), median(ours, Timing::whole), 4);
    addRow(
        table,
        "Final liveness check",
        median(stock, Timing::finalCheck),
        median(ours, Timing::finalCheck),
        20);
  }

  private static void addRow(Table table, String job, double stock, double ours, int target) {
    table.row(job, stock, ours, Target.atLeast(target).ratio(stock / ours));
  }

  private static double median(List<Timing> runs, ToDoubleFunction<Timing> seconds) {
    return runs.stream().mapToDouble(seconds).sorted().toArray()[runs.size() / 2];
  }

  /** TLC gives times in whole seconds, so its lines are timed as they arrive. */
  private static Timing time(Command command) throws IOException {
    long start = System.nanoTime();
    Process process = command.builder().redirectErrorStream(true).start();
    double checkStart = Double.NaN;
    double checkEnd = Double.NaN;
    String counts = "";
    StringBuilder output = new StringBuilder();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (line.startsWith("Checking temporal properties for the complete state space")) {
          checkStart = secondsSince(start);
        } else if (line.startsWith("Finished checking temporal properties")) {
          checkEnd = secondsSince(start);
        } else if (line.matches("\\d+ states generated.*")) {
          counts = line;
        }
      }
    }
    int exitCode = process.onExit().join().exitValue();
    if (exitCode != 0 || counts.isEmpty() || Double.isNaN(checkEnd - checkStart)) {
      throw new IOException(command.words() + " exited with " + exitCode + ":\n" + output);
    }
    return new Timing(secondsSince(start), checkEnd - checkStart, counts);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
