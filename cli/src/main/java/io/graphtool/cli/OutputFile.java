package io.graphtool.cli;

import static java.util.Objects.requireNonNull;

import io.graphtool.io.GraphWriter;
import io.graphtool.io.OutputFormat;
import io.graphtool.io.internal.write.AtomicFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file to write, whose name and folder were checked before the work began. */
final class OutputFile {
  private final Path path;
  private final @Nullable OutputFormat format;

  private OutputFile(Path path, @Nullable OutputFormat format) {
    this.path = path;
    this.format = format;
  }

  /** Checks a path, and throws a usage failure if it cannot be written. */
  static OutputFile of(Path path, boolean mayBePicture) {
    OutputFile file = new OutputFile(path, OutputFormat.of(path).orElse(null));
    if (file.format == null && !(mayBePicture && file.isPicture())) {
      StringBuilder choices = new StringBuilder();
      for (OutputFormat format : OutputFormat.values()) {
        choices.append(" .").append(format.extension());
      }
      choices.append(mayBePicture ? " .svg" : "");
      throw Failure.usage(path + ": the extension names the format, and must be one of" + choices);
    }
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path)) {
      throw Failure.usage(path + " is a folder; name a file");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw Failure.usage(path + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(path) || folder == null ? path : folder)) {
      throw Failure.usage(path + ": permission to write it is denied");
    }
    return file;
  }

  Path path() {
    return path;
  }

  static boolean namesPicture(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  boolean isPicture() {
    return namesPicture(path);
  }

  /** Returns what parts the cells, if this is a table. */
  char separator() {
    return format == OutputFormat.CSV ? ',' : '\t';
  }

  /** Returns whether labels would be written without the graph's edges. */
  boolean isTable() {
    return format == OutputFormat.CSV || format == OutputFormat.TSV;
  }

  /** Writes the format that the extension names, and warns of what that leaves out. */
  void write(GraphWriter writer, Terminal terminal) {
    OutputFormat chosen = requireNonNull(format);
    write(out -> writer.write(out, chosen));
    int omitted = writer.omittedVertexCount(chosen);
    if (omitted > 0) {
      terminal.tell(
          path
              + ": warning: a table of edges leaves out the vertices that have none ("
              + omitted
              + " here); the other formats keep them");
    }
  }

  /** Replaces the file whole or not at all. */
  void write(AtomicFile.Content content) {
    try {
      AtomicFile.write(path, content);
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw Failure.fault("cannot write " + path + ", which is left as it was: " + reason, e);
    }
  }
}
