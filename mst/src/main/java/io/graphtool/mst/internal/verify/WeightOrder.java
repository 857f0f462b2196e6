package io.graphtool.mst.internal.verify;

import io.graphtool.core.Weights;

/**
 * The order of edges by plain comparison of their weights. The search has its own, so that the
 * verifier cannot inherit a fault from it.
 */
public record WeightOrder(Weights weights, boolean heaviestFirst) {
  public boolean precedes(int edge, int other) {
    int byWeight =
        weights.isIntegral()
            ? Long.compare(weights.getLong(edge), weights.getLong(other))
            : Double.compare(weights.getDouble(edge), weights.getDouble(other));
    if (byWeight == 0) {
      return edge < other;
    }
    return heaviestFirst ? byWeight > 0 : byWeight < 0;
  }
}
