package io.graphtool.io.internal.write;

import io.graphtool.io.internal.collect.DataColumn;
import io.graphtool.io.internal.text.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the node-link JSON that NetworkX and D3 read. An infinite number is a string. */
final class JsonWriter extends FormatWriter {
  /** NetworkX merges parallel edges that have the same {@code key}. */
  private static final List<String> EDGE_WORDS =
      List.of("source", "target", "weight", "directed", "key");

  /** A column, with its name as a JSON string and a colon. */
  private record Member(DataColumn column, String key, CellType type) {}

  private final List<Member> vertexData;
  private final List<Member> edgeData;
  private final boolean weighted = labels == null || isWeighted();

  JsonWriter(Writing writing) {
    super(writing);
    vertexData = members(writing.distinct(vertexColumns(), List.of("id")), graph.vertexCount());
    edgeData =
        members(writing.distinct(writing.contents().edgeData(), EDGE_WORDS), edges.edgeCount());
  }

  /** Writes a table as an array with an object for each row, which is pandas' "records". */
  static void writeRecords(Contents table, RowOutput file) throws IOException {
    List<Member> members = members(table.edgeData(), table.rowCount());
    file.end().ascii('[');
    file.rows(
        table.rowCount(),
        (out, row) -> writeMembers(out.text(row == 0 ? "\n  {" : ",\n  {"), "", members, row));
    file.end().text("\n]\n");
  }

  @Override
  void write(RowOutput file) throws IOException {
    file.end()
        .text("{\"directed\": " + graph.isDirected() + ", \"multigraph\": true, \"nodes\": [");
    file.rows(graph.vertexCount(), this::writeVertex);
    file.end().text("\n], \"edges\": [");
    file.rows(edges.edgeCount(), this::writeEdge);
    file.end().text("\n]}\n");
  }

  private void writeVertex(TextOutput out, int vertex) throws IOException {
    name(out.text(vertex == 0 ? "\n  {\"id\": " : ",\n  {\"id\": "), vertex);
    writeMembers(out, ", ", vertexData, vertex);
  }

  private void writeEdge(TextOutput out, int edge) throws IOException {
    name(out.text(edge == 0 ? "\n  {\"source\": " : ",\n  {\"source\": "), edges.source(edge));
    name(out.text(", \"target\": "), edges.target(edge));
    if (weighted) {
      String quote = Double.isInfinite(edges.weights().getDouble(edge)) ? "\"" : "";
      weight(out.text(", \"weight\": ").text(quote), edges.weights(), edge).text(quote);
    }
    if (graph.isDirected(edge) != graph.isDirected()) {
      out.text(", \"directed\": false");
    }
    writeMembers(out, ", ", edgeData, edge);
  }

  /** Writes the cells that are not empty, and ends the object. */
  private static void writeMembers(TextOutput out, String first, List<Member> members, int row) {
    String before = first;
    for (Member member : members) {
      Object cell = member.column.cell(row);
      if (cell != null) {
        boolean text =
            member.type == CellType.TEXT
                || (cell instanceof Number number && !Double.isFinite(number.doubleValue()));
        out.text(before).text(member.key);
        out.text(text ? JsonText.quote(cell.toString()) : cell.toString());
        before = ", ";
      }
    }
    out.ascii('}');
  }

  private static List<Member> members(List<DataColumn> columns, int rowCount) {
    List<Member> members = new ArrayList<>();
    for (DataColumn column : columns) {
      members.add(
          new Member(column, JsonText.quote(column.name()) + ": ", CellType.of(column, rowCount)));
    }
    return members;
  }

  @Override
  void quote(TextOutput out, String name) {
    out.text(JsonText.quote(name));
  }
}
