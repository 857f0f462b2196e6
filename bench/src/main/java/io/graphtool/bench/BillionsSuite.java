package io.graphtool.bench;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Run;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.mst.SpanningForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;

/** Pipes complete graphs into {@code graphtool mst}, the last with more than 2^31 edges. */
final class BillionsSuite implements Suite {
  private static final String PIPE =
      "\"$0\" generate dense \"$1\" | JAVA_OPTS=-Xmx128m \"$0\" mst - --json";

  @Override
  public void run(Workspace workspace) throws IOException {
    Path launcher = Workspace.ROOT.resolve("graphtool");
    Table table =
        new Table(
            "Spanning forest: complete graphs through a pipe",
            "Edges",
            "Weight",
            "Seconds",
            "Peak, MB");
    for (int vertexCount : new int[] {6_600, 21_000, 66_000}) {
      Run run =
          Command.of("sh", "-c", PIPE, launcher, vertexCount).env("JAVA_OPTS", "-Xmx32m").run();
      SpanningForest expected = forestOfLightEdges(vertexCount);
      Suite.checkAgreement("The light edges", expected.componentCount(), 1);
      Suite.checkAgreement("The pipe", run.json("weight"), expected.exactTotalWeight());
      Suite.checkAgreement("The pipe", run.json("edges"), vertexCount * (vertexCount - 1L) / 2);
      Suite.checkAgreement("The pipe", run.json("forestEdges"), vertexCount - 1);
      table.row(run.json("edges"), run.json("weight"), run.seconds(), run.peakBytes() / 1e6);
    }
  }

  /** If the edges below some weight connect a graph, its minimum tree lies among them. */
  private static SpanningForest forestOfLightEdges(int vertexCount) {
    int limit = 40_000_000 / vertexCount;
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    IntArrayList weights = new IntArrayList();
    GraphFamily.DENSE
        .generate(vertexCount, 1)
        .forEachArc(
            (source, target, weight) -> {
              if (weight < limit) {
                sources.add(source);
                targets.add(target);
                weights.add(weight);
              }
            });
    return SpanningForest.minimum(
        EdgeList.of(
            vertexCount,
            sources.toIntArray(),
            targets.toIntArray(),
            Weights.of(weights.toIntArray())));
  }
}
