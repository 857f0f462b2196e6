package io.graphtool.cli.command;

import io.graphtool.cli.option.Syntax;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.report.Failure;
import java.io.IOException;

/** One of graphtool's commands: a thin shell over a library call. It keeps no state. */
interface Command {
  /** Returns what it takes, besides the {@code --debug} and {@code --help} of every command. */
  Syntax syntax();

  /**
   * Does the job, and returns the exit code.
   *
   * @throws Failure for wrong usage and bad input
   * @throws IOException if standard output cannot be written
   */
  int run(Job job) throws IOException;
}
