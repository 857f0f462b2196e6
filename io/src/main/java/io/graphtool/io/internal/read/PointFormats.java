package io.graphtool.io.internal.read;

import static io.graphtool.io.Remedy.Option.POINTS;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.collect.EdgeCollector;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.Settings;
import io.graphtool.io.internal.read.lines.Coordinates;
import io.graphtool.io.internal.read.markup.JsonPoints;
import io.graphtool.io.internal.read.parquet.ParquetReader;
import io.graphtool.io.internal.read.points.ArrayPoints;
import io.graphtool.io.internal.read.points.PointTable;
import io.graphtool.io.internal.read.points.TextPoints;
import io.graphtool.io.internal.read.workbook.Workbook;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.OptionalLibrary;
import io.graphtool.io.internal.source.Source;

/** Finds out what holds a table of points, and hands it to the reader of arrays or of texts. */
public final class PointFormats {
  private PointFormats() {}

  public static PointTable read(Reading reading) {
    return Formats.unpackAndRead(reading, PointFormats::readUnpacked);
  }

  /** Reads where a picture is to put these vertices. */
  public static Coordinates readCoordinates(Source source, VertexNames names) {
    if (source.extension().equals("xlsx")) {
      source.unpack();
    } else {
      source.decompressSingleFile();
      if (source.extension().equals("co") || Coordinates.matches(source.head())) {
        return Coordinates.read(source, names);
      }
    }
    Settings settings = new Settings();
    settings.placesVertices = true;
    try (Workers workers = Workers.of(Execution.threads(1))) {
      Reading reading = new Reading(source, settings, EdgeCollector.unbounded(), workers);
      PointTable table = readUnpacked(reading);
      return Coordinates.of(table, names);
    }
  }

  private static PointTable readUnpacked(Reading reading) {
    Source source = reading.source;
    GraphFormat stated = reading.settings.format;
    GraphFormat format = Containers.detect(source, stated);
    if (format == null) {
      ForeignFiles.refuseKnownBinary(source.head());
      source.decode(reading.settings.encoding);
      ForeignFiles.refuseUnlessText(source);
      format = stated != null ? stated : Detection.bySignature(reading);
    }
    if (format != GraphFormat.XLSX && reading.settings.sheet != null) {
      throw new BadInput("this file has no sheets", "leave out {}", Remedy.of(Remedy.Option.SHEET));
    } else if (format == GraphFormat.NPY) {
      return ArrayPoints.read(reading);
    } else if (format == GraphFormat.PARQUET) {
      OptionalLibrary.PARQUET.require();
      reading.continueAsCsv(ParquetReader.points(reading), true);
    } else if (format == GraphFormat.XLSX) {
      OptionalLibrary.XLSX.require();
      reading.continueAsCsv(Workbook.open(reading), null);
    } else if (format == GraphFormat.JSON) {
      reading.continueAsCsv(JsonPoints.table(reading), true);
    } else if (format != null && !Formats.TABLES.contains(format)) {
      throw noTable(format);
    }
    return TextPoints.read(reading);
  }

  private static BadInput noTable(GraphFormat format) {
    return new BadInput(
        "this " + format + " file is no table of points",
        "read it as a graph, without {}",
        Remedy.of(POINTS));
  }
}
