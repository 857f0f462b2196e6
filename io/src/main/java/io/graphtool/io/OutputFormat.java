package io.graphtool.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * The formats that {@link GraphWriter} writes, each named as the {@link GraphFormat} it is read as.
 */
public enum OutputFormat {
  /** DIMACS shortest-path text, with names and direction in comments. */
  DIMACS,
  /** A table with commas. It has no row for a vertex without edges. */
  CSV,
  /** A table with tabs. It has no row for a vertex without edges. */
  TSV,
  /** Node-link JSON. */
  JSON,
  /** GraphML. */
  GRAPHML,
  /** Graphviz's DOT. */
  DOT,
  /**
   * A table in Apache Parquet, which needs two optional libraries. It has no row for a vertex
   * without edges.
   */
  PARQUET;

  /** Returns the format that a file's extension names, in any letter case. */
  public static Optional<OutputFormat> of(Path file) {
    return ofName(file.toString().toLowerCase(Locale.ROOT));
  }

  static Optional<OutputFormat> ofName(String name) {
    for (OutputFormat format : values()) {
      if (name.endsWith("." + format.extension())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Returns whether this format has a row for each edge or for each vertex, but not both. */
  public boolean isTable() {
    return this == CSV || this == TSV || this == PARQUET;
  }

  /** Returns the extension of this format's files, without its dot. */
  public String extension() {
    return this == DIMACS ? "gr" : toString();
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
