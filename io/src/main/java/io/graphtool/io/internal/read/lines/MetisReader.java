package io.graphtool.io.internal.read.lines;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Block;
import io.graphtool.io.internal.scan.BlockParser;
import io.graphtool.io.internal.scan.Border;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Lines;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;

/**
 * Reads METIS: after the header, line i lists the neighbours of vertex i. Each edge is listed from
 * both ends and taken from the lower one; a sum of hashes proves, without memory, that the other
 * half agrees. Lines may be of any length, as a block may end within one.
 */
public final class MetisReader {
  private final Reading reading;
  private final Lines lines;
  private MetisHeader header = new MetisHeader(0, 0, 0, false);
  private int vertexCount;

  /** Whether the lists are one-way, so that every entry is an edge. */
  private boolean takesAll;

  private long vertex;
  private long field;
  private int neighbour;
  private long entryCount;
  private long loopCount;
  private long imbalance;

  public MetisReader(Reading reading, Lines lines) {
    this.reading = reading;
    this.lines = lines;
  }

  public void read() {
    boolean oneWay = new MetisSample(new Sample(reading.source)).hasOneWayEntries();
    boolean directed = Boolean.TRUE.equals(reading.settings.directed);
    takesAll = oneWay || directed;
    lines.skipComments("%");
    header = MetisHeader.read(lines.cursor());
    vertexCount = reading.numberVertices(header.vertexCount(), 1);
    reading.expectEdges(header.edgeCount());
    reading.setUndirected(true);
    lines.cursor().skipLine();
    lines.cutAt(MetisReader::afterLineOrNumber);
    lines.parseBodyWith(this::newParser);
    try {
      endOfFile(directed);
    } catch (BadInput bad) {
      throw bad.at(lines.lastLineNumber() + (field > 0 ? 1 : 0));
    }
    if (oneWay && reading.settings.directed == null) {
      reading.warn(
          0,
          "the lists are one-way",
          "each entry is an undirected edge, or with {} an arc",
          Remedy.of(DIRECTED, true));
    }
  }

  private static int afterLineOrNumber(byte[] bytes, int length) {
    int cut = Border.afterLastLine(bytes, length);
    int first = 0;
    while (first < length && Cursor.isBlank(bytes[first])) {
      first++;
    }
    for (int at = length - 1; cut == 0 && at > first && bytes[first] != '%'; at--) {
      cut = Cursor.isBlank(bytes[at]) ? at : 0;
    }
    return cut;
  }

  private void endOfFile(boolean directed) {
    if (field > 0) {
      endLine();
    }
    long declared = header.edgeCount();
    long found = reading.recordCount();
    // Writers differ in whether the header counts both directions, and in how they count a loop.
    boolean counted =
        found == declared
            || entryCount == declared
            || ((directed || !takesAll) && entryCount == 2 * declared);
    long line = lines.lastLineNumber();
    // Editors trim the empty lines of isolated vertices from the end.
    boolean cutShort =
        vertex < vertexCount && (!counted || imbalance != 0 || header.vertexFields() > 0);
    if (cutShort) {
      reading.checkCount("vertices", vertexCount, vertex, line);
    } else if (imbalance != 0) {
      throw new BadInput(
          "some edge is listed from one end only, or with two weights",
          "correct the lists, or pass {} to take each entry as an arc",
          Remedy.of(DIRECTED, true));
    } else if (!counted && takesAll && !directed) {
      reading.checkCount("edges, in lists that disagree with each other", declared, found, line);
    } else if (!counted && found - loopCount / 2 != declared) {
      reading.checkCount("edges", declared, found, line);
    }
  }

  private BlockParser newParser() {
    MetisNumbers rows = new MetisNumbers();
    return new BlockParser() {
      @Override
      public void parse(Block block) {
        rows.parse(block.cursor);
      }

      @Override
      public void complete(Block block) {
        takeRows(rows, block);
      }
    };
  }

  private void takeRows(MetisNumbers rows, Block block) {
    int linesInBlock = block.cursor.line;
    block.batch.reserve(rows.count() / header.fieldsAnEntry() + 2);
    for (int row = 0; row < rows.rowCount(); row++) {
      block.cursor.line = rows.lineOf(row);
      takeFields(rows, rows.start(row), rows.start(row + 1), block.batch);
      if (rows.lineOf(row) < linesInBlock) {
        endLine();
      }
    }
    block.cursor.line = linesInBlock;
  }

  private void takeFields(MetisNumbers rows, int from, int to, Batch out) {
    if (vertex >= vertexCount && from < to) {
      throw new BadInput(
          "there are more lines than the " + vertexCount + " vertices that the header declares",
          "remove empty lines that are no vertices, or correct the header");
    }
    int at = (int) Math.min(to, from + Math.max(0, header.vertexFields() - field));
    boolean weightComesFirst =
        at < to && (field + at - from - header.vertexFields()) % header.fieldsAnEntry() == 1;
    if (weightComesFirst) {
      takeEntry(rows, at++, out);
    }
    if (!takesAll && out.weights.ints().length > 0) {
      at = takePlainEntries(rows.ints(), at, to, out);
    }
    for (; at < to; at += header.fieldsAnEntry()) {
      neighbour = Cursor.checkVertex(rows.wholeNumber(at), 1, vertexCount);
      if (!header.weighted() || at + 1 < to) {
        takeEntry(rows, at + 1, out);
      }
    }
    field += to - from;
  }

  /**
   * As {@link #takeEntry} for the entries that follow, while they are ints, in range and no loops;
   * returns where it stopped. It has no branch on the order of the ends, which is as good as
   * random.
   */
  private int takePlainEntries(int[] numbers, int from, int to, Batch out) {
    int[] sources = out.sources;
    int[] targets = out.targets;
    int[] weights = out.weights.ints();
    boolean weighted = header.weighted();
    int step = header.fieldsAnEntry();
    int source = (int) vertex;
    int last = vertexCount - 1;
    int edge = out.size;
    long sum = 0;
    int at = from;
    for (; at + step <= to; at += step) {
      int target = numbers[at] - 1;
      int weight = weighted ? numbers[at + 1] : 1;
      if ((target | (last - target) | weight) < 0 || target == source) {
        break;
      }
      sources[edge] = source;
      targets[edge] = target;
      weights[edge] = weight;
      sum += signedHash(source, target, weight);
      edge += (source - target) >>> 31;
    }
    out.size = edge;
    imbalance += sum;
    entryCount += (at - from) / step;
    return at;
  }

  /**
   * Returns a hash of an edge that is no loop, which is negated when it is seen from its other end.
   */
  private static long signedHash(int source, int target, long weightBits) {
    long ends = (long) Math.min(source, target) << 32 | Math.max(source, target);
    long hash = ends * 0x9E3779B97F4A7C15L;
    hash = (hash ^ (hash >>> 29)) + weightBits;
    hash *= hash >>> 31 | 1;
    int downward = (target - source) >> 31;
    return (hash ^ downward) - downward;
  }

  private void takeEntry(MetisNumbers rows, int weightAt, Batch out) {
    int source = (int) vertex;
    int edge = out.size;
    out.sources[edge] = source;
    out.targets[edge] = neighbour;
    long weightBits = 1;
    if (header.weighted()) {
      weightBits = rows.copy(weightAt, out.weights, edge);
    } else {
      out.weights.setLong(edge, 1);
    }
    entryCount++;
    if (takesAll) {
      out.size++;
    } else if (neighbour == source) {
      loopCount++;
      out.size++;
    } else {
      imbalance += signedHash(source, neighbour, weightBits);
      out.size += (source - neighbour) >>> 31;
    }
  }

  private void endLine() {
    if (vertex < vertexCount && field < header.vertexFields()) {
      throw Cursor.missing("the size or weights of the vertex");
    }
    if (vertex < vertexCount && (field - header.vertexFields()) % header.fieldsAnEntry() != 0) {
      throw Cursor.missing("the weight of the last neighbour");
    }
    vertex++;
    field = 0;
  }
}
