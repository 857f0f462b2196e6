package io.graphtool.cli.command;

import io.graphtool.cli.report.Report;
import io.graphtool.io.DataTable;
import io.graphtool.io.VertexNames;
import io.graphtool.scc.StrongComponents;
import io.graphtool.scc.cycles.BuildOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code scc} says of its components on request, as tables in the numbering of its files. */
record ComponentDetails(
    StrongComponents components,
    TopologicalNumbering numbering,
    BuildOrder order,
    VertexNames names) {
  /** More would make an attribute too long for many readers. The table of -o has them all. */
  private static final int MAX_MEMBERS = 1000;

  /** Returns a row for each vertex, with the facts of its component. */
  DataTable ofVertices() {
    return withFacts(DataTable.ofRows(components.vertexCount()), components::componentOf);
  }

  /** Returns a row for each vertex of the condensation. */
  DataTable ofComponents() {
    return withFacts(DataTable.ofRows(components.componentCount()), numbering::componentAt)
        .with("members", place -> members(numbering.componentAt(place)));
  }

  /** Returns a row for each vertex, level by level and component by component. */
  DataTable buildOrder() {
    int[] vertices =
        IntStream.range(0, order.levelCount())
            .flatMap(level -> Arrays.stream(order.componentsAt(level)))
            .flatMap(component -> Arrays.stream(components.members(component)))
            .toArray();
    return DataTable.ofRows(vertices.length)
        .with("level", row -> order.levelOf(components.componentOf(vertices[row])))
        .with("component", row -> numbering.componentOf(vertices[row]))
        .with("vertex", row -> names.nameOf(vertices[row]));
  }

  private DataTable withFacts(DataTable rows, IntUnaryOperator componentOfRow) {
    return rows.with("size", row -> components.size(componentOfRow.applyAsInt(row)))
        .with("level", row -> order.levelOf(componentOfRow.applyAsInt(row)))
        .with("cyclic", row -> !components.isTrivial(componentOfRow.applyAsInt(row)))
        .with("bottom", row -> components.isBottom(componentOfRow.applyAsInt(row)));
  }

  private String members(int component) {
    return Arrays.stream(components.members(component))
        .limit(MAX_MEMBERS)
        .mapToObj(member -> Report.word(names.nameOf(member)))
        .collect(Collectors.joining(" ", "", components.size(component) > MAX_MEMBERS ? " …" : ""));
  }
}
