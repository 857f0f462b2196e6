package io.graphtool.io;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.internal.collect.EdgeCollector;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.SideData;
import io.graphtool.io.internal.read.PointFormats;
import io.graphtool.io.internal.read.points.PointTable;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the rows of a table or of a NumPy array as points. Unless the options choose, each column
 * of numbers is a coordinate, apart from an index and from identifiers. A column of identifiers or
 * names gives the points their names.
 *
 * <p>Compression, encodings and errors are as in {@link GraphFiles}. A missing or infinite
 * coordinate is refused with its row. A call takes time linear in the file. Thread-safe.
 *
 * @see ReadOptions#withCoordinateColumns
 * @see ReadOptions#withLatitudeAndLongitude
 * @see ReadOptions#withNameColumn
 */
public final class PointFiles {
  private PointFiles() {}

  /** Reads points on all cores. */
  public static NamedPoints read(Path file) throws IOException {
    return read(GraphInput.of(file), ReadOptions.defaults(), Execution.allCores());
  }

  /**
   * Reads points.
   *
   * @param options those that concern edges have no effect
   * @throws GraphFormatException if the file is malformed or holds no points
   */
  public static NamedPoints read(GraphInput input, ReadOptions options, Execution execution)
      throws IOException {
    try (Workers workers = Workers.of(execution);
        Source source = input.open()) {
      Reading reading = new Reading(source, options.settings(), EdgeCollector.unbounded(), workers);
      try (SideData data = reading.data) {
        PointTable table = PointFormats.read(reading);
        data.finish();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Reading.Warning warning : reading.warnings()) {
          warnings.add(new Diagnostic(warning.finding(), warning.advice()));
        }
        return new NamedPoints(
            table, new DataTable(table.names.vertexCount(), data.vertexData()), warnings);
      }
    } catch (BadInput bad) {
      throw bad.in(input.name());
    }
  }
}
