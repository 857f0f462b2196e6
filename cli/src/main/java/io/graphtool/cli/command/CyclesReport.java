package io.graphtool.cli.command;

import io.graphtool.cli.report.Report;
import io.graphtool.scc.cycles.Tangle;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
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
      printNames("members", tangle.members(), out);
      printNames("cycle", answer.cycleOf(tangle), out);
      printCut(answer.cutPairs(tangle), out);
      out.write(", \"cycleIsShortest\": " + answer.isCycleShortest(tangle));
      out.write(", \"cutIsOptimal\": " + tangle.isCutOptimal());
      out.write(", \"cutIsMinimal\": " + tangle.isCutMinimal() + "}");
      separator = ", ";
    }
    out.write("]}\n");
  }

  private void printNames(String key, int[] vertices, Writer out) throws IOException {
    out.write(", \"" + key + "\": [");
    for (int index = 0; index < vertices.length; index++) {
      out.append(index == 0 ? "" : ", ").append(name(vertices[index]));
    }
    out.write("]");
  }

  /** A cut can have millions of edges. They come by source, so each source is spelled once. */
  private void printCut(int[] cut, Writer out) throws IOException {
    int[] sources = Arrays.stream(cut).map(answer.edges()::source).toArray();
    int[] targets = Arrays.stream(cut).map(answer.edges()::target).toArray();
    out.write(", \"cut\": [");
    String start = "";
    for (int index = 0; index < cut.length; index++) {
      if (index == 0 || sources[index] != sources[index - 1]) {
        start = "{\"source\": " + name(sources[index]) + ", \"target\": ";
      }
      out.append(index == 0 ? "" : ", ").append(start).append(name(targets[index])).append('}');
    }
    out.write("]");
  }

  private String name(int vertex) {
    return Report.quote(answer.names().nameOf(vertex));
  }

  private static Report toJson(AllowList.Unneeded edge) {
    return new Report(true)
        .addSpelled("source", Report.quote(edge.source()))
        .addSpelled("target", Report.quote(edge.target()))
        .add("gone", edge.gone());
  }
}
