package io.graphtool.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A run of TLC, which needs a JVM of its own. */
record TlcProcess(Process process, Path log, Path temporaryFiles) {
  record Result(int exitCode, String output) {}

  /**
   * Starts it in {@code folder}. Beside TLC's options it takes -Xmx, --stock, --installed,
   * --jar=FILE and --library=PATH.
   */
  static TlcProcess start(Path folder, String... arguments) throws IOException {
    Path own = Files.createTempDirectory(folder, "run");
    Path temporaryFiles = Files.createDirectory(own.resolve("tmp"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1"));
    Arrays.stream(arguments).filter(word -> word.startsWith("-Xmx")).forEach(command::add);
    command.add("-Djava.io.tmpdir=" + temporaryFiles);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
    command.addAll(List.of(arguments));
    Path log = own.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("TLA_LIBRARY", "CLASSPATH", "PATH"));
    builder.environment().put("HOME", folder.resolve("home").toString());
    return new TlcProcess(
        builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(),
        log,
        temporaryFiles);
  }

  static Result run(Path folder, String... arguments) throws IOException, InterruptedException {
    return start(folder, arguments).await();
  }

  /** Waits for its end, and checks that it has left no file behind. */
  Result await() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("TLC has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(temporaryFiles).isEmptyDirectory();
    return new Result(process.exitValue(), Files.readString(log));
  }

  static final class Child {
    static final int REFUSED = 3;

    private Child() {}

    public static void main(String[] words) {
      Tlc tlc = Tlc.embedded();
      List<String> arguments = new ArrayList<>();
      for (String word : words) {
        String value = word.substring(word.indexOf('=') + 1);
        if (word.equals("--stock")) {
          tlc = tlc.withStockLiveness();
        } else if (word.equals("--installed")) {
          tlc = tlc.withInstalledTools();
        } else if (word.startsWith("--jar=")) {
          tlc = Tlc.fromJar(Path.of(value));
        } else if (word.startsWith("--library=")) {
          tlc = tlc.withLibrary(Path.of(value));
        } else if (!word.startsWith("-Xmx")) {
          arguments.add(word);
        }
      }
      try {
        System.exit(tlc.run(arguments));
      } catch (IOException e) {
        System.err.println(e.getMessage());
        System.exit(REFUSED);
      }
    }
  }
}
