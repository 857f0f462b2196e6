package io.graphtool.io.internal.read.matrices;

import static io.graphtool.io.Remedy.Option.POINTS;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads <a href="http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/">TSPLIB</a>: keywords with
 * values, then sections of numbers. The graph is the complete one on the nodes, unless a section
 * lists its edges. Demands, depots and tours have no bearing on it.
 */
public final class TsplibReader {
  private static final List<String> KEYWORDS =
      List.of(
          "name",
          "type",
          "comment",
          "dimension",
          "edge_weight_type",
          "edge_weight_format",
          "edge_data_format");

  /** Below this, a double holds every distance to the unit. */
  private static final double MAX_COORDINATE = 1e15;

  private static final int CELLS_PER_BATCH = 1 << 13;

  private final Reading reading;
  private final Lines lines;
  private final Cursor in;
  private final Map<String, String> header = new HashMap<>();
  private final Batch batch = new Batch();
  private double[][] points = {};
  private int firstNode = 1;
  private boolean hasMatrix;
  private boolean listsEdges;

  public TsplibReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
    this.in = lines.cursor();
  }

  /** Returns whether a text is TSPLIB, given its first line in lower case. */
  public static boolean matches(String firstLine, Sample sample) {
    int colon = firstLine.indexOf(':');
    return colon > 0
        && KEYWORDS.contains(firstLine.substring(0, colon).strip())
        && Pattern.compile("(?ism)\\A(?=.*^\\h*+DIMENSION\\b).*^\\h*+[A-Z_]+_SECTION\\b")
            .matcher(sample.text())
            .lookingAt();
  }

  public void read() {
    while (lines.skipComments("#")) {
      String[] parts = in.rest().split("\\s*:\\s*|\\s+", 2);
      String keyword = parts[0].toLowerCase(Locale.ROOT);
      if (keyword.equals("eof")) {
        break;
      } else if (!Character.isLetter(in.peek())) {
        throw new BadInput("there are more numbers than the DIMENSION allows", "correct it");
      }
      if (keyword.endsWith("_section")) {
        in.nextToken();
        in.take(':');
        readSection(keyword);
      } else {
        if (KEYWORDS.contains(keyword) && parts.length > 1) {
          header.putIfAbsent(keyword, parts[1].split("\\s", 2)[0].toUpperCase(Locale.ROOT));
        }
        in.skipLine();
      }
    }
    if (listsEdges) {
      deliverListedEdges();
    } else if (!hasMatrix) {
      deliverAllPairs();
    }
  }

  private void readSection(String name) {
    boolean explicit = header.getOrDefault("edge_weight_type", "EXPLICIT").equals("EXPLICIT");
    if ("SOP".equals(header.get("type")) || "TOUR".equals(header.get("type"))) {
      throw new BadInput(
          "a TSPLIB file of the type " + header.get("type") + " holds no plain distances",
          "name an instance of the type TSP, ATSP, CVRP or HCP");
    }
    if (name.equals("edge_weight_section") || name.equals("edge_data_section")) {
      if (hasMatrix || listsEdges) {
        throw new BadInput("a second section gives edges or their weights", "keep one");
      }
    }
    if (name.equals("edge_weight_section")) {
      readMatrix(choice(TsplibLayout.class, "edge_weight_format"));
    } else if (name.equals("edge_data_section")) {
      readEdges();
    } else if (name.equals("node_coord_section") && !explicit) {
      readPoints(distance());
    } else {
      while (lines.skipComments("#") && !Character.isLetter(in.peek())) {
        in.skipLine();
      }
    }
  }

  private int order() {
    long order = Sample.wholeNumber(header.getOrDefault("dimension", ""));
    if (order < 0) {
      throw new BadInput("no DIMENSION gives the number of nodes", "put it above the sections");
    }
    return reading.numberVertices(order, firstNode);
  }

  private TsplibDistance distance() {
    return choice(TsplibDistance.class, "edge_weight_type");
  }

  private <T extends Enum<T>> T choice(Class<T> type, String keyword) {
    String value = header.getOrDefault(keyword, "");
    for (T constant : type.getEnumConstants()) {
      if (constant.name().equals(value)) {
        return constant;
      }
    }
    throw new BadInput(
        keyword.toUpperCase(Locale.ROOT)
            + (value.isEmpty() ? " is missing" : " is " + BadInput.quote(value)),
        "it must be one of " + Arrays.toString(type.getEnumConstants()));
  }

  /** Moves to the next number of a section, on whatever line it is. */
  private void expectNumber() {
    if (!lines.skipComments("#") || Character.isUpperCase(in.peek())) {
      throw new BadInput("the section has fewer numbers than it should", BadInput.FETCH_AGAIN)
          .at(lines.lastLineNumber());
    }
  }

  private void readMatrix(TsplibLayout layout) {
    int order = order();
    MatrixEdges edges = new MatrixEdges(reading, true);
    for (int row = 0; row < order; row++) {
      for (int column = layout.firstColumn(row), end = layout.endColumn(row, order);
          column < end;
          column++) {
        expectNumber();
        in.weight(batch, batch.add(row, column));
        if (batch.size == CELLS_PER_BATCH) {
          edges.add(batch);
        }
      }
    }
    edges.add(batch);
    edges.finish();
    hasMatrix = true;
  }

  private void readPoints(TsplibDistance distance) {
    int order = order();
    if (order > Limits.TSPLIB_POINTS) {
      throw new BadInput(
          order + " nodes with coordinates are more than the limit of " + Limits.TSPLIB_POINTS,
          "save the coordinates as CSV, and pass {}",
          Remedy.of(POINTS));
    }
    points = new double[order][];
    for (int count = 0; count < order; count++) {
      expectNumber();
      long node = in.count("the node");
      firstNode = count == 0 && node == 0 ? 0 : firstNode;
      int vertex = Cursor.checkVertex(node, firstNode, order);
      if (points[vertex] != null) {
        throw new BadInput("node " + node + " has coordinates twice");
      }
      points[vertex] = new double[3];
      for (int axis = 0; axis < distance.dimensions(); axis++) {
        points[vertex][axis] = distance.prepare(coordinate());
      }
      in.endLine();
    }
  }

  private double coordinate() {
    if (!in.nextToken()) {
      throw Cursor.missing("a coordinate");
    }
    WeightColumn value = new WeightColumn(1);
    if (Numbers.isNumber(in.token())) {
      Numbers.parseReal(in.bytes, in.tokenStart, in.position, value, 0);
      if (Math.abs(value.getDouble(0)) <= MAX_COORDINATE) {
        return value.getDouble(0);
      }
    }
    throw new BadInput(
        "the coordinate " + BadInput.quote(in.token()) + " is no number up to 10^15");
  }

  /** Reads pairs, or with {@code ADJ_LIST} a node and its neighbours. A -1 ends each list. */
  private void readEdges() {
    int order = order();
    boolean lists = "ADJ_LIST".equals(header.get("edge_data_format"));
    for (int source; (source = nextNode(order)) >= 0; ) {
      int target = nextNode(order);
      if (!lists && target < 0) {
        throw new BadInput("the last edge has one end");
      }
      for (; target >= 0; target = lists ? nextNode(order) : -1) {
        batch.add(source, target);
      }
    }
    listsEdges = true;
  }

  private int nextNode(int order) {
    expectNumber();
    return in.take("-1") ? -1 : in.vertex(firstNode, order);
  }

  private void deliverListedEdges() {
    for (int edge = 0; points.length > 0 && edge < batch.size; edge++) {
      batch.weights.setLong(
          edge, distance().between(points[batch.sources[edge]], points[batch.targets[edge]]));
    }
    reading.setUndirected(!"ATSP".equals(header.get("type")));
    reading.deliver(batch);
  }

  private void deliverAllPairs() {
    int order = order();
    if (points.length < order) {
      throw new BadInput("the file has neither distances nor coordinates", BadInput.FETCH_AGAIN);
    }
    TsplibDistance distance = distance();
    reading.describe("weights", "the distances " + distance + " between all pairs");
    reading.setUndirected(true);
    reading.expectEdges((long) order * (order - 1) / 2);
    for (int source = 0; source < order; source++) {
      for (int target = source + 1; target < order; target++) {
        int edge = batch.add(source, target);
        batch.weights.setLong(edge, distance.between(points[source], points[target]));
        reading.deliverIfFull(batch);
      }
    }
    reading.deliver(batch);
  }
}
