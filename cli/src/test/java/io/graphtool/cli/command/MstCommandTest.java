package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MstCommandTest {
  /** A triangle with a tail, and vertex 5 alone. */
  private static final String KITE = "p sp 5 4\na 1 2 7\na 2 3 -2\na 3 1 4\na 3 4 9\n";

  @TempDir Path folder;

  @Test
  void printsAlignedLines() {
    assertThat(Run.withInput(KITE, "mst", "-", "--verify"))
        .isEqualTo(
            new Run(
                0,
                """
                vertices      5
                edges         4
                components    2
                forest edges  3
                weight        11
                """,
                ""));
  }

  @Test
  void printsJsonAndKeepsTimesOffStandardOutput() {
    Run run = Run.withInput(KITE, "mst", "-", "--json", "--max", "--stats");
    assertThat(run.out())
        .isEqualTo(
            "{\"vertices\": 5, \"edges\": 4, \"components\": 2, \"forestEdges\": 3, \"weight\": 20}\n");
    assertThat(run.err()).containsSubsequence("read", "forest");
  }

  @ParameterizedTest
  @CsvSource({
    "9223372036854775807, 9223372036854775807, 18446744073709551614",
    "0.5, 1, 1.5",
    "0.5, 15000000, 15000000.5",
    "inf, 1, '\"Infinity\"'"
  })
  void spellsTheTotalExactly(String first, String second, String total) {
    String graph = "p sp 3 2\na 1 2 " + first + "\na 2 3 " + second + "\n";
    assertThat(Run.withInput(graph, "mst", "-", "--json").out()).endsWith(": " + total + "}\n");
  }

  @Test
  void writesOneForestHoweverItIsFound() throws IOException {
    String graph = Run.of("generate", "ties", 5000).out();
    Path forest = folder.resolve("forest.gr");
    String answer = Run.withInput(graph, "mst", "-", "--threads", 1, "-o", forest).out();
    String written = Files.readString(forest);
    for (String sort : new String[] {"radix", "wait-free", "low-contention"}) {
      Run.withInput(graph, "mst", "-", "--threads", 16, "--sort", sort, "-o", forest);
      assertThat(forest).hasContent(written);
    }
    assertThat(Run.of("mst", forest).out())
        .endsWith(answer.substring(answer.indexOf("components")));
  }

  @Test
  void badInputLeavesTheOutputAsItWas() throws IOException {
    Path forest = Files.writeString(folder.resolve("forest.csv"), "precious");
    Run run = Run.withInput("p sp 2 1\na 1 3 1\n", "mst", "-", "-o", forest);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).startsWith("stdin:2: ").hasLineCount(1);
    assertThat(forest).hasContent("precious");
  }

  @Test
  void writesClusters() {
    Path clusters = folder.resolve("clusters.csv");
    Run run = Run.withInput(KITE, "mst", "-", "--json", "--clusters", 3, "-o", clusters);
    assertThat(run.out()).endsWith("\"clusters\": 3, \"largestCluster\": 3}\n");
    assertThat(clusters).content().contains("1,0\n2,0\n3,0\n4,1\n5,2\n");
    assertThat(Run.withInput(KITE, "mst", "-", "--clusters", 1).exitCode()).isEqualTo(2);
  }

  @Test
  void answersBottlenecks() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.txt"), "1 2\n4 5\n");
    assertThat(Run.withInput(KITE, "mst", "-", "--bottleneck", pairs, "--paths").out())
        .endsWith(
            """
            bottlenecks   1 2 4
                          4 5 none
            worst edges   1 2 at 3 1 4
                          4 5 none
            paths         1 2 along 1 3 2
                          4 5 none
            """);
    assertThat(
            Run.withInput(KITE, "mst", "-", "--max", "--json", "--bottleneck", pairs, "--paths")
                .out())
        .endsWith(
            """
            "bottlenecks": [{"source": "1", "target": "2", "weight": 7, \
            "edge": {"source": "1", "target": "2", "weight": 7}, "path": ["1", "2"]}, \
            {"source": "4", "target": "5", "weight": null, "edge": null, "path": null}]}
            """);
  }

  @Test
  void saysSoIfThereAreNoPairs() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.txt"), "");
    assertThat(Run.withInput(KITE, "mst", "-", "--bottleneck", pairs).out())
        .contains("bottlenecks   (none)\n");
    assertThat(Run.withInput(KITE, "mst", "-", "--bottleneck", pairs, "--json").out())
        .endsWith("\"bottlenecks\": []}\n");
  }

  @Test
  void writesTheLinkageMatrix() {
    Path linkage = folder.resolve("linkage.csv");
    Run.withInput(KITE, "mst", "-", "--dendrogram", linkage);
    assertThat(linkage)
        .hasContent("first,second,weight,size\n1,2,-2.0,2\n0,5,4.0,3\n3,6,9.0,4\n4,7,Infinity,5\n");
  }
}
