package io.graphtool.io.internal.read.parquet;

import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of a dataset through all its parts and row groups, a run of rows at a time.
 * One page of each column is in memory. Not thread-safe.
 */
final class RowCursor implements Closeable {
  /** A run of three columns then covers a page of DuckDB's, which keeps the threads evenly busy. */
  private static final int VALUES_PER_RUN = 3 << 17;

  /** A value, its level, and its share of a batch with its name. */
  private static final int BYTES_PER_VALUE = 64;

  private final Dataset dataset;
  private final List<Integer> selected;
  private final @Nullable Workers workers;
  private final int maxRows;
  private final ColumnType[] types;
  private final Values[] values;
  private final Pages.Buffers[] buffers;
  private final List<ColumnReader> readers = new ArrayList<>();

  private int part = -1;
  private @Nullable FileChannel channel;
  private @Nullable ParquetFile file;

  /** For each selected column, the part's own; null if the part's folder gives the value. */
  private final @Nullable Column[] stored;

  private Iterator<RowGroup> groups = Collections.emptyIterator();
  private long rowsLeftInGroup;
  private double bytesPerRow;

  /** With {@code workers}, the columns are decoded side by side. */
  RowCursor(Dataset dataset, List<Integer> selected, @Nullable Workers workers) {
    this(
        dataset,
        selected,
        workers,
        dataset.parts.size() > 1 ? VALUES_PER_RUN : dataset.firstPartRows);
  }

  /** No run has more than {@code wantedRows}. */
  RowCursor(Dataset dataset, List<Integer> selected, @Nullable Workers workers, long wantedRows) {
    this.dataset = dataset;
    this.selected = selected;
    this.workers = workers;
    long affordable = HeapBudget.ofThisJvm().forReadBuffers() / BYTES_PER_VALUE;
    long fitting = Math.min(VALUES_PER_RUN, affordable) / selected.size();
    this.maxRows = (int) Math.max(1, Math.min(wantedRows, fitting));
    this.types = new ColumnType[selected.size()];
    this.stored = new Column[selected.size()];
    this.values = new Values[selected.size()];
    this.buffers = new Pages.Buffers[selected.size()];
    Arrays.setAll(values, column -> new Values(maxRows));
    Arrays.setAll(buffers, column -> new Pages.Buffers());
  }

  /** The columns are counted among the selected ones. A type may change from part to part. */
  ColumnType type(int column) {
    return types[column];
  }

  Values values(int column) {
    return values[column];
  }

  /** Returns about how much of the file so many of the current rows take. */
  long bytesOf(int rows) {
    return (long) (bytesPerRow * rows);
  }

  /** Reads the next run of rows, and returns how many they are; 0 at the end. */
  int next() {
    return next(() -> {});
  }

  /** As {@link #next()}, with other work to do while the pages are decompressed, on any thread. */
  int next(Runnable meanwhile) {
    try {
      while (rowsLeftInGroup == 0) {
        readers.forEach(ColumnReader::expectEnd);
        if (file != null && groups.hasNext()) {
          startGroup(file, groups.next());
        } else if (part + 1 < dataset.parts.size()) {
          startPart();
        } else {
          meanwhile.run();
          return 0;
        }
      }
      return readRun(meanwhile);
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    } catch (BadInput bad) {
      throw dataset.within(part, bad);
    }
  }

  private int readRun(Runnable meanwhile) {
    forEach(
        1 + readers.size(),
        (worker, task) -> {
          if (task == 0) {
            meanwhile.run();
          } else {
            readers.get(task - 1).rowsLeftInPage();
          }
        });
    long rows = Math.min(maxRows, rowsLeftInGroup);
    for (ColumnReader reader : readers) {
      rows = Math.min(rows, reader.rowsLeftInPage());
    }
    int count = (int) rows;
    forEach(readers.size(), (worker, task) -> readers.get(task).read(count));
    rowsLeftInGroup -= count;
    return count;
  }

  private void forEach(int taskCount, Workers.Task body) {
    if (workers != null) {
      workers.forEachTask(taskCount, body);
      return;
    }
    for (int task = 0; task < taskCount; task++) {
      body.run(0, task);
    }
  }

  private void startPart() throws IOException {
    close();
    channel = FileChannel.open(dataset.parts.get(++part));
    file = new ParquetFile(channel);
    groups = file.rowGroups.iterator();
    bytesPerRow = (double) channel.size() / (double) Math.max(1, file.rowCount);
    Map<String, Column> byName = new HashMap<>();
    file.columns.forEach(column -> byName.putIfAbsent(column.name(), column));
    Map<String, String> partition = dataset.partitionOf(part);
    for (int index = 0; index < selected.size(); index++) {
      int number = selected.get(index);
      String name = dataset.names.get(number);
      // Two columns may have one name, so its usual place comes first.
      boolean inPlace =
          number < file.columns.size() && file.columns.get(number).name().equals(name);
      Column column = inPlace ? file.columns.get(number) : byName.get(name);
      stored[index] = column;
      types[index] = column != null ? column.type() : ColumnType.TEXT;
      if (column == null) {
        fill(values[index], name, partition.get(name));
      }
    }
  }

  private static void fill(Values into, String name, @Nullable String value) {
    if (value == null) {
      throw new BadInput(
          "this part lacks the column " + BadInput.quote(name), "keep one table in a folder");
    }
    into.bytes = Bytes.padded(value);
    into.nulls.set(0, into.words.length, value.isEmpty());
    Arrays.fill(into.words, Values.slice(0, into.bytes.length - Bytes.PADDING));
  }

  private void startGroup(ParquetFile from, RowGroup group) {
    readers.clear();
    rowsLeftInGroup = group.getNum_rows();
    for (int index = 0; rowsLeftInGroup > 0 && index < stored.length; index++) {
      Column column = stored[index];
      if (column != null) {
        readers.add(
            new ColumnReader(column, from.pages(group, column), buffers[index], values[index]));
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
