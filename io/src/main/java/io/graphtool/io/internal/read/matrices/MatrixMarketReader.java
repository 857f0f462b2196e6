package io.graphtool.io.internal.read.matrices;

import static io.graphtool.io.Remedy.Option.DROP_ZEROS;
import static io.graphtool.io.Remedy.Option.FORMAT;
import static io.graphtool.io.Remedy.Option.WEIGHT;
import static java.util.Objects.requireNonNull;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.PlainRows;
import io.graphtool.io.internal.scan.PlainRows.Weight;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.List;
import java.util.Locale;

/**
 * Reads a square Matrix Market matrix, where the entry in row i and column j is an edge from i to
 * j. Any symmetry makes the stored entries undirected edges.
 */
public final class MatrixMarketReader implements BlockParser {
  private final Reading reading;
  private final Lines lines;
  private boolean dense;
  private boolean real = true;
  private boolean valued = true;
  private boolean symmetric;
  private boolean skew;
  private boolean complex;
  private int order;
  private long declaredEntries;

  /** Where the next value of an array goes. */
  private int row;

  private int column;
  private volatile boolean sawZero;

  public MatrixMarketReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
  }

  /** Takes a line in lower case. The Network Repository writes one percent sign, not two. */
  public static boolean isBanner(String line) {
    int start = line.indexOf("matrixmarket");
    return line.startsWith("%")
        && start > 0
        && start <= 3
        && (start < 3 || line.contains("matrix "));
  }

  public void read() {
    readBanner();
    readSize();
    if (!dense && lines.skipComments("%")) {
      compareFirstEntryWithBanner();
    }
    reading.setUndirected(symmetric);
    row = skew ? 1 : 0;
    lines.parseBody(this);
    reading.checkCount("entries", declaredEntries, reading.recordCount(), lines.lastLineNumber());
    if (sawZero && !reading.settings.dropsZeros) {
      reading.warn(
          0, "the entries that are 0 count as edges", "{} leaves them out", Remedy.of(DROP_ZEROS));
    } else if (dense && !needsValues()) {
      reading.warn(
          0,
          "every entry of the array is an edge",
          "{} leaves out those that are 0",
          Remedy.of(DROP_ZEROS));
    }
  }

  private void readBanner() {
    Cursor in = lines.cursor();
    while (lines.hasLine() && !isBanner(in.rest().toLowerCase(Locale.ROOT))) {
      if (!in.skipComment("%#")) {
        reading.warn(lines.lineNumber(), "no banner: read as a general coordinate matrix");
        return;
      }
    }
    String banner = in.rest().toLowerCase(Locale.ROOT).replace('\u00A0', ' ').replace('\t', ' ');
    for (String word : banner.replace("matrixmarket", " ").replace('%', ' ').split(" ", -1)) {
      readQualifier(word);
    }
    if (dense && !valued && !reading.settings.ignoresWeights()) {
      throw new BadInput("an array cannot be a pattern", "correct the banner");
    }
    in.skipLine();
  }

  private void readQualifier(String word) {
    switch (word) {
      case "",
          "matrix",
          "graph",
          "coordinate",
          "real",
          "double",
          "general",
          "asymmetric",
          "unsymmetric" -> {}
      case "array" -> dense = true;
      case "integer", "unsigned-integer" -> real = false;
      case "pattern" -> valued = false;
      case "symmetric", "hermitian" -> symmetric = true;
      case "skew-symmetric" -> {
        symmetric = true;
        skew = true;
      }
      case "vector" ->
          throw new BadInput("this is a vector, not a matrix", "name the matrix's own file");
      case "complex" -> {
        complex = true;
        if (!reading.settings.ignoresWeights()) {
          throw new BadInput(
              "the matrix is complex, and such weights have no order",
              "pass {} to use its pattern",
              Remedy.of(WEIGHT, "none"));
        }
      }
      default ->
          throw new BadInput(
              "the banner has the unknown word " + BadInput.quote(word), "correct the banner");
    }
  }

  private void readSize() {
    Cursor in = lines.cursor();
    Cursor comment = null;
    for (; lines.hasLine() && (in.atLineEnd() || in.take('%')); in.skipLine()) {
      comment = in.atLineEnd() ? comment : in.restOfLine();
    }
    if (!lines.hasLine()) {
      throw new BadInput("the file ends before the size line", BadInput.FETCH_AGAIN)
          .at(lines.lastLineNumber());
    }
    // People turn the size line into a comment, for tools that take the rest as an edge list.
    boolean commentedOut = !dense && comment != null && isSquareSize(comment) && !isSquareSize(in);
    parseSize(commentedOut ? requireNonNull(comment) : in);
  }

  private static boolean isSquareSize(Cursor in) {
    List<String> sizes = Sample.tokens(in.restOfLine());
    return sizes.size() == 3 && Sample.areWholeNumbers(sizes) && sizes.get(0).equals(sizes.get(1));
  }

  private void parseSize(Cursor in) {
    long rows = in.count("the number of rows");
    long columns = in.count("the number of columns");
    if (!dense && in.atLineEnd()) {
      throw new BadInput(
          "the size line 'ROWS COLUMNS ENTRIES' is missing",
          "put it back, or pass {}",
          Remedy.of(FORMAT, GraphFormat.EDGE_LIST));
    }
    if (rows != columns) {
      throw new BadInput(
          "the matrix has "
              + rows
              + " rows and "
              + columns
              + " columns, and only a square one is a graph",
          "for a bipartite graph, give rows and columns distinct names in an edge list");
    }
    order = reading.numberVertices(rows, 1);
    long stored = symmetric ? rows * (skew ? rows - 1 : rows + 1) / 2 : rows * rows;
    declaredEntries = dense ? stored : in.count("the number of entries");
    reading.expectEdges(declaredEntries);
    in.endLine();
  }

  private void compareFirstEntryWithBanner() {
    Cursor in = lines.cursor();
    int fields = Sample.tokens(in.restOfLine()).size();
    if (!valued && fields > 2 && reading.keepsWeights()) {
      reading.warn(lines.lineNumber(), "the banner says pattern, so the values are ignored");
    } else if (valued && fields == 2 && declaredEntries > 1) {
      reading.warn(lines.lineNumber(), "the entries have no values, so each weighs 1");
      valued = false;
    }
  }

  @Override
  public void parse(Block block) {
    Cursor in = block.cursor;
    Batch out = block.batch;
    if (dense) {
      parseArray(in, out);
    } else {
      Weight weight = valued ? Weight.REQUIRED : Weight.ABSENT;
      PlainRows rows = PlainRows.ofVertices(PlainRows.NO_KEYWORD, 1, order, weight);
      while (rows.scan(in, out)) {
        parseEntry(in, out);
      }
    }
    if (valued && needsValues() && !sawZero && hasZero(out)) {
      sawZero = true;
    }
  }

  private static boolean hasZero(Batch batch) {
    for (int edge = 0; edge < batch.size; edge++) {
      if (batch.weights.getDouble(edge) == 0) {
        return true;
      }
    }
    return false;
  }

  private void parseEntry(Cursor in, Batch out) {
    if (in.skipComment("%")) {
      return;
    }
    int edge = out.add(in.vertex(1, order), in.vertex(1, order));
    if (valued && needsValues()) {
      parseValue(in, out, edge);
      in.expectLineEnd();
    }
    in.skipLine();
  }

  private void parseArray(Cursor in, Batch out) {
    while (in.hasLine()) {
      if (in.skipComment("%")) {
        continue;
      }
      if (!valued || !needsValues()) {
        out.add(0, 0);
      } else {
        while (!in.atLineEnd()) {
          parseValue(in, out, out.add(0, 0));
        }
      }
      in.skipLine();
    }
  }

  private boolean needsValues() {
    return !reading.settings.ignoresWeights() || reading.settings.dropsZeros;
  }

  /** Of a complex value, all that counts is whether it is zero. */
  private void parseValue(Cursor in, Batch out, int edge) {
    parseNumber(in, out, edge);
    if (complex) {
      boolean zero = out.weights.getDouble(edge) == 0;
      parseNumber(in, out, edge);
      out.weights.setLong(edge, zero && out.weights.getDouble(edge) == 0 ? 0 : 1);
    }
  }

  private void parseNumber(Cursor in, Batch out, int edge) {
    if (!in.nextToken()) {
      throw Cursor.missing("the value");
    }
    if (real) {
      Numbers.parseReal(in.bytes, in.tokenStart, in.position, out.weights, edge);
    } else {
      Numbers.parse(in.bytes, in.tokenStart, in.position, out.weights, edge);
    }
  }

  /** An array lists its values column by column, from the diagonal down if it has a symmetry. */
  @Override
  public void complete(Block block) {
    Batch out = block.batch;
    if (dense && reading.recordCount() + out.size > declaredEntries) {
      throw new BadInput(
              "the array has more than the " + declaredEntries + " values that its size declares",
              "correct the size line")
          .at(lines.lastLineNumber());
    }
    for (int edge = 0; dense && edge < out.size; edge++) {
      out.sources[edge] = row;
      out.targets[edge] = column;
      if (++row == order) {
        column++;
        row = symmetric ? column + (skew ? 1 : 0) : 0;
      }
    }
  }
}
