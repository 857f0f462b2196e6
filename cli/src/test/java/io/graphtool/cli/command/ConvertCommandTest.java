package io.graphtool.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import io.graphtool.cli.report.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void passesTheReadingOptionsOn() {
    Path out = folder.resolve("out.csv");
    String table = "x;y;km\na;b;1.234\nb;c;0\n";
    Run run =
        Run.withInput(
            table,
            "convert",
            "-",
            out,
            "--header",
            "yes",
            "--columns",
            "y,x",
            "--weight",
            "km",
            "--decimal",
            "comma",
            "--undirected",
            "--drop-zeros",
            "--format",
            "csv");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("leaves out the vertices that have none (1 here)");
    assertThat(out).hasContent("source,target,weight,type\nb,a,1234,Undirected\n");
  }

  @Test
  void badInputLeavesTheOldOutputWhole() throws IOException {
    Path out = Files.writeString(folder.resolve("out.gr"), "old");
    Run run = Run.withInput("p sp 2 2\na 1 2 3\n", "convert", "-", out);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err())
        .startsWith("stdin:2: the header declares 2 edges, but the file has 1; ")
        .hasLineCount(1);
    assertThat(out).hasContent("old");
  }

  @Test
  void lenientTurnsAWrongCountIntoAWarning() {
    Run run =
        Run.withInput("p sp 2 2\na 1 2 3\n", "convert", "-", folder.resolve("out.gr"), "--lenient");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).startsWith("stdin:2: warning: ");
  }

  @Test
  void theOutputIsCheckedBeforeTheInput() {
    assertThat(Run.of("convert", "absent", folder.resolve("out.xyz")).exitCode())
        .isEqualTo(ExitCode.USAGE);
    assertThat(Run.of("convert", "absent", folder.resolve("no/out.gr")).exitCode())
        .isEqualTo(ExitCode.USAGE);
    Run missing = Run.of("convert", "absent", folder.resolve("out.gr"));
    assertThat(missing.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(missing.err()).startsWith("absent: there is no such file");
    assertThat(Run.of("convert", folder, folder.resolve("out.gr")).err()).contains("is a folder");
  }
}
