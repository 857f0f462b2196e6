package io.graphtool.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.graphtool.cli.Main;
import io.graphtool.cli.Run;
import io.graphtool.cli.report.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CommandFilesTest {
  private static final String GRAPH = "source,target\na,b\nb,a\n";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("graph.csv"), GRAPH);
    Files.writeString(folder.resolve("pairs.csv"), "a,b\n");
    Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("graph.csv"));
    Files.createSymbolicLink(folder.resolve("dangling.csv"), Path.of("new.csv"));
    Files.createSymbolicLink(folder.resolve("astray.csv"), Path.of("absent/x.csv"));
    Files.createSymbolicLink(folder.resolve("loop.csv"), Path.of("loop.csv"));
    Files.createSymbolicLink(folder.resolve("here"), folder);
  }

  @ParameterizedTest
  @CsvSource({
    "mst graph.csv -o graph.csv, FILE and -o",
    "mst graph.csv --dendrogram link.csv, FILE and --dendrogram",
    "cc link.csv -o here/graph.csv, FILE and -o",
    "cc graph.csv --queries pairs.csv -o pairs.csv, --queries and -o",
    "scc graph.csv --condensation graph.csv, FILE and --condensation",
    "scc graph.csv -o new.csv --condensation here/new.csv, -o and --condensation",
    "mst graph.csv -o dangling.csv --dendrogram new.csv, -o and --dendrogram",
    "mst graph.csv -o here/new.csv --dendrogram dangling.csv, -o and --dendrogram",
    "convert graph.csv graph.csv, FILE and OUT"
  })
  void noOutputReplacesAnInputOrAnotherOutput(String line, String both) {
    Run run = run(line);
    assertThat(run.exitCode()).isEqualTo(ExitCode.USAGE);
    assertThat(run.err()).contains(both + " name the same file");
    assertThat(folder.resolve("graph.csv")).hasContent(GRAPH);
    assertThat(folder.resolve("pairs.csv")).hasContent("a,b");
    assertThat(folder.resolve("new.csv")).doesNotExist();
  }

  /** Standard input is empty, so reading the graph first would give another message. */
  @ParameterizedTest
  @CsvSource({
    "mst - --bottleneck absent.csv, 3, absent.csv: there is no such file",
    "mst - --coordinates absent.co -o new.svg, 3, absent.co: there is no such file",
    "cc - --queries absent.csv, 3, absent.csv: there is no such file",
    "cc - --queries -, 2, FILE and --queries cannot both come from standard input",
    "mst - -o astray.csv, 2, 'absent/x.csv, and there is no folder'",
    "mst - -o loop.csv, 2, links form a loop",
    "mst - --clusters -1, 2, cannot be negative"
  })
  void whatIsNeededAfterTheWorkIsCheckedBeforeIt(String line, int exitCode, String message) {
    Run run = run(line);
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"/dev/stdout, >>, precious", "/dev/stdout, >, ''", "/dev/fd/3, 3>>log >>, precious"})
  void aLinkToAnOpenFileContinuesIt(String descriptor, String redirection, String kept)
      throws Exception {
    Files.createSymbolicLink(folder.resolve("open.csv"), Path.of(descriptor));
    Path log = Files.writeString(folder.resolve("log"), "precious");
    String line = "\"$0\" -Xmx64m -cp \"$1\" \"$2\" cc graph.csv -o open.csv --json ";
    Process shell =
        new ProcessBuilder(
                "sh",
                "-c",
                line + redirection + "log",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"),
                Main.class.getName())
            .directory(folder.toFile())
            .start();
    assertThat(shell.waitFor()).isZero();
    assertThat(log).content().startsWith(kept + "vertex,component\na,0\nb,0\n{\"vertices\": 2,");
  }

  @Test
  void aReplacedFileKeepsItsOwnerAndGroup() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    assumeTrue(Files.getAttribute(old, "unix:uid").equals(0), "only root may give a file away");
    Files.setAttribute(old, "unix:uid", 1234);
    Files.setAttribute(old, "unix:gid", 567);
    assertThat(run("mst graph.csv -o old.csv").exitCode()).isZero();
    assertThat(Files.readAttributes(old, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 567));
    assertThat(old).content().startsWith("source,");
  }

  @Test
  void anEmptyNameIsNotThisFolder() {
    assertThat(Run.of("mst", "").err()).contains("FILE is empty");
    assertThat(Run.of("mst", "-", "-o", "").err()).contains("-o is empty");
  }

  private Run run(String line) {
    return Run.of(
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.contains(".") ? folder.resolve(word) : word)
            .toArray());
  }
}
