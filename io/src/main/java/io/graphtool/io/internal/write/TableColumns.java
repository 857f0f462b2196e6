package io.graphtool.io.internal.write;

import io.graphtool.core.EdgeList;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.internal.collect.DataColumn;
import java.util.ArrayList;
import java.util.List;

/**
 * What a table has of the contents: a row for each edge under Gephi's column names, or, if there
 * are labels, a row for each vertex. In a row of an edge, the data of its ends follow its own.
 *
 * @param ofGraph the titles of the first columns, which the writer takes from the graph
 * @param data the other columns
 */
record TableColumns(int rowCount, List<String> ofGraph, List<DataColumn> data) {
  static TableColumns of(Writing writing) {
    Contents contents = writing.contents();
    NamedGraph graph = contents.graph();
    if (graph == null) {
      return new TableColumns(contents.rowCount(), List.of(), contents.edgeData());
    } else if (contents.labels() != null) {
      writing.warnOfLeftOut(
          contents.edgeData(),
          "a table of vertices has no row for an edge",
          ".graphml, .json and .dot keep them");
      List<String> titles = List.of("vertex", contents.labels().title());
      return new TableColumns(
          graph.vertexCount(), titles, writing.distinct(contents.vertexData(), titles));
    }
    EdgeList edges = graph.edges();
    List<DataColumn> data = new ArrayList<>(contents.edgeData());
    for (DataColumn column : contents.vertexData()) {
      String name = column.name();
      data.add(
          column.withCells(edge -> column.cell(edges.source(edge))).withName("source_" + name));
      data.add(
          column.withCells(edge -> column.cell(edges.target(edge))).withName("target_" + name));
    }
    List<String> titles =
        isTyped(graph)
            ? List.of("source", "target", "weight", "type")
            : List.of("source", "target", "weight");
    return new TableColumns(graph.edgeCount(), titles, writing.distinct(data, titles));
  }

  /** Returns whether a table of these edges needs a column for their direction. */
  static boolean isTyped(NamedGraph graph) {
    return !graph.isDirected() || graph.isMixed();
  }

  List<String> titles() {
    List<String> titles = new ArrayList<>(ofGraph);
    titles.addAll(DataColumn.namesOf(data));
    return titles;
  }
}
