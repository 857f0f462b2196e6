package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.TableStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the table in JSON that is known to hold points: rows, records or any of pandas' orients.
 */
public final class JsonPoints {
  private JsonPoints() {}

  /** Returns the table, with a header. */
  public static TableStream table(Reading reading) {
    JsonCursor json = new JsonCursor(reading);
    List<JsonValue> values = new ArrayList<>();
    try {
      while (json.nextItem()) {
        values.add(json.read());
      }
    } catch (BadInput bad) {
      throw bad.at(json.line());
    }
    JsonValue root = values.size() == 1 ? values.get(0) : JsonValue.array(values);
    JsonValue rows = root.isArray() ? root : root.member("data");
    if (rows.size() > 0 && rows.isArrayOf(JsonValue::isObject)) {
      return JsonTable.ofRecords(rows.items());
    } else if (rows.size() > 0 && rows.isArrayOf(JsonValue::isArray)) {
      JsonValue names = root.member("columns");
      List<String> header =
          names.isArray()
              ? names.items().stream().map(JsonValue::spelled).toList()
              : IntStream.rangeClosed(1, rows.item(0).size()).mapToObj(Integer::toString).toList();
      return JsonTable.ofRows(header, rows);
    } else if (!root.isObject()
        || root.size() == 0
        || !root.all(part -> isLike(part, root.item(0)))) {
      throw new BadInput("this JSON is no table of points", "write a list of rows or of records");
    }
    boolean byRow =
        root.item(0).isObject()
            && Sample.areWholeNumbers(root.keys())
            && !Sample.areWholeNumbers(root.item(0).keys());
    return byRow ? JsonTable.ofRecords(root.items()) : JsonTable.ofColumns(root);
  }

  private static boolean isLike(JsonValue part, JsonValue first) {
    return !part.isScalar()
        && part.size() == first.size()
        && part.keys().equals(first.keys())
        && part.all(JsonValue::isScalar);
  }
}
