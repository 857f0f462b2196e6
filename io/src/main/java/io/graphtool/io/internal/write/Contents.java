package io.graphtool.io.internal.write;

import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.collect.DataColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is to be written.
 *
 * @param graph null for a table that belongs to no graph, whose columns are the {@code edgeData}
 * @param rowCount the number of edges, or of the rows of such a table
 */
public record Contents(
    @Nullable NamedGraph graph,
    int rowCount,
    @Nullable VertexLabels labels,
    List<DataColumn> vertexData,
    List<DataColumn> edgeData) {}
