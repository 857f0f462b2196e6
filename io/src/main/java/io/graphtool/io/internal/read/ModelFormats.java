package io.graphtool.io.internal.read;

import static io.graphtool.io.Remedy.Option.FORMAT;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.models.AutReader;
import io.graphtool.io.internal.read.models.DrnReader;
import io.graphtool.io.internal.read.models.LabelLines;
import io.graphtool.io.internal.read.models.ModelBuilder;
import io.graphtool.io.internal.read.models.TraReader;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Source;

/** Finds out which kind of model a file is, and reads it with its choices and labels. */
public final class ModelFormats {
  private ModelFormats() {}

  /** Reads the whole file, and returns its format. */
  public static GraphFormat read(Reading reading, ModelBuilder model) {
    return Formats.unpackAndRead(reading, unpacked -> readUnpacked(unpacked, model));
  }

  /** Reads a file of labels. */
  public static void readLabels(Reading reading, LabelLines labels) {
    reading.source.decompressSingleFile();
    labels.read(linesOf(reading));
  }

  private static GraphFormat readUnpacked(Reading reading, ModelBuilder model) {
    Lines lines = linesOf(reading);
    GraphFormat stated = reading.settings.format;
    GraphFormat format = stated != null ? stated : Detection.detect(reading, lines);
    try {
      switch (format) {
        case TRA -> new TraReader(reading, lines, model).read();
        case DRN -> new DrnReader(reading, lines, model).read();
        case AUT -> new AutReader(reading, lines, model).read();
        default ->
            throw new BadInput(
                "this is a graph (" + format + "), and not a model with choices and labels",
                "name a .tra, .pexp, .drn or .aut file, or pass {} if it is PRISM's",
                Remedy.of(FORMAT, GraphFormat.TRA));
      }
    } catch (BadInput bad) {
      throw bad.at(lines.lineNumber());
    }
    return format;
  }

  private static Lines linesOf(Reading reading) {
    Source source = reading.source;
    ForeignFiles.refuseKnownBinary(source.head());
    source.decode(reading.settings.encoding);
    ForeignFiles.refuseUnlessText(source);
    return new Lines(reading);
  }
}
