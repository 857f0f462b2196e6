package io.graphtool.cli.command;

import io.graphtool.cli.report.Report;
import io.graphtool.core.EdgeList;
import io.graphtool.scc.cycles.Tangle;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints the answer of {@code cycles}. It may be too long for a string, so it is streamed. */
record CyclesReport(NamedCycles answer, int edgeCount, @Nullable AllowList allowed) {
  void print(Report report, boolean all, Writer out) throws IOException {
    addTotals(report);
    if (report.isJson()) {
      printJson(report, out);
    } else {
      out.write(report + "\n");
      new CyclesText(answer, all, out).print(allowed == null ? List.of() : allowed.unneeded());
    }
  }

  private void addTotals(Report report) {
    List<Tangle> tangles = answer.cycles().tangles();
    long cutPairs = 0;
    for (Tangle tangle : tangles) {
      cutPairs += answer.cutPairs(tangle).length;
    }
    report
        .add("vertices", answer.names().vertexCount())
        .add("edges", edgeCount)
        .add("cyclicComponents", tangles.size())
        .add("largest", tangles.isEmpty() ? 0 : tangles.get(0).size())
        .add("cutEdges", cutPairs);
    if (answer.weighted()) {
      report.add("cutWeight", answer.cutWeight(tangles));
    }
    if (allowed != null) {
      report.add("allowedEdges", allowed.size());
    }
  }

  private void printJson(Report totals, Writer out) throws IOException {
    if (allowed != null) {
      totals.addSpelled("unneeded", Report.array(allowed.unneeded(), CyclesReport::toJson));
    }
    String start = totals.toString();
    out.append(start, 0, start.length() - "}".length()).append(", \"components\": [");
    String separator = "";
    for (Tangle tangle : answer.shown()) {
      out.append(separator).append("{\"size\": " + tangle.size());
      printArray("members", tangle.members(), this::name, out);
      printArray("cycle", answer.cycleOf(tangle), this::name, out);
      printArray("cut", answer.cutPairs(tangle), this::ends, out);
      out.write(", \"cycleIsShortest\": " + answer.isCycleShortest(tangle));
      out.write(", \"cutIsOptimal\": " + tangle.isCutOptimal());
      out.write(", \"cutIsMinimal\": " + tangle.isCutMinimal() + "}");
      separator = ", ";
    }
    out.write("]}\n");
  }

  private static void printArray(String key, int[] items, IntFunction<String> json, Writer out)
      throws IOException {
    out.write(", \"" + key + "\": [");
    for (int index = 0; index < items.length; index++) {
      out.append(index == 0 ? "" : ", ").append(json.apply(items[index]));
    }
    out.write("]");
  }

  private String name(int vertex) {
    return Report.quote(answer.names().nameOf(vertex));
  }

  private String ends(int edge) {
    EdgeList edges = answer.edges();
    return "{\"source\": "
        + name(edges.source(edge))
        + ", \"target\": "
        + name(edges.target(edge))
        + "}";
  }

  private static Report toJson(AllowList.Unneeded edge) {
    return new Report(true)
        .addSpelled("source", Report.quote(edge.source()))
        .addSpelled("target", Report.quote(edge.target()))
        .add("gone", edge.gone());
  }
}
