package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CcCommandTest {
  private static final String GRAPH = "p sp 5 3\na 4 2 1\na 5 2 1\na 3 3 1\n";

  @TempDir Path folder;

  @Test
  void countsIsolatedVerticesAndWritesEachOnesComponent() throws IOException {
    Path table = folder.resolve("components.tsv");
    assertThat(Run.withInput(GRAPH, "cc", "-", "--json", "-o", table))
        .isEqualTo(
            new Run(0, "{\"vertices\": 5, \"edges\": 3, \"components\": 3, \"largest\": 3}\n", ""));
    assertThat(Files.readAllLines(table))
        .containsExactly("vertex\tcomponent", "1\t0", "2\t1", "3\t2", "4\t1", "5\t1");
  }

  @Test
  void answersQueriesByName() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs"), "4 5\n1 2\n");
    assertThat(Run.withInput(GRAPH, "cc", "-", "--queries", pairs).out())
        .contains("4 5 yes", "1 2 no");
    assertThat(Run.withInput(GRAPH, "cc", "-", "--queries", pairs, "--json").out())
        .contains("[{\"source\": \"4\", \"target\": \"5\", \"connected\": true}, {");
  }

  @Test
  void anUnknownVertexIsBadInputOnItsLineAndNothingIsWritten() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs"), "4 5\n1 6\n");
    Path table = folder.resolve("components.csv");
    Run run = Run.withInput(GRAPH, "cc", "-", "--queries", pairs, "-o", table);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).startsWith(pairs + ":2: ").contains("6");
    assertThat(run.out()).isEmpty();
    assertThat(table).doesNotExist();
  }
}
