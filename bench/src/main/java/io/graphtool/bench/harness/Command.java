package io.graphtool.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A command line, and its measurement as a whole process.
 *
 * @param maxExitCode the highest exit code that is no failure
 */
public record Command(List<String> words, Map<String, String> environment, int maxExitCode)
    implements Contender {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  public static Command of(Object... words) {
    return new Command(List.of(), Map.of(), 0).with(words);
  }

  public Command with(Object... more) {
    List<String> longer =
        Stream.concat(words.stream(), Arrays.stream(more).map(Object::toString)).toList();
    return new Command(longer, environment, maxExitCode);
  }

  public Command env(String name, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value);
    return new Command(words, Map.copyOf(changed), maxExitCode);
  }

  /** For a command whose exit code 1 is an answer. */
  public Command givingVerdict() {
    return new Command(words, environment, 1);
  }

  /** For a program that times its own kernel, and prints that as "seconds". */
  public Contender selfTimed() {
    return () -> run().selfTimed();
  }

  /** Runs it once, and throws if it fails. */
  @Override
  public Run run() throws IOException {
    Path out = Files.createTempFile("bench", ".out");
    Path err = Files.createTempFile("bench", ".err");
    Path peak = Files.createTempFile("bench", ".peak");
    try {
      ProcessBuilder builder = builder().redirectOutput(out.toFile()).redirectError(err.toFile());
      boolean hasTime = Files.isExecutable(GNU_TIME);
      if (hasTime) {
        builder.command().addAll(0, Command.of(GNU_TIME, "-q", "-f", "%M", "-o", peak).words);
      }
      long start = System.nanoTime();
      int exitCode = builder.start().onExit().join().exitValue();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (exitCode > maxExitCode) {
        throw new IOException(words + " exited with " + exitCode + ": " + Files.readString(err));
      }
      double peakBytes = hasTime ? 1024 * Double.parseDouble(Files.readString(peak)) : Double.NaN;
      return new Run(seconds, peakBytes, Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
      Files.delete(peak);
    }
  }

  public boolean succeeds() {
    try {
      run();
      return true;
    } catch (IOException failedOrNotInstalled) {
      return false;
    }
  }

  public ProcessBuilder builder() {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(words));
    builder.environment().putAll(environment);
    return builder;
  }
}
