package io.graphtool.io.internal.write;

import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.runtime.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells the rows of a text file on all threads, and writes them in order.
 *
 * <p>It goes in rounds, each a loop of {@link Workers}. One task writes the pieces of the round
 * before, while each of the others spells a range of rows into a piece of its own. No two tasks
 * share a piece, so the ends of the loops are all the synchronization that there is.
 */
final class RowOutput {
  /** Spells one row. Any thread may call it. */
  interface Row {
    void spell(TextOutput out, int row) throws IOException;
  }

  /** Spells the rows from {@code from}, inclusive, to {@code to}, exclusive. Any thread may. */
  interface Range {
    void spell(TextOutput out, int from, int to) throws IOException;
  }

  /** Stays in a core's cache while it is spelled, and is worth a system call. */
  private static final int PIECE_BYTES = 1 << 18;

  /** The first round shows how long the rows are. */
  private static final int FIRST_ROWS = 64;

  /** Enough that a thread seldom waits for the last piece of a round. */
  private static final int PIECES_A_THREAD = 8;

  private final OutputStream stream;
  private final Workers workers;
  private List<TextOutput> spelled = new ArrayList<>(List.of(new TextOutput(0)));
  private List<TextOutput> free = new ArrayList<>();
  private @Nullable String firstGuarded;

  RowOutput(OutputStream stream, Workers workers) {
    this.stream = stream;
    this.workers = workers;
  }

  /** Returns the place for a few lines after all that is there so far. */
  TextOutput end() {
    return spelled.get(spelled.size() - 1);
  }

  /** Adds the rows numbered below {@code count}. */
  void rows(int count, Row row) throws IOException {
    ranges(
        count,
        (out, from, to) -> {
          for (int index = from; index < to; index++) {
            row.spell(out, index);
          }
        });
  }

  /** As {@link #rows}, for a writer that spells many at once. */
  void ranges(int count, Range range) throws IOException {
    // There are two sets of pieces, and a piece may have grown past its usual size.
    long affordable = HeapBudget.ofThisJvm().forReadBuffers() / (4 * PIECE_BYTES);
    int mostPieces =
        (int) Math.max(1, Math.min(affordable, (long) PIECES_A_THREAD * workers.threadCount()));
    int rowsAPiece = FIRST_ROWS;
    for (int done = 0; done < count; ) {
      int grain = workers.grain(rowsAPiece);
      int rows = (int) Math.min(count - done, (long) grain * (done == 0 ? 1 : mostPieces));
      round(done, done + rows, grain, range);
      long bytes = 1;
      for (TextOutput piece : spelled) {
        bytes += piece.length();
      }
      rowsAPiece = (int) Math.max(1, Math.min(PIECE_BYTES, (long) PIECE_BYTES * rows / bytes));
      done += rows;
    }
  }

  private void round(int from, int to, int grain, Range range) throws IOException {
    int pieceCount = (to - from - 1) / grain + 1;
    while (free.size() < pieceCount) {
      // Growing to this size step by step would make enough garbage for a collection.
      free.add(new TextOutput(pieceCount == 1 ? 0 : PIECE_BYTES + PIECE_BYTES / 4));
    }
    List<TextOutput> pieces = free;
    Workers.Task body =
        (worker, task) -> {
          try {
            if (task == 0) {
              writeSpelled();
            } else {
              int start = from + (task - 1) * grain;
              range.spell(pieces.get(task - 1), start, start + Math.min(grain, to - start));
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try {
      if (pieceCount == 1) {
        workers.forEachTaskInOrder(2, body); // A small file starts no thread.
      } else {
        workers.forEachTask(pieceCount + 1, body);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    free = spelled;
    spelled = pieces;
  }

  private void writeSpelled() throws IOException {
    for (TextOutput piece : spelled) {
      firstGuarded = firstGuarded == null ? piece.firstGuarded : firstGuarded;
      piece.moveTo(stream);
    }
  }

  /** Writes the rest, and returns the first text that the formula guard changed. */
  @Nullable String finish() throws IOException {
    writeSpelled();
    stream.flush();
    return firstGuarded;
  }
}
