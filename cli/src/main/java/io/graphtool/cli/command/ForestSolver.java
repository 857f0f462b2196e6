package io.graphtool.cli.command;

import io.graphtool.cli.pipeline.CommonOptions;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.pipeline.Solver;
import io.graphtool.cli.pipeline.StreamedDirections;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.DataTable;
import io.graphtool.io.EdgeBatch;
import io.graphtool.io.FileContents;
import io.graphtool.io.NamedGraph;
import io.graphtool.mst.EdgeSort;
import io.graphtool.mst.SpanningForest;
import io.graphtool.mst.SpanningForestBuilder;
import io.graphtool.mst.StreamedForest;
import org.jspecify.annotations.Nullable;

/** Finds the spanning forest of a file. */
final class ForestSolver implements Solver<FileForest> {
  private final Job job;
  private final boolean maximum;
  private final EdgeSort sort;
  private final boolean verify;

  /** Only a forest that will be written needs the direction of its edges. */
  private final @Nullable StreamedDirections directions;

  private @Nullable SpanningForestBuilder builder;

  ForestSolver(Job job, boolean maximum, EdgeSort sort) {
    this.job = job;
    this.maximum = maximum;
    this.sort = sort;
    verify = job.arguments().has(CommonOptions.VERIFY);
    directions = job.arguments().has(CommonOptions.OUTPUT) ? new StreamedDirections() : null;
  }

  @Override
  public FileForest solve(NamedGraph graph) {
    SpanningForest forest =
        maximum
            ? SpanningForest.maximum(graph.edges(), sort, job.execution())
            : SpanningForest.minimum(graph.edges(), sort, job.execution());
    job.finished("forest");
    if (verify) {
      forest.verify(graph.edges(), job.execution());
      job.finished("verify");
    }
    return new FileForest(graph, forest, graph.edgeCount(), maximum);
  }

  @Override
  public void accept(EdgeBatch batch) {
    if (directions != null) {
      directions.add(batch);
    }
    SpanningForestBuilder sink = builder().ensureVertexCount(batch.vertexCount());
    Weights weights = batch.weights();
    for (int edge = 0; edge < batch.edgeCount(); edge++) {
      if (weights.isIntegral()) {
        sink.add(batch.source(edge), batch.target(edge), weights.getLong(edge));
      } else {
        sink.add(batch.source(edge), batch.target(edge), weights.getDouble(edge));
      }
    }
  }

  @Override
  public FileForest finish(FileContents contents) {
    StreamedForest streamed = builder().ensureVertexCount(contents.vertexCount()).build();
    builder = null;
    job.finished("forest");
    EdgeList edges = streamed.forest().toEdgeList();
    StreamedDirections known = directions;
    NamedGraph graph =
        known == null || !contents.isDirected()
            ? NamedGraph.undirected(edges, contents.names())
            : NamedGraph.mixed(
                edges, contents.names(), edge -> known.isDirected(streamed.streamPosition(edge)));
    DataTable data = contents.edgeData(edges.edgeCount(), streamed::streamPosition);
    return new FileForest(
        graph.withData(data, contents.vertexData()),
        streamed.forest(),
        contents.edgeCount(),
        maximum);
  }

  private SpanningForestBuilder builder() {
    if (builder == null) {
      builder =
          maximum
              ? SpanningForestBuilder.maximum(job.execution())
              : SpanningForestBuilder.minimum(job.execution());
      builder.sortBy(sort);
      if (verify) {
        builder.verifyEachMerge();
      }
    }
    return builder;
  }
}
