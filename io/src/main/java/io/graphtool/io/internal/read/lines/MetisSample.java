package io.graphtool.io.internal.read.lines;

import static io.graphtool.io.Remedy.Option.FORMAT;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the start of a text looks like if it is read as METIS, which has no signature. */
public final class MetisSample {
  private static final Set<String> EXTENSIONS = Set.of("graph", "metis", "mgraph", "chaco");
  private static final Set<String> EDGE_LIST_EXTENSIONS =
      Set.of("el", "wel", "edges", "edgelist", "tsv", "csv");

  /** Once the rows do not fit, this many show whether they all have the width of edges. */
  private static final int ENOUGH_ROWS = 200;

  /** Bounds the time that matching entries takes before the JIT has compiled it. */
  private static final int ENOUGH_ENTRIES = 4000;

  private final boolean whole;

  /** Pairs of a row and a neighbour that it lists, without loops. */
  private long[] entries = new long[64];

  private int pairCount;
  private @Nullable MetisHeader header;
  private int rowCount;
  private long entryCount;
  private int narrowest = Integer.MAX_VALUE;
  private int widest;

  /** Whether every row fits the header. */
  private boolean fits = true;

  private int mutualEntries;
  private int oneWayEntries;

  public MetisSample(Sample sample) {
    whole = sample.isWhole();
    Cursor in = sample.cursor();
    while (in.hasLine() && in.skipComment("%")) {
      // Comments may come first.
    }
    try {
      header = MetisHeader.read(in);
    } catch (BadInput notMetis) {
      return;
    }
    for (in.skipLine(); in.hasLine() && !hasSeenEnough(); ) {
      if (in.peek() == '%') {
        in.skipLine();
      } else {
        addRow(in, header);
        in.skipLine();
      }
    }
    matchEntries();
  }

  /** Only an entry whose neighbour's row is in the sample can be matched. */
  private void matchEntries() {
    Set<Long> matchable = new HashSet<>();
    for (int index = 0; index < pairCount; index++) {
      if ((int) entries[index] <= rowCount) {
        matchable.add(entries[index]);
      }
    }
    for (long entry : matchable) {
      if (matchable.contains(Long.rotateLeft(entry, 32))) {
        mutualEntries++;
      } else {
        oneWayEntries++;
      }
    }
  }

  /** Rows that fit may yet prove one-way, but lists of many entries have shown what they are. */
  private boolean hasSeenEnough() {
    return fits ? !whole && entryCount > ENOUGH_ENTRIES : rowCount > ENOUGH_ROWS;
  }

  private void addRow(Cursor in, MetisHeader declared) {
    rowCount++;
    int width = 0;
    for (; in.nextToken(); width++) {
      int listed = width - declared.vertexFields();
      if (fits && listed >= 0 && listed % declared.fieldsAnEntry() == 0) {
        addEntry(Sample.wholeNumber(in.bytes, in.tokenStart, in.position), declared);
      }
    }
    if (width > 0) {
      narrowest = Math.min(narrowest, width);
      widest = Math.max(widest, width);
      int listed = width - declared.vertexFields();
      fits &=
          rowCount <= declared.vertexCount()
              && listed >= 0
              && listed % declared.fieldsAnEntry() == 0;
    }
  }

  private void addEntry(long neighbour, MetisHeader declared) {
    fits = neighbour >= 1 && neighbour <= Math.min(declared.vertexCount(), Limits.VERTICES);
    entryCount++;
    if (fits && neighbour != rowCount) {
      entries = pairCount < entries.length ? entries : Arrays.copyOf(entries, 2 * pairCount);
      entries[pairCount++] = (long) rowCount << 32 | neighbour;
    }
  }

  /** Returns whether some vertex lists a neighbour that does not list it. */
  boolean hasOneWayEntries() {
    return fits && oneWayEntries > 0;
  }

  /** Decides between METIS and an edge list, and warns where both fit. */
  public boolean isMetis(Reading reading) {
    if (header == null) {
      return false;
    }
    boolean named = EXTENSIONS.contains(reading.source.extension());
    boolean tabular = widest == 0 || (narrowest >= 2 && (widest <= 3 || widest == narrowest));
    if (!tabular || (rowCount == 0 && !whole)) {
      return fits || named;
    }
    boolean symmetric = fits && oneWayEntries == 0;
    if (named) {
      if (!symmetric && rowCount == header.vertexCount()) {
        warnOfEdgeList(reading);
      }
      return symmetric;
    }
    long edges = header.edgeCount();
    boolean counted =
        rowCount >= header.vertexCount() && (entryCount == 2 * edges || entryCount == edges);
    if (!symmetric || mutualEntries == 0 || (whole && !counted)) {
      return false;
    }
    boolean metis = !EDGE_LIST_EXTENSIONS.contains(reading.source.extension());
    if (metis) {
      reading.warn(
          0,
          "read as METIS",
          "{} reads each line as an edge",
          Remedy.of(FORMAT, GraphFormat.EDGE_LIST));
    } else {
      warnOfEdgeList(reading);
    }
    return metis;
  }

  private static void warnOfEdgeList(Reading reading) {
    reading.warn(
        0,
        "read as an edge list",
        "{} reads it as adjacency lists",
        Remedy.of(FORMAT, GraphFormat.METIS));
  }
}
