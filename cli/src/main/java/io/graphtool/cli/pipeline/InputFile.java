package io.graphtool.cli.pipeline;

import io.graphtool.cli.adapter.RawInput;
import io.graphtool.cli.report.Failure;
import io.graphtool.cli.report.Terminal;
import io.graphtool.io.GraphFormatException;
import io.graphtool.io.GraphInput;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that a command reads, or standard input. Any failure to do so is that of bad input. */
public final class InputFile {
  /** Something that reads an opened input. */
  public interface Read<I, T> {
    T from(I input) throws IOException;
  }

  private static final String STANDARD_INPUT = "stdin";

  private final String name;
  private final Terminal terminal;

  InputFile(String name, Terminal terminal) {
    this.name = name;
    this.terminal = terminal;
  }

  public boolean isStandardInput() {
    return name.equals("-");
  }

  public Path path() {
    try {
      return Path.of(isStandardInput() ? "/dev/stdin" : name);
    } catch (InvalidPathException e) {
      throw missing(e);
    }
  }

  /** Fails now, and not after the work, if the file is not there. A pipe is not opened. */
  void requirePresence() {
    if (!isStandardInput() && Files.notExists(path())) {
      throw missing(new NoSuchFileException(name));
    }
  }

  /** Reads the file through one of the library's exported readers. */
  public <T> T readGraph(Read<GraphInput, T> read) {
    try {
      return read.from(asInput());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  GraphInput asInput() {
    return isStandardInput() ? GraphInput.of(terminal.in(), STANDARD_INPUT) : GraphInput.of(path());
  }

  /** Reads the file in a format that the library does not export. */
  public <T> T readRaw(Read<RawInput, T> read) {
    try {
      return read.from(
          isStandardInput()
              ? new RawInput(STANDARD_INPUT, null, terminal.in())
              : new RawInput(name, path(), terminal.in()));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Failure unreadable(IOException cause) {
    if (cause instanceof GraphFormatException malformed) {
      return Failure.badInput(Remedies.withFlags(malformed.diagnostic()), cause);
    } else if (cause instanceof NoSuchFileException) {
      return missing(cause);
    } else if (cause instanceof AccessDeniedException denied) {
      // It may be a file that the reader opened beside this one.
      return Failure.badInput(denied.getFile() + ": permission to read it is denied", cause);
    }
    return Failure.badInput(name + ": cannot be read: " + cause.getMessage(), cause);
  }

  private Failure missing(Exception cause) {
    return Failure.badInput(name + ": there is no such file; check the path", cause);
  }
}
