package io.graphtool.io;

import static java.util.Objects.requireNonNull;

import io.graphtool.io.internal.collect.DataColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length: what a file holds of each edge or vertex besides the graph, or a
 * result to write. It is a view, and copies no cell. Immutable, and as thread-safe as its columns.
 *
 * @see ReadOptions#withKeptColumns
 * @see GraphWriter#withEdgeData
 */
public final class DataTable {
  private final int rowCount;
  private final List<DataColumn> columns;

  DataTable(int rowCount, List<DataColumn> columns) {
    this.rowCount = rowCount;
    this.columns = List.copyOf(columns);
  }

  /**
   * Returns a table with no columns yet.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static DataTable ofRows(int rowCount) {
    if (rowCount < 0) {
      throw new IllegalArgumentException("negative row count: " + rowCount);
    }
    return new DataTable(rowCount, List.of());
  }

  /**
   * Returns this table with one more column.
   *
   * @param cellOfRow gives a {@link Number}, a {@link Boolean}, or null for an empty cell. Anything
   *     else is written as the text of its {@code toString}. It may be asked more than once.
   * @throws IllegalArgumentException if the name is empty or taken
   */
  public DataTable with(String name, IntFunction<? extends @Nullable Object> cellOfRow) {
    if (name.isEmpty() || columnNames().contains(name)) {
      throw new IllegalArgumentException("the column name '" + name + "' is empty or taken");
    }
    List<DataColumn> more = new ArrayList<>(columns);
    more.add(new DataColumn(name, requireNonNull(cellOfRow), false));
    return new DataTable(rowCount, more);
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rowCount;
  }

  /** Returns the names of the columns, in order. */
  public List<String> columnNames() {
    return DataColumn.namesOf(columns);
  }

  /**
   * Returns a cell. One that was read from a file is a {@link String}, as the file spells it.
   *
   * @return null if the cell is empty
   * @throws IllegalArgumentException if there is no such column
   */
  public @Nullable Object get(String column, int row) {
    for (DataColumn candidate : columns) {
      if (candidate.name().equals(column)) {
        return candidate.cell(Objects.checkIndex(row, rowCount));
      }
    }
    throw new IllegalArgumentException("no column '" + column + "' among " + columnNames());
  }

  /** Returns these rows, in the order given. */
  public DataTable select(int[] rows) {
    int[] chosen = columns.isEmpty() ? rows : rows.clone();
    List<DataColumn> selected = new ArrayList<>();
    for (DataColumn column : columns) {
      selected.add(column.withCells(row -> column.cell(Objects.checkIndex(chosen[row], rowCount))));
    }
    return new DataTable(chosen.length, selected);
  }

  void requireRows(int needed) {
    if (rowCount != needed) {
      throw new IllegalArgumentException(needed + " rows are needed, not " + rowCount);
    }
  }

  List<DataColumn> columns() {
    return columns;
  }
}
