package io.graphtool.cli.pipeline;

import io.graphtool.io.EdgeSink;
import io.graphtool.io.FileContents;
import io.graphtool.io.NamedGraph;

/**
 * What a command makes of a file's edges. The {@link Pipeline} either calls {@link #solve}, or
 * passes all edges to {@link #accept} and then calls {@link #finish}. Both give the same result.
 *
 * @param <T> the type of the result
 */
public interface Solver<T> extends EdgeSink {
  /** Works on a graph that fits in memory. */
  T solve(NamedGraph graph);

  /** Ends the work on a graph that was streamed. */
  T finish(FileContents contents);
}
