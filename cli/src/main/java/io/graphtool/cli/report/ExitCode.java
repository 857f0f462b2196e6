package io.graphtool.cli.report;

/** The exit codes that scripts rely on. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int CYCLE_FOUND = 1;
  public static final int USAGE = 2;
  public static final int BAD_INPUT = 3;
  public static final int FAULT = 4;

  /** What a shell reports of a program that SIGPIPE ended. */
  public static final int CLOSED_PIPE = 141;

  private ExitCode() {}
}
