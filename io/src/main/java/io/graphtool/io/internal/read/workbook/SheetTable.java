package io.graphtool.io.internal.read.workbook;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.TableStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The cells of a sheet: their values in full, however they are displayed. */
final class SheetTable extends TableStream {
  private static final int LAST_ROW = 1 << 20;
  private static final int LONG_DIGITS = 18;

  /** How a workbook spells a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Iterator<Row> rows;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private final long maxLength;
  private @Nullable Row pending;
  private int rowNumber;

  /** Empty cells and shared texts can make the table far larger than its XML. */
  SheetTable(Spliterator<Row> rows, long maxLength) {
    this.rows = Spliterators.iterator(rows);
    this.maxLength = maxLength;
  }

  @Override
  protected boolean writeRow() {
    try {
      if (pending == null && !rows.hasNext()) {
        return false;
      }
      Row row = pending != null ? pending : rows.next();
      if (row.getRowNum() > LAST_ROW) {
        throw new BadInput("a cell lies past the last row, " + LAST_ROW, "save the sheet as CSV");
      }
      // A sheet does not list its empty rows.
      pending = ++rowNumber < row.getRowNum() ? row : null;
      if (pending == null) {
        row.forEach(this::write);
      }
      return true;
    } catch (RuntimeException e) {
      throw Workbook.explain(e);
    }
  }

  private void write(@Nullable Cell cell) {
    String value = textOf(cell);
    if (length() > maxLength) {
      throw WorkbookParts.tooLarge();
    }
    if (cell != null && cell.getValue() instanceof BigDecimal number) {
      bare(cell.getType() == CellType.NUMBER && isDate(cell) ? date(cell) : spell(number));
    } else if (cell != null && cell.getType() != CellType.STRING && value.matches("#[A-Z/0!?]+")) {
      bare(value); // An error such as #N/A, as Excel would put it into CSV.
    } else {
      text(value);
    }
  }

  /** A formula that no spreadsheet has calculated yet has only its own text. */
  static String textOf(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() == null) {
      return cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    String text = cell.getValue().toString();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** A workbook has only doubles, so 7.0 and 1E+5 are the names 7 and 100000. */
  private static String spell(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    boolean whole =
        shortest.scale() <= 0 && shortest.precision() - (long) shortest.scale() <= LONG_DIGITS;
    return whole ? shortest.toPlainString() : number.toString();
  }

  /** A date is a number whose format shows a day or a year. Durations stay numbers, in days. */
  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null
        && dateFormats.computeIfAbsent(
            format,
            unused ->
                format.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "").matches("(?i).*[dy].*"));
  }

  private static String date(Cell cell) {
    LocalDateTime time = cell.asDate();
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
