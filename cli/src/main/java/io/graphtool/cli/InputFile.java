package io.graphtool.cli;

import io.graphtool.io.GraphFormatException;
import io.graphtool.io.GraphInput;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that a command reads, or standard input. Any failure to do so is that of bad input. */
final class InputFile {
  /** Something that reads an opened input. */
  interface Read<I, T> {
    T from(I input) throws IOException;
  }

  private static final String STANDARD_INPUT = "stdin";

  private final String name;

  InputFile(String name) {
    this.name = name;
  }

  boolean isStandardInput() {
    return name.equals("-");
  }

  Path path() {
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

  <T> T readGraph(Terminal terminal, Read<GraphInput, T> read) {
    try {
      return read.from(
          isStandardInput() ? GraphInput.of(terminal.in(), STANDARD_INPUT) : GraphInput.of(path()));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Reads what is not a graph, and so has a reader of its own. */
  <T> T readBytes(Terminal terminal, Read<Source, T> read) {
    try (Source source =
        isStandardInput() ? Source.of(terminal.in(), STANDARD_INPUT) : Source.open(path())) {
      return read.from(source);
    } catch (BadInput bad) {
      throw unreadable(bad.in(isStandardInput() ? STANDARD_INPUT : name));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Failure unreadable(IOException cause) {
    if (cause instanceof GraphFormatException malformed) {
      return Failure.badInput(Remedies.withFlags(malformed.diagnostic()), cause);
    } else if (cause instanceof NoSuchFileException) {
      return missing(cause);
    } else if (cause instanceof AccessDeniedException) {
      return Failure.badInput(name + ": permission to read it is denied", cause);
    }
    return Failure.badInput(name + ": cannot be read: " + cause.getMessage(), cause);
  }

  private Failure missing(Exception cause) {
    return Failure.badInput(name + ": there is no such file; check the path", cause);
  }
}
