package io.graphtool.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Main;
import io.graphtool.cli.Run;
import io.graphtool.cli.report.ExitCode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlcCommandTest {
  @TempDir Path folder;

  @Test
  void passesOptionsToTlcAndKeepsItsExitCode() throws Exception {
    Path library = Files.createDirectory(folder.resolve("library"));
    Files.writeString(
        library.resolve("Switch.tla"),
        """
        ---- MODULE Switch ----
        VARIABLE on
        Flip == on' = ~on
        Spec == on = FALSE /\\ [][Flip]_on /\\ WF_on(Flip)
        Settles == <>[]on
        ====
        """);
    Files.writeString(folder.resolve("Lamp.tla"), "---- MODULE Lamp ----\nEXTENDS Switch\n====");
    Files.writeString(folder.resolve("Small.cfg"), "SPECIFICATION Spec PROPERTY Settles");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "tlc",
                "--isolated",
                "-deadlock",
                "Lamp.tla",
                "--library",
                "." + File.pathSeparator + "library",
                "--threads",
                "2",
                "-seed",
                "-7",
                "-config",
                "Small.cfg")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output)
        .contains("with 2 workers", "State 2: <Flip line 3", "Back to state 1: <Flip");
    assertThat(process.waitFor()).isEqualTo(13);
    assertThat(folder.toFile().list()).containsOnly("library", "Lamp.tla", "Small.cfg");
  }

  @Test
  void refusesWrongUsage() {
    expect(Run.of("tlc"), ExitCode.USAGE, "needs a specification");
    expect(Run.of("tlc", "--threads", 2, "-workers", 3, "Lamp.tla"), ExitCode.USAGE, "-workers");
    expect(Run.of("tlc", "-recover", "states", "Lamp.tla"), ExitCode.USAGE, "needs -fp N");
    expect(Run.of("tlc", "--json", "Lamp.tla"), ExitCode.USAGE, "no option --json");
    expect(Run.of("tlc", "-debugger", "Lamp.tla"), ExitCode.USAGE, "-debugger is refused");
  }

  @Test
  void namesAJarOrLibraryThatCannotBeUsed() throws IOException {
    Path missing = folder.resolve("missing.jar");
    Path text = Files.writeString(folder.resolve("text.jar"), "not a jar");
    expect(
        Run.of("tlc", "--jar", missing, "Lamp.tla"),
        ExitCode.BAD_INPUT,
        missing + ": no such file");
    expect(Run.of("tlc", "--jar", text, "Lamp.tla"), ExitCode.BAD_INPUT, text + ": holds no TLC");
    expect(
        Run.of("tlc", "--library", missing, "Lamp.tla"), ExitCode.BAD_INPUT, missing + ": no such");
  }

  private static void expect(Run run, int exitCode, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }
}
