package io.graphtool.scc.internal.cycles;

/**
 * The best order of a small graph, by dynamic programming over the sets of vertices that can come
 * first (Lawler, 1964). It takes n 2^(n-1) steps and 2^n longs.
 */
final class ExactOrder {
  /** So few take 5,120 steps, which is less than setting up the local search. */
  private static final int ALWAYS_VERTICES = 10;

  /** So many take 8 MB. */
  private static final int MAX_VERTICES = 20;

  private final int vertexCount;
  private final int lowBits;

  /** The cost of a vertex's arcs into a set, for the set's low and high bits. */
  private final long[][] intoLow;

  private final long[][] intoHigh;

  /** The least cost of ordering each set. */
  private final long[] best;

  private ExactOrder(CostGraph graph) {
    vertexCount = graph.vertexCount();
    lowBits = vertexCount / 2;
    intoLow = new long[vertexCount][];
    intoHigh = new long[vertexCount][];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      long[] costs = new long[vertexCount];
      for (int arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        costs[graph.target(arc)] = graph.cost(arc);
      }
      intoLow[vertex] = subsetSums(costs, 0, lowBits);
      intoHigh[vertex] = subsetSums(costs, lowBits, vertexCount);
    }
    best = new long[1 << vertexCount];
  }

  static boolean fits(CostGraph graph, long steps) {
    int size = graph.vertexCount();
    return size <= ALWAYS_VERTICES || (size <= MAX_VERTICES && (long) size << (size - 1) <= steps);
  }

  /** Returns each vertex's place. */
  static int[] of(CostGraph graph) {
    return new ExactOrder(graph).solve();
  }

  private int[] solve() {
    for (int set = 1; set < best.length; set++) {
      best[set] = costEndingWith(bestLast(set), set);
    }
    int[] places = new int[vertexCount];
    for (int set = best.length - 1; set != 0; ) {
      int last = bestLast(set);
      set ^= 1 << last;
      places[last] = Integer.bitCount(set);
    }
    return places;
  }

  private int bestLast(int set) {
    int bestVertex = -1;
    long least = Long.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int vertex = Integer.numberOfTrailingZeros(rest);
      long cost = costEndingWith(vertex, set);
      if (cost <= least) {
        least = cost;
        bestVertex = vertex;
      }
    }
    return bestVertex;
  }

  private long costEndingWith(int last, int set) {
    int before = set ^ (1 << last);
    return best[before]
        + intoLow[last][before & ((1 << lowBits) - 1)]
        + intoHigh[last][before >>> lowBits];
  }

  private static long[] subsetSums(long[] values, int from, int to) {
    long[] sums = new long[1 << (to - from)];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + values[from + Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }
}
