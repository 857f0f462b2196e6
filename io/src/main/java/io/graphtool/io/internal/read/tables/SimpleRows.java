package io.graphtool.io.internal.read.tables;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.PendingNames;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.Bytes;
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
  private static final long ONES = 0x0101010101010101L;
  private static final long TOP_BITS = 0x8080808080808080L;

  // The roles of columns; those with 0 are passed over.
  private static final byte SOURCE = 1;
  private static final byte TARGET = 2;
  private static final byte WEIGHT = 3;
  private static final byte DIRECTION = 4;

  /** Ends the roles, as the compiler would triple a loop that counted them. */
  private static final byte PAST_LAST = 5;

  /** The bytes at a field's rim that may be padding, an escape, a guard or a comment's mark. */
  private static final boolean[] ODD_FIRST = setOf(" #%/'\u00C2");

  private static final boolean[] ODD_LAST = setOf(" \\\u00A0");

  private final PendingNames pending;
  private final @Nullable Directions directions;
  private final byte separator;
  private final byte otherSeparator;
  private final byte decimalMark;
  private final byte[] roles;
  private final int lastEnd;

  SimpleRows(Table table, PendingNames pending) {
    this.pending = pending;
    directions = table.directions;
    separator = (byte) table.separator;
    otherSeparator = separator == Fields.BLANKS ? (byte) '\t' : separator;
    decimalMark = (byte) table.bareDecimalMark();
    Layout layout = table.layout;
    lastEnd = Math.max(layout.source, layout.target);
    roles = rolesOf(table);
  }

  /** Returns whether the table's rows can be simple at all. */
  static boolean suits(Table table) {
    Layout layout = table.layout;
    return !table.preamble.bipartite
        && table.attributes == null
        && layout.source != layout.target
        && layout.weight != layout.source
        && layout.weight != layout.target;
  }

  private static byte[] rolesOf(Table table) {
    Layout layout = table.layout;
    int last = Math.max(Math.max(layout.source, layout.target), layout.weight);
    byte[] roles = new byte[Math.max(last + 1, Math.max(layout.names.size(), table.usualWidth))];
    if (table.directions != null) {
      roles[table.directions.column] = DIRECTION;
    }
    if (layout.weight != Layout.NONE) {
      roles[layout.weight] = WEIGHT;
    }
    roles[layout.source] = SOURCE;
    roles[layout.target] = TARGET;
    int width = Math.min(roles.length, layout.width);
    roles = Arrays.copyOf(roles, width + 1);
    roles[width] = PAST_LAST;
    return roles;
  }

  private static boolean[] setOf(String members) {
    boolean[] set = new boolean[256];
    for (int at = 0; at < members.length(); at++) {
      set[members.charAt(at)] = true;
    }
    return set;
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
        boolean complete = column >= lastEnd && Cursor.isLineEnd(next);
        return !complete ? NOT_SIMPLE : next == '\r' && bytes[at] == '\n' ? at + 1 : at;
      }
    }
    return NOT_SIMPLE;
  }

  /** Takes a field that is no weight, and returns where it ends. */
  private int field(byte[] bytes, int start, byte role, Batch out) {
    boolean quoted = bytes[start] == '"';
    int from = quoted ? start + 1 : start;
    int to = findOrControl(bytes, from, quoted ? (byte) '"' : separator);
    if (quoted && bytes[to] != '"') {
      return NOT_SIMPLE;
    }
    if (to == from) {
      if (role == SOURCE || role == TARGET || separator == Fields.BLANKS) {
        return NOT_SIMPLE;
      }
    } else if (ODD_FIRST[bytes[from] & 0xFF] || ODD_LAST[bytes[to - 1] & 0xFF]) {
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

  /** Returns the first index from {@code from} on of a control byte or of {@code wanted}. */
  private static int findOrControl(byte[] bytes, int from, byte wanted) {
    long pattern = wanted * ONES;
    for (int at = from; ; at += Long.BYTES) {
      long word = Bytes.word(bytes, at);
      long found = (((word ^ pattern) - ONES) | (word - ' ' * ONES)) & ~word & TOP_BITS;
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }
}
