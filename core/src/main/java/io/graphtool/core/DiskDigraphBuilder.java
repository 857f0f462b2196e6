package io.graphtool.core;

import io.graphtool.core.internal.graph.VertexCounts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Digraph} whose arcs are on disk and memory-mapped, for graphs that exceed the
 * heap or 2<sup>31</sup> arcs. The vertices are the numbers up to the largest seen, and the arcs of
 * each keep their order.
 *
 * <p>It takes linear time. The graph takes 8 bytes a vertex on the heap and 4 bytes an arc on disk.
 * If the arcs do not come sorted by source, building needs 16 bytes an arc on disk.
 *
 * <p>On Unix the files have no name, so nothing is left behind however the process ends. Their
 * space is freed when the builder is closed and the graph has been garbage-collected.
 *
 * <p>Not thread-safe, though the graph is. After an {@link IOException}, only close it.
 */
public final class DiskDigraphBuilder implements Closeable {
  private static final int SEGMENT_BITS = 28;
  private static final int BATCH_SIZE = 1 << 16;

  private final Path folder;
  private final int segmentBits;
  private final IntFile targetFile;
  private final int[] sources;
  private final int[] targets;

  /** Null while the arcs are sorted by source, for then the degrees tell the sources. */
  private @Nullable IntFile sourceFile;

  /** Each vertex's degree on disk, and at least one more entry. */
  private long[] degrees = new long[1];

  private int vertexCount;
  private int waiting;
  private long written;
  private int lastSource;
  private boolean closed;

  /** Starts with no vertices, and keeps its files in {@code folder}. */
  public DiskDigraphBuilder(Path folder) throws IOException {
    this(folder, SEGMENT_BITS);
  }

  DiskDigraphBuilder(Path folder, int segmentBits) throws IOException {
    this.folder = folder;
    this.segmentBits = segmentBits;
    sources = new int[Math.min(BATCH_SIZE, 1 << segmentBits)];
    targets = new int[sources.length];
    targetFile = new IntFile(folder);
  }

  /**
   * Adds isolated vertices until there are at least {@code minimum}. Calling it first saves memory.
   *
   * @throws IllegalArgumentException if that is negative, or more than an array holds
   */
  public DiskDigraphBuilder ensureVertexCount(int minimum) {
    checkOpen();
    vertexCount = Math.max(vertexCount, VertexCounts.checked(minimum));
    return this;
  }

  /**
   * Adds an arc, and the vertices up to its ends.
   *
   * @throws IllegalArgumentException if an end is negative, or more than an array holds
   */
  public DiskDigraphBuilder add(int source, int target) throws IOException {
    checkOpen();
    vertexCount = VertexCounts.covering(vertexCount, source, target);
    if (waiting == sources.length) {
      writeBatch();
    }
    sources[waiting] = source;
    targets[waiting++] = target;
    return this;
  }

  /** Returns the number of vertices so far. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of arcs so far. */
  public long arcCount() {
    return written + waiting;
  }

  /**
   * Returns the graph, and closes this builder.
   *
   * @throws IllegalStateException if a vertex has 2<sup>31</sup> arcs or more
   */
  public Digraph build() throws IOException {
    checkOpen();
    try {
      writeBatch();
      long[] offsets =
          degrees.length == vertexCount + 1 ? degrees : Arrays.copyOf(degrees, vertexCount + 1);
      degrees = offsets;
      sumUp(offsets);
      if (sourceFile != null) {
        DiskArcSort.sort(sourceFile, targetFile, written, offsets, folder, segmentBits);
        System.arraycopy(offsets, 0, offsets, 1, vertexCount);
        offsets[0] = 0;
      }
      return new MappedDigraph(offsets, targetFile.map(written, segmentBits), segmentBits, folder);
    } catch (ClosedByInterruptException e) {
      throw cancelled(e);
    } finally {
      close();
    }
  }

  /** Deletes the files. A graph that was built stays usable. */
  @Override
  public void close() throws IOException {
    closed = true;
    try (targetFile) {
      if (sourceFile != null) {
        sourceFile.close();
      }
    }
  }

  private void writeBatch() throws IOException {
    if (degrees.length <= vertexCount) {
      degrees = Arrays.copyOf(degrees, VertexCounts.grown(degrees.length, vertexCount + 1));
    }
    try {
      if (sourceFile == null && !batchIsInOrder()) {
        sourceFile = new IntFile(folder);
        writeSortedSources(sourceFile);
      }
      if (sourceFile != null) {
        sourceFile.write(written, sources, waiting);
      }
      targetFile.write(written, targets, waiting);
    } catch (ClosedByInterruptException e) {
      throw cancelled(e);
    }
    for (int i = 0; i < waiting; i++) {
      degrees[sources[i]]++;
    }
    written += waiting;
    waiting = 0;
  }

  private boolean batchIsInOrder() {
    for (int i = 0; i < waiting; lastSource = sources[i++]) {
      if (sources[i] < lastSource) {
        return false;
      }
    }
    return true;
  }

  /** Catches up on the sources of the arcs that came in order. */
  private void writeSortedSources(IntFile file) throws IOException {
    int[] batch = new int[sources.length];
    int vertex = -1;
    long arcsLeft = 0;
    for (long first = 0; first < written; first += batch.length) {
      for (int i = 0; i < batch.length; i++, arcsLeft--) {
        while (arcsLeft == 0) {
          arcsLeft = degrees[++vertex];
        }
        batch[i] = vertex;
      }
      file.write(first, batch, batch.length);
    }
  }

  /** Turns degrees into the positions of first arcs. */
  private static void sumUp(long[] degrees) {
    long position = 0;
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      long degree = degrees[vertex];
      if (degree > Integer.MAX_VALUE) {
        throw new IllegalStateException("vertex " + vertex + " has 2^31 arcs or more");
      }
      degrees[vertex] = position;
      position += degree;
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the builder is closed");
    }
  }

  private static CancellationException cancelled(ClosedByInterruptException cause) {
    CancellationException cancelled = new CancellationException("interrupted");
    cancelled.initCause(cause);
    return cancelled;
  }
}
