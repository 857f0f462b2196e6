package io.graphtool.cli.pipeline;

import static java.util.Objects.requireNonNull;

import io.graphtool.cli.adapter.IoInternals;
import io.graphtool.cli.report.Failure;
import io.graphtool.cli.report.Terminal;
import io.graphtool.io.GraphWriter;
import io.graphtool.io.OutputFormat;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file to write, whose name and folder were checked before the work began. */
public final class OutputFile {
  /** What an option can write. */
  public enum Kind {
    /** Any of the library's formats, tables among them. */
    GRAPH,
    TABLE,
    PICTURE;

    List<String> extensions() {
      List<String> extensions = new ArrayList<>();
      for (OutputFormat format : OutputFormat.values()) {
        if (this == GRAPH || (this == TABLE && isTable(format))) {
          extensions.add("." + format.extension());
        }
      }
      return this == PICTURE ? List.of(".svg") : extensions;
    }
  }

  private final Path path;
  private final Kind kind;
  private final Terminal terminal;
  private final @Nullable OutputFormat format;

  private OutputFile(Path path, Kind kind, Terminal terminal) {
    this.path = path;
    this.kind = kind;
    this.terminal = terminal;
    format = OutputFormat.of(path).orElse(null);
  }

  /** Checks a path, and throws a usage failure if it cannot be written. */
  static OutputFile of(Path path, List<Kind> kinds, Terminal terminal) {
    List<String> choices = new ArrayList<>();
    for (Kind kind : kinds) {
      for (String extension : kind.extensions()) {
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
          requireWritable(path);
          return new OutputFile(path, kind, terminal);
        }
        choices.add(extension);
      }
    }
    throw Failure.usage(
        path
            + ": the extension names the format, and must be "
            + (choices.size() > 1 ? "one of " : "")
            + String.join(" ", choices));
  }

  private static void requireWritable(Path path) {
    if (Files.isDirectory(path)) {
      throw Failure.usage(path + " is a folder; name a file");
    }
    try {
      Path place = Files.exists(path) ? path : IoInternals.destinationOf(path).getParent();
      if (!Files.isWritable(place)) {
        throw new AccessDeniedException(path.toString());
      }
    } catch (IOException e) {
      throw Failure.usage(path + ": " + reason(e));
    }
  }

  public Path path() {
    return path;
  }

  public boolean isPicture() {
    return kind == Kind.PICTURE;
  }

  /** Returns what separates the cells, if this is a table. */
  public char separator() {
    return format == OutputFormat.CSV ? ',' : '\t';
  }

  /** Returns whether labels would be written without the graph's edges. */
  public boolean isTable() {
    return isTable(format);
  }

  private static boolean isTable(@Nullable OutputFormat format) {
    return format == OutputFormat.CSV || format == OutputFormat.TSV;
  }

  /** Writes the format that the extension names, and warns of what that leaves out. */
  public void write(GraphWriter writer) {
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
  public void write(IoInternals.Content content) {
    try {
      IoInternals.replace(path, content);
    } catch (IOException e) {
      throw Failure.fault("cannot write " + path + ", which is left as it was: " + reason(e), e);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission to write it is denied";
    }
    return failure instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : String.valueOf(failure.getMessage());
  }
}
