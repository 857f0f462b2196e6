package io.graphtool.cli.pipeline;

import io.graphtool.cli.report.Failure;
import io.graphtool.core.Digraph;
import io.graphtool.core.DiskDigraphBuilder;
import io.graphtool.io.EdgeBatch;
import io.graphtool.io.FileContents;
import io.graphtool.io.NamedGraph;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a file's arcs by their sources: in memory if there is room, and else on disk. If the disk
 * fills, it goes on counting, so that the message can say how much room the whole graph needs.
 */
public final class DigraphSolver implements Solver<Digraph>, AutoCloseable {
  /** In the heap: the edges, the arcs sorted by source, and the room to sort them in. */
  private static final int HEAP_BYTES_A_DIRECTED_EDGE = 16;

  /** The same for two arcs, and a copy of the edges with their reverses. */
  private static final int HEAP_BYTES_AN_UNDIRECTED_EDGE = 40;

  private static final int HEAP_BYTES_A_VERTEX = 16;

  /** The two arcs of each edge must fit one array. */
  private static final int MAX_UNDIRECTED_EDGES = Integer.MAX_VALUE / 2 - 8;

  /** On disk, for arcs that come in the order of their sources, and for any others. */
  private static final int SORTED_BYTES_AN_ARC = 4;

  private static final int UNSORTED_BYTES_AN_ARC = 16;

  private final Job job;
  private final Path folder;
  private @Nullable DiskDigraphBuilder builder;
  private @Nullable IOException failure;

  private long arcCount;
  private int lastSource;
  private boolean sorted = true;

  DigraphSolver(Job job) {
    this.job = job;
    folder = job.files().tempDir();
  }

  @Override
  public Digraph solve(NamedGraph graph) {
    if (fitsHeap(graph)) {
      Digraph digraph = Digraph.of(graph.arcs(), job.execution());
      job.finished("index");
      return digraph;
    }
    open(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      addEdge(graph.edges().source(edge), graph.edges().target(edge), graph.isDirected(edge));
    }
    return build(graph.vertexCount());
  }

  @Override
  public Digraph finish(FileContents contents) {
    return build(contents.vertexCount());
  }

  @Override
  public void accept(EdgeBatch batch) {
    open(batch.vertexCount());
    for (int edge = 0; edge < batch.edgeCount(); edge++) {
      addEdge(batch.source(edge), batch.target(edge), batch.isDirected(edge));
    }
  }

  private boolean fitsHeap(NamedGraph graph) {
    boolean oneWay = graph.isDirected() && !graph.isMixed();
    long bytesAnEdge = oneWay ? HEAP_BYTES_A_DIRECTED_EDGE : HEAP_BYTES_AN_UNDIRECTED_EDGE;
    long needed =
        bytesAnEdge * graph.edgeCount() + (long) HEAP_BYTES_A_VERTEX * graph.vertexCount();
    return needed < job.heap().forAllArrays()
        && (oneWay || graph.edgeCount() < MAX_UNDIRECTED_EDGES);
  }

  private Digraph build(int finalVertexCount) {
    open(finalVertexCount);
    try {
      if (builder != null) {
        Digraph digraph = builder.build();
        job.finished("to disk");
        return digraph;
      }
    } catch (IOException e) {
      failure = e;
    } finally {
      close();
    }
    throw noRoom(
        arcCount * (sorted ? SORTED_BYTES_AN_ARC : UNSORTED_BYTES_AN_ARC), folder, failure);
  }

  /** Explains why the reverse graph, which lies beside the graph itself, could not be written. */
  public static Failure noRoomToReverse(Digraph graph, Path folder, @Nullable IOException cause) {
    return noRoom(graph.arcCount() * (SORTED_BYTES_AN_ARC + UNSORTED_BYTES_AN_ARC), folder, cause);
  }

  @Override
  public void close() {
    try {
      if (builder != null) {
        builder.close();
      }
    } catch (IOException ignored) {
      // Nothing in these files is needed any more.
    }
    builder = null;
  }

  private void open(int vertices) {
    try {
      if (builder == null && failure == null) {
        builder = new DiskDigraphBuilder(folder);
      }
      if (builder != null) {
        builder.ensureVertexCount(vertices);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  private void addEdge(int source, int target, boolean directed) {
    addArc(source, target);
    if (!directed && source != target) {
      addArc(target, source);
    }
  }

  private void addArc(int tail, int head) {
    arcCount++;
    sorted &= lastSource <= tail;
    lastSource = tail;
    try {
      if (builder != null) {
        builder.add(tail, head);
      }
    } catch (IOException e) {
      failure = e;
      close();
    }
  }

  private static Failure noRoom(long bytes, Path folder, @Nullable IOException cause) {
    String reason =
        cause == null || cause instanceof FileSystemException
            ? "no file can be made there"
            : cause.getMessage();
    long megabytes = (bytes >> 20) + 1;
    return Failure.fault(
        "cannot keep the arcs in %s (%s): they need %d MB; name a folder with room in --temp-dir"
            .formatted(folder, reason, megabytes),
        cause);
  }
}
