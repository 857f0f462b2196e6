package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.source.TableStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A data frame that JSON holds, in any of pandas' orients, for the readers of tables. */
final class JsonTable extends TableStream {
  /** Keeps the table linear in the file, however many keys only a few records have. */
  private static final int MAX_CELLS_PER_VALUE = 100;

  private final List<String> header;
  private final int rowCount;
  private final IntFunction<List<JsonValue>> rows;
  private int nextRow = -1;

  private JsonTable(List<String> header, int rowCount, IntFunction<List<JsonValue>> rows) {
    this.header = header;
    this.rowCount = rowCount;
    this.rows = rows;
  }

  /** The orients {@code records}, {@code table} and {@code index}, and JSON Lines. */
  static JsonTable ofRecords(List<JsonValue> records) {
    Set<String> keys = new LinkedHashSet<>();
    long values = 0;
    for (JsonValue record : records) {
      if (!record.isObject()) {
        throw new BadInput("this item is no object, unlike those before it").at(record.line());
      }
      keys.addAll(record.keys());
      values += record.size();
    }
    if (keys.size() > Limits.COLUMNS
        || (long) keys.size() * records.size() > MAX_CELLS_PER_VALUE * values) {
      throw JsonShapes.noGraph();
    }
    List<String> header = List.copyOf(keys);
    return new JsonTable(header, records.size(), row -> valuesOf(records.get(row), header));
  }

  private static List<JsonValue> valuesOf(JsonValue record, List<String> header) {
    if (record.keys().equals(header)) {
      return record.items();
    }
    Map<String, JsonValue> byKey = new HashMap<>();
    for (int index = 0; index < record.size(); index++) {
      byKey.putIfAbsent(record.keys().get(index), record.item(index));
    }
    return header.stream().map(key -> byKey.getOrDefault(key, JsonValue.ABSENT)).toList();
  }

  /** The orient {@code columns}, and an array for each column. All must have the same rows. */
  static JsonTable ofColumns(JsonValue columns) {
    return new JsonTable(
        columns.keys(),
        columns.item(0).size(),
        row -> columns.items().stream().map(column -> column.item(row)).toList());
  }

  /** The orient {@code split}. */
  static JsonTable ofRows(List<String> header, JsonValue rows) {
    return new JsonTable(header, rows.size(), row -> rows.item(row).items());
  }

  @Override
  protected boolean writeRow() {
    if (nextRow == rowCount) {
      return false;
    }
    if (nextRow < 0) {
      header.forEach(this::text);
    } else {
      rows.apply(nextRow).forEach(this::write);
    }
    nextRow++;
    return true;
  }

  private void write(JsonValue cell) {
    if (cell.isNumberOrNull()) {
      bare(cell.text());
    } else {
      text(cell.spelled());
    }
  }
}
