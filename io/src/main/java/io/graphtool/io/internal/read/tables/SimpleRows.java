package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of tables with names or many columns: rows whose fields are bare, or in quotes with
 * none inside, with one byte between them. It stops before any other row, and leaves that to {@link
 * RowParser}, which must read a simple row the same way. Not thread-safe.
 */
final class SimpleRows {
  /** Many short calls get compiled sooner than one long loop does. */
  private static final int ROWS_A_CALL = 32;

  private static final int NOT_SIMPLE = -1;

  // The roles of columns; those with 0 are passed over.
  private static final byte SOURCE = 1;
  private static final byte TARGET = 2;
  private static final byte WEIGHT = 3;
  private static final byte DIRECTION = 4;

  /** A weight where the sample had none, of which the careful parser warns. */
  private static final byte EMPTY = 6;

  /** Ends the roles, as the compiler would triple a loop that counted them. */
  private static final byte PAST_LAST = 5;

  private final PendingNames pending;
  private final @Nullable Directions directions;
  private final byte separator;
  private final byte otherSeparator;
  private final byte decimalMark;
  private final byte[] roles;
  private final int lastNeeded;

  SimpleRows(EdgeTable table, PendingNames pending) {
    this.pending = pending;
    directions = table.columns.directions;
    separator = (byte) table.separator();
    otherSeparator = separator == Fields.BLANKS ? (byte) '\t' : separator;
    decimalMark = (byte) table.bareDecimalMark();
    Columns columns = table.columns;
    lastNeeded =
        Math.max(Math.max(columns.source, columns.target), table.weighted ? columns.weight : 0);
    roles = rolesOf(table);
  }

  /** Returns whether the table's rows can be simple at all. */
  static boolean suits(EdgeTable table) {
    Columns columns = table.columns;
    return !table.preamble.bipartite
        && table.dictionary == null
        && columns.source != columns.target
        && columns.weight != columns.source
        && columns.weight != columns.target;
  }

  private static byte[] rolesOf(EdgeTable table) {
    Columns columns = table.columns;
    int last = Math.max(Math.max(columns.source, columns.target), columns.weight);
    byte[] roles = new byte[Math.max(last + 1, Math.max(columns.names.size(), table.usualWidth))];
    if (columns.directions != null) {
      roles[columns.directions.column] = DIRECTION;
    }
    if (columns.weight != Columns.NONE) {
      roles[columns.weight] = table.weighted ? WEIGHT : EMPTY;
    }
    roles[columns.source] = SOURCE;
    roles[columns.target] = TARGET;
    int width = Math.min(roles.length, table.maxWidth);
    roles = Arrays.copyOf(roles, width + 1);
    roles[width] = PAST_LAST;
    return roles;
  }

  /** Reads as many simple rows as follow; returns whether there is a line of another kind. */
  boolean scan(Cursor in, Batch out) {
    do {
      pending.lookUpIfDue(out);
      out.reserve(ROWS_A_CALL);
    } while (scanSome(in, out));
    return in.hasLine();
  }

  /** The line feed at the end of the text is no row, so it stops this loop too. */
  private boolean scanSome(Cursor in, Batch out) {
    byte[] bytes = in.bytes;
    int position = in.position;
    int rows = 0;
    for (int next; rows < ROWS_A_CALL && (next = row(bytes, position, out)) != NOT_SIMPLE; rows++) {
      position = next;
      out.size++;
    }
    out.undirected.clear(out.size); // The row that was not simple may have set it.
    in.position = position;
    in.line += rows;
    return rows == ROWS_A_CALL;
  }

  /** Fills in the next edge, and returns where the next row starts. */
  private int row(byte[] bytes, int start, Batch out) {
    int edge = out.size;
    out.weights.setLong(edge, 1);
    int at = start;
    byte role;
    for (int column = 0; (role = roles[column]) != PAST_LAST; column++) {
      at =
          role == WEIGHT
              ? Numbers.parsePlain(bytes, at, decimalMark, out.weights, edge)
              : field(bytes, at, role, out);
      if (at < 0) {
        break;
      }
      byte next = bytes[at++];
      if (next != separator && next != otherSeparator) {
        boolean complete = column >= lastNeeded && Cursor.isLineEnd(next);
        return !complete ? NOT_SIMPLE : next == '\r' && bytes[at] == '\n' ? at + 1 : at;
      }
    }
    return NOT_SIMPLE;
  }

  /** Takes a field that is no weight, and returns where it ends. */
  private int field(byte[] bytes, int start, byte role, Batch out) {
    boolean quoted = bytes[start] == '"';
    int from = quoted ? start + 1 : start;
    int to = Fields.endOfPlainField(bytes, from, quoted ? (byte) '"' : separator);
    if (quoted && bytes[to] != '"') {
      return NOT_SIMPLE;
    }
    if (to == from) {
      if (role == SOURCE || role == TARGET || separator == Fields.BLANKS) {
        return NOT_SIMPLE;
      }
    } else if (role == EMPTY || Fields.hasOddRim(bytes, from, to)) {
      return NOT_SIMPLE;
    } else if (role == SOURCE || role == TARGET) {
      if (!quoted && MissingValues.isMark(bytes, from, to)) {
        return NOT_SIMPLE;
      }
      (role == SOURCE ? out.sources : out.targets)[out.size] = pending.encode(bytes, from, to);
    } else if (role == DIRECTION && directions != null) {
      if (!directions.isKnown(bytes, from, to)) {
        return NOT_SIMPLE;
      }
      out.undirected.set(out.size, directions.isUndirected(bytes, from, to));
    }
    return quoted ? to + 1 : to;
  }
}
