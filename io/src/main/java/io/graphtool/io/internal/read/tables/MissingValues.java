package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.Bytes;
import java.util.List;

/** What R, pandas, databases and spreadsheets write, without quotes, where a value is missing. */
public final class MissingValues {
  private static final int MAX_LENGTH = 4;
  private static final List<String> MARKS =
      List.of("NA", "<NA>", "NaN", "nan", "None", "NULL", "null", "\\N", "N/A", "n/a", "#N/A");

  private MissingValues() {}

  /** Returns whether a cell is empty or has a mark. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty() || MARKS.contains(cell);
  }

  /**
   * Returns whether a cell is a spreadsheet's error in any language: #REF!, #NAME?, #BEZUG!, #NV.
   */
  static boolean isError(byte[] bytes, int from, int to) {
    return bytes[from] == '#'
        && Bytes.text(bytes, from, to)
            .matches("#[\u00A1\u00BF]?[\\p{Lu}/0]{3,}[!?]|#N(/[ADB]|V|B)");
  }

  static boolean isMark(byte[] bytes, int from, int to) {
    // The first test spares nearly every name the string.
    return to - from <= MAX_LENGTH
        && ((bytes[from] | 0x20) == 'n' || bytes[from + 1] == 'N')
        && !Numbers.isDigit(bytes[to - 1])
        && MARKS.contains(Bytes.text(bytes, from, to));
  }

  /** Returns whether the ends are bare codes of two capitals, among which NA is Namibia. */
  static boolean areCountryCodes(List<Row> body, Columns columns) {
    int othersAllowed = 2 * body.size() / 10;
    for (int index = 0; index < body.size() && othersAllowed >= 0; index++) {
      othersAllowed -= isBareCode(body.get(index), columns.source) ? 0 : 1;
      othersAllowed -= isBareCode(body.get(index), columns.target) ? 0 : 1;
    }
    return othersAllowed >= 0;
  }

  private static boolean isBareCode(Row row, int column) {
    String name = row.cell(column);
    return !row.isQuoted(column)
        && name.length() == 2
        && Character.isUpperCase(name.charAt(0))
        && Character.isUpperCase(name.charAt(1));
  }
}
