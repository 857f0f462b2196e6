package io.graphtool.examples.tasks;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import java.io.IOException;

/** COUNT: reads {@code N M} and M edges, and prints the number of connected components. */
public final class Count {
  private Count() {}

  public static void main(String[] args) {
    Task.run("Count", args, Count::solve);
  }

  static String solve(TaskInput input, Execution execution) throws IOException {
    int nodeCount = input.count("nodes");
    EdgeList edges = input.pairs(nodeCount, input.count("edges"));
    input.end();
    return components(edges, execution) + "\n";
  }

  public static int components(EdgeList edges, Execution execution) {
    try (ParallelUnions unions = new ParallelUnions(execution)) {
      return unions.unite(edges, edges.edgeCount()).setCount();
    }
  }
}
