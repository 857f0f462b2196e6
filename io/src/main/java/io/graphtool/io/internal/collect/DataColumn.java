package io.graphtool.io.internal.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@code DataTable}.
 *
 * @param fromFile whether the cells are a file's texts, which may spell numbers or truth values
 */
public record DataColumn(
    String name, IntFunction<? extends @Nullable Object> cells, boolean fromFile) {
  public static List<String> namesOf(List<DataColumn> columns) {
    List<String> names = new ArrayList<>();
    for (DataColumn column : columns) {
      names.add(column.name);
    }
    return List.copyOf(names);
  }

  public @Nullable Object cell(int row) {
    return cells.apply(row);
  }

  public DataColumn withName(String other) {
    return new DataColumn(other, cells, fromFile);
  }

  public DataColumn withCells(IntFunction<? extends @Nullable Object> others) {
    return new DataColumn(name, others, fromFile);
  }
}
