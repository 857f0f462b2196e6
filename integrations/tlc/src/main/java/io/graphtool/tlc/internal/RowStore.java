package io.graphtool.tlc.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps rows of ints one after another in large chunks. With an array a row, the garbage collector
 * took a tenth of a run to copy them. A row's address is its chunk and its offset there.
 *
 * <p><b>Invariant.</b> A chunk has one writer, and is listed before an address in it is given out.
 * A row never changes. The caller publishes the address safely.
 *
 * <p><b>Progress.</b> Only starting a chunk, and listing them, takes a lock.
 */
final class RowStore {
  /** No row has this address. */
  static final long NOWHERE = 0;

  /** 64 KB: little to leave unused for each worker, and hundreds of rows. */
  private static final int CHUNK = 1 << 14;

  private static final class Cursor {
    int[] chunk = {};
    long start;
    int used;
  }

  private final List<int[]> chunks = new ArrayList<>(List.of(new int[0]));

  @SuppressWarnings("ThreadLocalUsage") // A run has one store, which lives as long as its workers.
  private final ThreadLocal<Cursor> cursors = ThreadLocal.withInitial(Cursor::new);

  static int entry(int[][] chunks, long address, int index) {
    return chunks[(int) (address >>> 32)][(int) address + index];
  }

  /** Copies a row that is not empty, and returns its address. */
  long add(int[] row) {
    Cursor cursor = cursors.get();
    if (row.length > cursor.chunk.length - cursor.used) {
      cursor.chunk = new int[Math.max(CHUNK, row.length)];
      cursor.start = list(cursor.chunk);
      cursor.used = 0;
    }
    System.arraycopy(row, 0, cursor.chunk, cursor.used, row.length);
    cursor.used += row.length;
    return cursor.start + cursor.used - row.length;
  }

  private synchronized long list(int[] chunk) {
    chunks.add(chunk);
    return (chunks.size() - 1L) << 32;
  }

  synchronized int[][] chunks() {
    return chunks.toArray(new int[0][]);
  }
}
