package io.graphtool.cli.report;

import org.jspecify.annotations.Nullable;

/** Ends a command with one message and an exit code. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  private Failure(int exitCode, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.exitCode = exitCode;
  }

  public static Failure usage(String message) {
    return new Failure(ExitCode.USAGE, "graphtool: " + message, null);
  }

  /** The message starts with the file's name, and its line if there is one. */
  public static Failure badInput(String message, @Nullable Throwable cause) {
    return new Failure(ExitCode.BAD_INPUT, message, cause);
  }

  /** Out of memory or disk, or a fault of our own. */
  public static Failure fault(String message, @Nullable Throwable cause) {
    return new Failure(ExitCode.FAULT, "graphtool: " + message, cause);
  }

  public int exitCode() {
    return exitCode;
  }
}
