package io.graphtool.io.internal.read.workbook;

import static io.graphtool.io.Remedy.Option.SHEET;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.Columns;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.source.TableStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens an {@code .xlsx} workbook, and picks the sheet that holds the graph. */
public final class Workbook {
  /** A header may stand below a title. */
  private static final int HEADER_ROWS = 10;

  /** Further sheets are read only by name. */
  private static final int MAX_SHEETS_SEARCHED = 100;

  private static final int NAMES_SHOWN = 5;

  /** The limit on the ratio does not apply below this, where a few repeated rows can exceed it. */
  private static final long ALWAYS_UNPACKED_BYTES = 16 << 20;

  private Workbook() {}

  /** Returns the sheet as a table, whose lines have the numbers of its rows. */
  public static TableStream open(Reading reading) {
    Path file = reading.source.asFile();
    try {
      long maxBytes =
          Math.min(
              (long) Limits.WORKBOOK_GIB << 30,
              Math.max(ALWAYS_UNPACKED_BYTES, Limits.WORKBOOK_RATIO * Files.size(file)));
      boolean hasStyles = new WorkbookParts(reading, file, maxBytes).hasStyles();
      ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
      reading.source.closeWith(workbook);
      List<Sheet> sheets = workbook.getSheets().toList();
      String wanted = reading.settings.sheet;
      Sheet sheet = wanted != null ? named(wanted, sheets) : likeliest(sheets, reading);
      reading.describe("sheet", sheet.getName());
      return new SheetTable(sheet.openStream().spliterator(), maxBytes);
    } catch (IOException | RuntimeException e) {
      throw explain(e);
    }
  }

  private static Sheet named(String wanted, List<Sheet> sheets) {
    for (Sheet sheet : sheets) {
      if (wanted.equalsIgnoreCase(sheet.getName())) {
        return sheet;
      }
    }
    long number = Sample.wholeNumber(wanted);
    if (number < 1 || number > sheets.size()) {
      throw new BadInput(
          "there is no sheet " + BadInput.quote(wanted),
          "give {} one of " + list(sheets),
          Remedy.of(SHEET));
    }
    return sheets.get((int) number - 1);
  }

  /**
   * Of the visible sheets with any cells, takes the first whose header names ends, or the first.
   */
  private static Sheet likeliest(List<Sheet> sheets, Reading reading) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    List<Sheet> withEnds = new ArrayList<>();
    for (Sheet sheet : sheets.subList(0, Math.min(sheets.size(), MAX_SHEETS_SEARCHED))) {
      List<List<String>> rows =
          sheet.getVisibility() == SheetVisibility.VISIBLE ? firstRows(sheet) : List.of();
      if (!rows.isEmpty()) {
        filled.add(sheet);
        boolean namesEnds = rows.stream().anyMatch(row -> Columns.namedEnds(row) != null);
        if (namesEnds || sheet.getName().matches("(?i).*\\b(edge|link|arc)s?\\b.*")) {
          withEnds.add(sheet);
        }
      }
    }
    if (filled.isEmpty()) {
      throw new BadInput(
          "no visible sheet has any cells", "{} names a hidden one", Remedy.of(SHEET));
    }
    Sheet chosen = withEnds.isEmpty() ? filled.get(0) : withEnds.get(0);
    filled.remove(chosen);
    if (!filled.isEmpty()) {
      reading.warn(
          0,
          "the sheet " + BadInput.quote(chosen.getName()) + " is read, and not " + list(filled),
          "{} names another",
          Remedy.of(SHEET));
    }
    return chosen;
  }

  private static List<List<String>> firstRows(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(row -> row.stream().map(SheetTable::textOf).toList())
          .filter(cells -> !cells.stream().allMatch(String::isEmpty))
          .limit(HEADER_ROWS)
          .toList();
    }
  }

  private static String list(List<Sheet> sheets) {
    String names =
        sheets.stream()
            .limit(NAMES_SHOWN)
            .map(sheet -> BadInput.quote(sheet.getName()))
            .collect(Collectors.joining(", "));
    return sheets.size() > NAMES_SHOWN ? names + " and more" : names;
  }

  /** The library meets most damage with unchecked exceptions. */
  static RuntimeException explain(Exception failure) {
    if (failure instanceof BadInput || failure instanceof CancellationException) {
      return (RuntimeException) failure;
    }
    return new BadInput(
        "the workbook is cut short, damaged, or in a rare dialect such as Strict Open XML",
        "fetch it again, or save it as a plain .xlsx or as CSV");
  }
}
