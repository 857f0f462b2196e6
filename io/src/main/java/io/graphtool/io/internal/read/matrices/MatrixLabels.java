package io.graphtool.io.internal.read.matrices;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.read.tables.Row;
import io.graphtool.io.internal.source.BadInput;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a matrix their vertices, and names those by the labels on either side. */
final class MatrixLabels {
  /** What pivot tables call their row of totals. */
  private static final Set<String> MARGINS = Set.of("all", "sum", "total", "grand total");

  private final Reading reading;
  private final List<String> columnLabels;
  private final NameTable columns = new NameTable();
  private final NameTable rows = new NameTable();

  /** Whether a row's label picks its vertex. Otherwise its position does. */
  private final boolean byLabel;

  private boolean inOrder = true;
  private boolean rowsHaveWords;
  private @Nullable String repeatedLabel;

  /** The labels are empty if the columns have none. */
  MatrixLabels(Reading reading, List<String> columnLabels, boolean matchesRows, int order) {
    this.reading = reading;
    this.columnLabels = columnLabels;
    for (String label : columnLabels) {
      add(label, columns);
    }
    byLabel = matchesRows && repeatedLabel == null;
    if (byLabel) {
      reading.nameVertices(columns);
    } else {
      reading.numberVertices(order, 0);
    }
  }

  private void add(String label, NameTable names) {
    if (!names.addNew(label) && repeatedLabel == null) {
      repeatedLabel = label;
    }
  }

  /** The label is empty if the rows have none. */
  int vertexOfRow(int position, String label) {
    if (!label.isEmpty()) {
      add(label, rows);
      rowsHaveWords |= !Row.looksLikeNumber(label);
    }
    if (!byLabel) {
      reading.numberVertices(Math.max(position + 1, reading.names().vertexCount()), 0);
      return position;
    } else if (repeatedLabel != null || label.isEmpty()) {
      throw new BadInput(
          label.isEmpty()
              ? "the row has no label"
              : "a second row has the label " + BadInput.quote(label));
    }
    int vertex = columns.vertexOf(label);
    if (vertex < 0) {
      boolean renamed =
          position < columnLabels.size() && isRenamed(label, columnLabels.get(position));
      vertex = renamed ? position : columns.add(label);
    }
    inOrder &= vertex == position && position < columnLabels.size();
    return vertex;
  }

  /** The two may differ in letter case or in how accents are encoded, and R writes X1st.Street. */
  private static boolean isRenamed(String label, String above) {
    String composed = Normalizer.normalize(label, Normalizer.Form.NFC);
    String identifier = composed.replaceAll("[^\\p{L}\\p{N}_]", ".");
    return Normalizer.normalize(above, Normalizer.Form.NFC).equalsIgnoreCase(composed)
        || above.equals(identifier)
        || above.equals("X" + identifier);
  }

  /** Returns whether each row so far has been that of the column at the same position. */
  boolean areInOrder() {
    return inOrder;
  }

  /** A cross table of sources and targets need not be square. */
  boolean mayHaveMoreRows() {
    return byLabel && (rowsHaveWords || !inOrder);
  }

  void finish() {
    String last = rows.vertexCount() == 0 ? "" : rows.nameOf(rows.vertexCount() - 1);
    if (MARGINS.contains(last.toLowerCase(Locale.ROOT))) {
      reading.warn(
          0,
          "the last row, " + BadInput.quote(last) + ", is read as a vertex",
          "remove it and its column if they hold totals");
    }
    int count = reading.names().vertexCount();
    boolean rowsAreNamed = rows.vertexCount() == count;
    boolean columnsAreNamed = columns.vertexCount() == count;
    if (rowsAreNamed && (byLabel ? inOrder : rowsHaveWords || !columnsAreNamed)) {
      reading.nameVertices(rows);
    } else if (columnsAreNamed) {
      reading.nameVertices(columns);
    } else if (repeatedLabel != null) {
      reading.warn(
          0,
          "the label "
              + BadInput.quote(repeatedLabel)
              + " occurs twice, so the vertices are numbered from 0");
    } else if (rows.vertexCount() > 0) {
      reading.warn(0, "some rows have no label, so the vertices are numbered from 0");
    }
  }
}
