package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.DECIMAL_COMMA;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses weights as spreadsheets write them, with either decimal mark and with groups of thousands.
 * Most spellings speak for themselves; {@code 1,234} and {@code 1.234} need the table's mark.
 * Immutable.
 */
public final class LocalNumbers {
  /** Stands in for the decimal mark where that separates the fields. */
  private static final char NO_MARK = 0;

  /** For formats whose decimal mark is a point. */
  public static final LocalNumbers WITH_POINT = new LocalNumbers('.', true);

  /** The patterns are compiled only for a table that needs them. */
  private static final class Spellings {
    static final Pattern AMBIGUOUS = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    static final Pattern GROUPED =
        Pattern.compile(
            "[-+\u2212]?\\d{1,3}([., '\u00A0\u202F\u2019])\\d{3}(?:\\1\\d{3}){0,100}((?!\\1)[.,]\\d++)?");
  }

  private final char mark;

  /** Whether the user or the sample has shown the mark, so that the other one groups. */
  private final boolean certain;

  private LocalNumbers(char mark, boolean certain) {
    this.mark = mark;
    this.certain = certain;
  }

  /** Finds the mark from the columns from {@code from}, inclusive, to {@code to}, exclusive. */
  public static LocalNumbers of(Reading reading, List<Row> body, int from, int to, char separator) {
    Boolean stated = reading.settings.decimalComma;
    if (stated != null) {
      return new LocalNumbers(stated ? ',' : '.', true);
    }
    Set<Character> shown = new HashSet<>();
    String doubtful = null;
    int doubtfulLine = 0;
    for (Row row : body) {
      for (int column = Math.max(from, 0); column < Math.min(to, row.width()); column++) {
        String cell = row.cell(column);
        int last = Math.max(cell.lastIndexOf(','), cell.lastIndexOf('.'));
        if (last >= 0
            && last == cell.length() - ".000".length()
            && Spellings.AMBIGUOUS.matcher(cell).matches()) {
          doubtfulLine = doubtful == null ? row.line() : doubtfulLine;
          doubtful = doubtful == null ? cell : doubtful;
        } else if (last >= 0 && cell.indexOf(cell.charAt(last)) == last) {
          shown.add(cell.charAt(last));
        }
      }
    }
    if (shown.size() == 1) {
      return new LocalNumbers(shown.iterator().next(), true);
    }
    if (separator != ';' || doubtful == null) {
      return new LocalNumbers(separator == ';' && shown.isEmpty() ? ',' : '.', false);
    }
    boolean comma = doubtful.contains(",");
    reading.warn(
        doubtfulLine,
        BadInput.quote(doubtful) + " is read as a fraction",
        "{} reads it as thousands",
        Remedy.of(DECIMAL_COMMA, !comma));
    return new LocalNumbers(comma ? ',' : '.', false);
  }

  /** Returns whether a cell is a number with groups of thousands, such as {@code 1 500}. */
  public static boolean isGrouped(String cell) {
    return cell.length() > 4
        && Numbers.isDigit(cell.charAt(0))
        && Spellings.GROUPED.matcher(cell).matches();
  }

  /** Returns the decimal mark that a number without quotes may have. */
  public char bareMark(char separator) {
    return separator == mark ? NO_MARK : mark;
  }

  public void parse(byte[] bytes, int from, int to, WeightColumn into, int index) {
    // A comma after the field is a separator, and must not be taken for part of the number.
    byte usable = (byte) (bytes[to] == mark ? NO_MARK : mark);
    if (bytes[to] == usable || Numbers.parsePlain(bytes, from, usable, into, index) != to) {
      Numbers.parse(normalise(Bytes.text(bytes, from, to).strip()), into, index);
    }
  }

  private String normalise(String cell) {
    if (Spellings.AMBIGUOUS.matcher(cell).matches()) {
      if (cell.indexOf(mark) >= 0) {
        return cell.replace(',', '.');
      }
      if (!certain) {
        throw new BadInput(
            "the weight " + BadInput.quote(cell) + " may be a fraction or thousands",
            "say which with {} or {}",
            Remedy.of(DECIMAL_COMMA, true),
            Remedy.of(DECIMAL_COMMA, false));
      }
    } else if (Numbers.isNumber(cell.replace(',', '.'))) {
      return cell.replace(',', '.');
    }
    Matcher grouped = Spellings.GROUPED.matcher(cell);
    return grouped.matches() ? cell.replace(grouped.group(1), "").replace(',', '.') : cell;
  }
}
