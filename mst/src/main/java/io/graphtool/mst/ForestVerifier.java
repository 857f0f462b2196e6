package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Workers;
import java.math.BigInteger;

/**
 * Proves a forest optimal by the cycle property: it has no cycle, it joins the ends of every edge,
 * and no edge comes before the last one on the forest's path between its ends. It shares no code
 * with the kernel, and takes O(m log n) time.
 */
final class ForestVerifier {
  private static final int GRAIN = 1 << 14;

  private ForestVerifier() {}

  /** Checks that the graph has the forest's vertices, and an edge at each of its positions. */
  static void checkFit(SpanningForest forest, EdgeList graph) {
    if (graph.vertexCount() != forest.vertexCount()) {
      throw new IllegalStateException(
          "the graph has " + graph.vertexCount() + " vertices, not " + forest.vertexCount());
    }
    for (int edge : forest.edgePositions()) {
      if (edge >= graph.edgeCount()) {
        throw new IllegalStateException("the graph has no edge " + edge);
      }
    }
  }

  /** Adds the weights up again: integers exactly, and doubles to within their rounding errors. */
  static void checkTotal(SpanningForest forest, Weights weights) {
    BigInteger exact = BigInteger.ZERO;
    double rounded = 0;
    double magnitude = 0;
    for (int edge : forest.edgePositions()) {
      exact = weights.isIntegral() ? exact.add(BigInteger.valueOf(weights.getLong(edge))) : exact;
      rounded += weights.getDouble(edge);
      magnitude += Math.abs(weights.getDouble(edge));
    }
    double tolerance = 2.0 * forest.edgeCount() * Math.ulp(magnitude);
    boolean exactIsWrong =
        weights.isIntegral()
            && forest.hasIntegralWeights()
            && !exact.equals(forest.exactTotalWeight());
    if (exactIsWrong || Math.abs(rounded - forest.totalWeight()) > tolerance) {
      throw new IllegalStateException(
          "the forest's total is wrong: its edges add up to "
              + (exactIsWrong ? exact : String.valueOf(rounded)));
    }
  }

  /** Throws {@link IllegalStateException}, with the reason, unless the forest is the right one. */
  static void verify(EdgeList graph, int[] forest, boolean maximum, Workers workers) {
    WeightOrder order = new WeightOrder(graph.weights(), maximum);
    int[] sorted = order.sorted(forest);
    MergeHistory history = new MergeHistory(graph.vertexCount());
    workers.forEachRangeInOrder(
        sorted.length,
        GRAIN,
        (worker, from, to) -> {
          for (int step = from; step < to; step++) {
            if (!history.join(graph, sorted[step])) {
              throw new IllegalStateException("edge " + sorted[step] + " closes a cycle");
            }
          }
        });
    workers.forEachRange(
        graph.edgeCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int edge = from; edge < to; edge++) {
            int step = history.meetingStep(graph.source(edge), graph.target(edge));
            if (step == MergeHistory.NEVER) {
              throw new IllegalStateException(
                  "the forest does not span: it leaves the ends of edge " + edge + " apart");
            }
            if (step != MergeHistory.FROM_THE_START && order.compare(edge, sorted[step]) < 0) {
              throw new IllegalStateException(
                  "the forest is not optimal: edge " + edge + " beats its edge " + sorted[step]);
            }
          }
        });
  }
}
