package io.graphtool.bench.check;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code check --ltl} against Spot, from the file to the verdict. */
public final class LtlSuite implements Suite {
  private static final int DIALS = 3;
  private static final int POSITIONS = 100;

  private static final List<String> FORMULAS =
      List.of(
          "G(request -> F grant)", "G(request -> (!grant U (busy | grant))) & GF busy", "FG busy");

  /** Spot's exit code is 0 if the product has a run. */
  private static final String SPOT =
      "ltl2tgba --negate -f \"$1\" | autfilt -q --intersect=/dev/stdin \"$2\"; case $? in"
          + " 0) echo '{\"holds\": false}';; 1) echo '{\"holds\": true}';; *) exit 9;; esac";

  @Override
  public void run(Workspace workspace) throws IOException {
    Path file = Workspace.cached("dials-" + POSITIONS + ".hoa");
    if (Files.notExists(file)) {
      writeDials(file);
    }
    boolean hasSpot = Command.of("ltl2tgba", "--version").succeeds();
    Report report = new Report("check --ltl on an HOA system of a million states");
    for (String formula : FORMULAS) {
      Command ours =
          workspace.graphtool(
              "check", file, "--ltl", formula, "--json", "--threads", workspace.threads());
      Command spot = Command.of("sh", "-c", SPOT, "sh", formula, file);
      report.add(
          formula.replace("|", "\\|"),
          workspace
              .race()
              .agreeingOn("holds")
              .process("ours", Target.NONE, ours.givingVerdict())
              .add(
                  "Spot", Target.atLeast(3), () -> hasSpot ? Optional.of(spot) : Optional.empty()));
    }
  }

  /**
   * Three dials, each of which turns on its own. A fair run turns the first two again and again.
   */
  private static void writeDials(Path file) throws IOException {
    int states = (int) Math.pow(POSITIONS, DIALS);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("HOA: v1\nStates: " + states + "\nStart: 0\n");
      out.write("AP: 3 \"request\" \"grant\" \"busy\"\nAcceptance: 2 Inf(0) & Inf(1)\n--BODY--\n");
      for (int state = 0; state < states; state++) {
        int first = state % POSITIONS;
        String label =
            (first == 1 ? "[0&" : "[!0&")
                + (first == 0 ? "1&" : "!1&")
                + (state / POSITIONS % 2 == 0 ? "2] " : "!2] ");
        out.write("State: " + state + "\n");
        for (int dial = 0, unit = 1; dial < DIALS; dial++, unit *= POSITIONS) {
          boolean wraps = state / unit % POSITIONS == POSITIONS - 1;
          int target = state + (wraps ? 1 - POSITIONS : 1) * unit;
          out.write(label + target + (dial < 2 ? " {" + dial + "}\n" : "\n"));
        }
      }
      out.write("--END--\n");
    }
  }
}
