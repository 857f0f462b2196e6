package io.graphtool.io.internal.read.lines;

import static io.graphtool.io.Remedy.Option.WEIGHT;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Reads Galois's binary graphs, all little-endian: four longs (version, bytes a weight, vertices,
 * edges), where each vertex's edges end, the targets (ints in version 1, longs in 2), padding to 8
 * bytes, and the weights. Targets and weights are read side by side, so the targets of a pipe or an
 * archive wait in a temporary file.
 */
public final class GaloisReader {
  private static final int HEADER_BYTES = 32;
  private static final int CHUNK = 1 << 13;

  private enum Type {
    UINT32(4),
    INT32(4),
    FLOAT32(4),
    INT64(8),
    FLOAT64(8);

    final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }
  }

  private final Reading reading;
  private final InputStream in;
  private final Batch batch = new Batch();
  private final LongArrayList ends = new LongArrayList();
  private int targetBytes;
  private long edgeCount;
  private int source;
  private boolean allLookLikeFloats = true;
  private boolean allZero = true;

  public GaloisReader(Reading reading) {
    this.reading = reading;
    this.in = reading.source.asStream();
  }

  public static boolean matches(byte[] head) {
    return (Bytes.hasAt(head, 0, "\1") || Bytes.hasAt(head, 0, "\2"))
        && Bytes.hasAt(head, 1, "\0\0\0\0\0\0\0");
  }

  public void read() {
    try {
      ByteBuffer header = take(in, buffer(), HEADER_BYTES);
      long version = header.getLong();
      long weightBytes = header.getLong();
      long vertexCount = header.getLong();
      edgeCount = header.getLong();
      if (version < 1 || version > 2 || vertexCount < 0 || edgeCount >>> 59 != 0) {
        throw damaged("its header");
      }
      targetBytes = version == 1 ? Integer.BYTES : Long.BYTES;
      Type type = weightType(weightBytes);
      reading.expectEdges(edgeCount);
      readEnds(reading.numberVertices(vertexCount, 0));
      if (type == null) {
        readEdges(in, null);
        skip(weightBytes == 0 ? 0 : padding() + edgeCount * Math.min(weightBytes, Long.BYTES));
      } else {
        readWeightedEdges(type);
      }
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
  }

  private @Nullable Type weightType(long bytes) {
    String named = reading.settings.namedWeight();
    if (reading.settings.ignoresWeights() || (named == null && bytes == 0)) {
      return null;
    }
    for (Type type : Type.values()) {
      if (type.bytes == bytes && (named == null || type.name().equalsIgnoreCase(named))) {
        return type;
      }
    }
    throw new BadInput(
        "the weights have "
            + bytes
            + " bytes each"
            + (named == null ? "" : ", which " + BadInput.quote(named) + " has not"),
        "pass {} with uint32, int32, float32, int64, float64 or none",
        Remedy.of(WEIGHT));
  }

  private void readEnds(int vertexCount) throws IOException {
    ByteBuffer buffer = buffer();
    long previous = 0;
    while (ends.size() < vertexCount) {
      take(in, buffer, Math.min(CHUNK, vertexCount - ends.size()) * Long.BYTES);
      while (buffer.hasRemaining()) {
        long end = buffer.getLong();
        if (end < previous) {
          throw damaged("the index of vertex " + ends.size());
        }
        ends.add(end);
        previous = end;
      }
    }
    if (previous != edgeCount) {
      throw new BadInput(
          "the header declares " + edgeCount + " edges, but the index has " + previous,
          "convert the graph again");
    }
  }

  private void readWeightedEdges(Type type) throws IOException {
    Path file = reading.source.plainFile();
    long targetsLength = edgeCount * targetBytes;
    if (file != null) {
      try (InputStream targets = Files.newInputStream(file)) {
        skip(targetsLength + padding());
        targets.skipNBytes(HEADER_BYTES + (long) Long.BYTES * ends.size());
        readEdges(targets, type);
      }
    } else {
      try (FileChannel spool = spool(targetsLength)) {
        skip(padding());
        readEdges(Channels.newInputStream(spool.position(0)), type);
      }
    }
    // Some of Galois's own code pads an odd number of 64-bit targets too, and some does not.
    if (targetBytes == Long.BYTES && edgeCount % 2 == 1 && in.read() >= 0) {
      throw new BadInput(
          "bytes are left after the weights, so padding may have shifted them",
          "convert the graph to version 1, or pass {}",
          Remedy.of(WEIGHT, "none"));
    }
    if (allLookLikeFloats
        && !allZero
        && reading.keepsWeights()
        && reading.settings.weight == null) {
      reading.warn(
          0,
          "the weights were read as integers but look like floats",
          "{} reads them so",
          Remedy.of(WEIGHT, "float" + 8 * type.bytes));
    }
  }

  /** A failure here is one of the disk and not of the input, so it is no {@link BadInput}. */
  private FileChannel spool(long length) {
    try {
      FileChannel spool =
          FileChannel.open(
              Files.createTempFile("graphtool-", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        ByteBuffer buffer = buffer();
        for (long left = length; left > 0; left -= buffer.limit()) {
          take(in, buffer, (int) Math.min(left, buffer.capacity()));
          Channels.newOutputStream(spool)
              .write(buffer.array(), buffer.arrayOffset(), buffer.limit());
        }
        return spool;
      } catch (IOException | RuntimeException e) {
        spool.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readEdges(InputStream targetStream, @Nullable Type type) throws IOException {
    ByteBuffer targets = buffer();
    ByteBuffer weights = buffer();
    for (long first = 0; first < edgeCount; first += CHUNK) {
      int count = (int) Math.min(CHUNK, edgeCount - first);
      addEdges(take(targetStream, targets, count * targetBytes), first);
      if (type != null) {
        setWeights(take(in, weights, count * type.bytes), type);
      }
      reading.advance((long) count * (targetBytes + (type == null ? 0 : type.bytes)));
      reading.deliver(batch);
    }
  }

  private void addEdges(ByteBuffer targets, long first) {
    for (long edge = first; targets.hasRemaining(); edge++) {
      while (ends.getLong(source) <= edge) {
        source++;
      }
      long target = targetBytes == Long.BYTES ? targets.getLong() : targets.getInt() & 0xFFFFFFFFL;
      batch.add(source, Cursor.checkVertex(target, 0, ends.size()));
    }
  }

  private void setWeights(ByteBuffer weights, Type type) {
    for (int edge = 0; edge < batch.size; edge++) {
      long bits = type.bytes == Long.BYTES ? weights.getLong() : weights.getInt();
      allZero &= bits == 0;
      // A float of any ordinary size has one of its highest exponent bits set.
      allLookLikeFloats &= bits == 0 || ((bits >>> (8 * type.bytes - 3)) & 3) != 0;
      switch (type) {
        case UINT32 -> batch.weights.setLong(edge, bits & 0xFFFFFFFFL);
        case INT32, INT64 -> batch.weights.setLong(edge, bits);
        case FLOAT32 -> setReal(edge, Float.intBitsToFloat((int) bits));
        case FLOAT64 -> setReal(edge, Double.longBitsToDouble(bits));
      }
    }
  }

  private void setReal(int edge, double weight) {
    if (Double.isNaN(weight)) {
      throw new BadInput(
          "the weight of edge " + (reading.recordCount() + edge) + " is NaN, which has no order",
          "give the edge a weight or remove it");
    }
    batch.weights.setDouble(edge, weight);
  }

  private long padding() {
    return edgeCount * targetBytes % Long.BYTES;
  }

  private void skip(long length) throws IOException {
    ByteBuffer buffer = buffer();
    for (long left = length; left > 0; left -= buffer.limit()) {
      take(in, buffer, (int) Math.min(left, buffer.capacity()));
    }
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(CHUNK * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer take(InputStream from, ByteBuffer into, int length) throws IOException {
    if (from.readNBytes(into.array(), into.arrayOffset(), length) < length) {
      throw new BadInput("the file ends before all that its header declares", BadInput.FETCH_AGAIN);
    }
    return into.clear().limit(length);
  }

  private static BadInput damaged(String where) {
    return new BadInput("the Galois graph is damaged in " + where, "convert the graph again");
  }
}
