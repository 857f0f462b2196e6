package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the start of a table shows of how to read its rows. The parsing threads share it. */
final class Table {
  final char separator;
  final Preamble preamble;
  final Heading heading;
  final Layout layout;
  final LocalNumbers numbers;
  final @Nullable Directions directions;
  final @Nullable Attributes attributes;
  final int usualWidth;

  /** Whether the sources are numbers. */
  final boolean numbered;

  final boolean hasCountryCodes;

  Table(Reading reading) {
    Sample sample = new Sample(reading.source);
    Separators separators = new Separators(sample);
    separator = separators.find(reading.settings.format, reading.source.extension());
    preamble = new Preamble(sample);
    heading = new Heading(reading, sample, separators.rowsBy(separator), preamble, separator);
    layout = new Layout(reading, heading, preamble, separator);
    List<Row> body = heading.body;
    if (layout.names.isEmpty() && !preamble.konect && reading.settings.endColumns == null) {
      Lookalikes.refuseBareMatrix(body, Row.areAll(body, sample));
      Lookalikes.refuseOtherNotation(body, layout);
      Doubts.aboutBareColumns(reading, body, layout, separator);
    }
    numbers = LocalNumbers.of(reading, body, layout.weight, separator);
    directions = Directions.of(reading, body, layout);
    attributes = layout.hasDictionary ? new Attributes(reading) : null;
    usualWidth = Row.usualWidth(body);
    numbered = Row.isNumeric(body, layout.source);
    hasCountryCodes = !numbered && MissingValues.areCountryCodes(body, layout);
  }

  /** Returns the decimal mark that a weight without quotes may have. */
  char bareDecimalMark() {
    return separator == numbers.mark() ? LocalNumbers.NO_MARK : numbers.mark();
  }
}
