package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class SccCommandTest {
  /** The order of the components is {start}, {a, b}, {stuck}, against that of their first lines. */
  private static final String GRAPH =
      "source,target,weight\nstuck,stuck,1\na,b,2\nb,a,3\na,stuck,4\nb,stuck,5\nstart,a,6\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "bfs", "ufscc", "tarjan"})
  void everyAlgorithmPrintsTheSameFacts(String algorithm) {
    assertThat(Run.withInput(GRAPH, "scc", "-", "--json", "--verify", "--algorithm", algorithm))
        .isEqualTo(
            new Run(
                0,
                "{\"vertices\": 4, \"edges\": 6, \"components\": 3, \"largest\": 2,"
                    + " \"trivial\": 1, \"bottom\": 1}\n",
                ""));
  }

  @Test
  void anUndirectedEdgeGoesBothWaysAndCountsOnce() {
    assertThat(Run.withInput(GRAPH, "scc", "-", "--json", "--undirected").out())
        .contains("\"edges\": 6, \"components\": 1,");
  }

  @Test
  void bothFilesNumberTheComponentsInTopologicalOrder() throws IOException {
    Path table = folder.resolve("components.csv");
    Path dag = folder.resolve("dag.csv");
    assertThat(Run.withInput(GRAPH, "scc", "-", "-o", table, "--condensation", dag).exitCode())
        .isZero();
    assertThat(Files.readAllLines(table))
        .containsExactly("vertex,component", "stuck,2", "a,1", "b,1", "start,0");
    assertThat(Files.readAllLines(dag))
        .hasSize(3)
        .satisfies(
            rows -> {
              assertThat(rows.get(1)).startsWith("0,1");
              assertThat(rows.get(2)).startsWith("1,2");
            });
  }

  @Test
  void aGraphFormatKeepsTheEdgesAndTheirWeights() {
    Path graph = folder.resolve("labelled.graphml");
    Run.withInput(GRAPH, "scc", "-", "-o", graph);
    assertThat(graph).content().contains("component");
    assertThat(Run.of("mst", graph, "--json").out()).contains("\"edges\": 6", "\"weight\": 12");
  }

  @Test
  void refusesWrongOptionsBeforeItReads() {
    Path out = folder.resolve("out.csv");
    assertThat(Run.of("scc", "missing", "-o", out, "--condensation", out).exitCode()).isEqualTo(2);
    Run run = Run.of("scc", "missing", "--temp-dir", folder.resolve("nowhere"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--temp-dir", "nowhere");
  }
}
