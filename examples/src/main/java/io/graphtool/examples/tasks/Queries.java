package io.graphtool.examples.tasks;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.unionfind.UnionFind;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * QUERIES: reads {@code N M Q}, M edges and Q pairs of nodes, and prints for each pair whether a
 * path joins it.
 */
public final class Queries {
  private Queries() {}

  public static void main(String[] args) {
    Task.run("Queries", args, Queries::solve);
  }

  static String solve(TaskInput input, Execution execution) throws IOException {
    int nodeCount = input.count("nodes");
    int edgeCount = input.count("edges");
    int pairCount = edgeCount + input.count("queries");
    EdgeList pairs = input.pairs(nodeCount, pairCount);
    input.end();
    EdgeList edges = pairs.select(IntStream.range(0, edgeCount).toArray());
    EdgeList queries = pairs.select(IntStream.range(edgeCount, pairCount).toArray());
    StringBuilder lines = new StringBuilder();
    for (boolean connected : answers(edges, queries, execution)) {
      lines.append(connected).append('\n');
    }
    return lines.toString();
  }

  public static boolean[] answers(EdgeList edges, EdgeList queries, Execution execution) {
    boolean[] answers = new boolean[queries.edgeCount()];
    try (ParallelUnions unions = new ParallelUnions(execution)) {
      UnionFind sets = unions.unite(edges, edges.edgeCount());
      unions.forEachRange(
          answers.length,
          (from, to) -> {
            for (int query = from; query < to; query++) {
              answers[query] = sets.sameSet(queries.source(query), queries.target(query));
            }
          });
    }
    return answers;
  }
}
