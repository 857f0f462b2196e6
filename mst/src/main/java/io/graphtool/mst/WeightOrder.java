package io.graphtool.mst;

import io.graphtool.core.Weights;
import io.graphtool.core.internal.runtime.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The order of edges by plain comparison of their weights. The kernel has its own, {@link
 * EdgeOrder}, so that the verifier cannot inherit a fault from it.
 */
record WeightOrder(Weights weights, boolean heaviestFirst) {
  int compare(int edge, int other) {
    int byWeight =
        weights.isIntegral()
            ? Long.compare(weights.getLong(edge), weights.getLong(other))
            : Double.compare(weights.getDouble(edge), weights.getDouble(other));
    if (byWeight == 0) {
      return Integer.compare(edge, other);
    }
    return heaviestFirst ? -byWeight : byWeight;
  }

  int[] sorted(int[] edges) {
    int[] sorted = Arrays.copyOf(edges, edges.length);
    IntArrays.mergeSort(
        sorted,
        (edge, other) -> {
          Interrupts.check();
          return compare(edge, other);
        });
    return sorted;
  }
}
