package io.graphtool.io;

import static java.util.Objects.requireNonNull;

import io.graphtool.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph comes from: a file or a stream. Making one reads nothing. One of a file is
 * thread-safe and reusable; one of a stream serves one call.
 */
public final class GraphInput {
  private final String name;
  private final @Nullable Path file;
  private final InputStream stream;

  private GraphInput(String name, @Nullable Path file, InputStream stream) {
    this.name = name;
    this.file = file;
    this.stream = stream;
  }

  /** Returns the input of a file or a named pipe. */
  public static GraphInput of(Path file) {
    return new GraphInput(file.toString(), file, InputStream.nullInputStream());
  }

  /**
   * Returns the input of a stream, which the caller closes. If it ignores interrupts, as {@code
   * System.in} and sockets do, a fault or a cancellation may have to wait for its next bytes.
   *
   * @param name what messages call it; its extension breaks ties between formats
   */
  public static GraphInput of(InputStream stream, String name) {
    return new GraphInput(requireNonNull(name), null, requireNonNull(stream));
  }

  /** Returns what messages call this input. */
  public String name() {
    return name;
  }

  @Nullable Path file() {
    return file;
  }

  Source open() throws IOException {
    return file == null ? Source.of(stream, name) : Source.open(file);
  }
}
