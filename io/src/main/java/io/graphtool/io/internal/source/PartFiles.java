package io.graphtool.io.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files of a Parquet table that Spark, pyarrow or DuckDB wrote as a folder. */
final class PartFiles {
  /** One level for each column that partitions the table. */
  private static final int MAX_DEPTH = 10;

  private PartFiles() {}

  /**
   * Returns the parts in the order of their numbers, or refuses a folder that holds anything else.
   */
  static List<Path> in(Path folder) throws IOException {
    if (Files.exists(folder.resolve("_delta_log"))) {
      throw new BadInput(
          "this is a Delta table, whose files may hold deleted rows", "export it as plain Parquet");
    }
    List<Path> parts = new ArrayList<>();
    if (!collect(folder, parts, 0) || parts.isEmpty()) {
      throw new BadInput("this is a folder", "name a file in it, or keep only Parquet files there");
    }
    return parts;
  }

  private static boolean collect(Path folder, List<Path> into, int depth) throws IOException {
    List<Path> entries;
    // By length first, so that part-2 comes before part-10.
    Comparator<Path> byLength = Comparator.comparingInt(path -> path.toString().length());
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted(byLength.thenComparing(Comparator.naturalOrder())).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
        continue; // Checksums, and marks such as _SUCCESS.
      }
      if (Files.isRegularFile(entry) && name.endsWith(".parquet")) {
        into.add(entry);
      } else if (!Files.isDirectory(entry)
          || !name.contains("=")
          || depth == MAX_DEPTH
          || !collect(entry, into, depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
