package io.graphtool.bench.problems;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Run;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.Digraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.scc.SccAlgorithm;
import io.graphtool.scc.StrongComponents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that every algorithm gives each vertex the component that SciPy does, on all families. */
public final class SccAgreementSuite implements Suite {
  @Override
  public void run(Workspace workspace) throws IOException {
    Optional<Command> scipy = workspace.pythonPeer("scipy", "scipy_components");
    if (scipy.isEmpty()) {
      return;
    }
    Table table =
        new Table("Strong components: every algorithm agrees with SciPy", "Family", "Components");
    for (Input input : workspace.inputsOr(Stream.of(GraphFamily.values()).map(Input::of))) {
      Optional<Path> file = input.dimacs();
      if (file.isEmpty()) {
        continue;
      }
      Run theirs = scipy.get().with(file.get(), "strong", "--fingerprint").run();
      Digraph graph = Digraph.of(input.arcs());
      for (SccAlgorithm algorithm : SccAlgorithm.values()) {
        long ours = fingerprint(StrongComponents.of(graph, algorithm));
        Suite.checkAgreement(algorithm + " on " + input, ours, theirs.json("fingerprint"));
      }
      table.row(input, theirs.json("components"));
    }
  }

  /** As the peer's script works it out, modulo 2^64. */
  private static long fingerprint(StrongComponents components) {
    long sum = 0;
    for (int vertex = 0; vertex < components.vertexCount(); vertex++) {
      long pair = (long) vertex << 32 | components.componentOf(vertex);
      long mixed = pair * 0x2545f4914f6cdd1dL;
      sum += mixed ^ (mixed >> 29);
    }
    return sum;
  }
}
