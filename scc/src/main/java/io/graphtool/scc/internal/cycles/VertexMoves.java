package io.graphtool.scc.internal.cycles;

import io.graphtool.core.internal.runtime.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Changes an order by moving one vertex at a time.
 *
 * <p>Each vertex has a position on a long line, so that a move shifts no other vertex. The
 * neighbours of a vertex divide the line into gaps, and its cost is the same throughout a gap. A
 * move draws a gap with odds of exp(-cost / temperature). At temperature zero that is any of the
 * best gaps; a warmer search also takes worse ones, and so leaves local optima.
 *
 * <p>The random numbers have a fixed seed, so the result repeats.
 */
final class VertexMoves {
  private static final int LINE = Integer.MAX_VALUE;

  /** Vertices crowd together as they move, so they are spread out again after this many sweeps. */
  private static final int SWEEPS_PER_SPREADING = 32;

  /** A gap that costs this many temperatures more than the best is never drawn. */
  private static final double NEGLIGIBLE = 16;

  private final CostGraph graph;
  private final CostGraph reversed;
  private final Workers workers;
  private final SplittableRandom random = new SplittableRandom(1);

  /** No two neighbours ever share one. */
  private final int[] positions;

  /** The neighbours of the vertex being moved: each one's position, above its index in changes. */
  private final long[] neighbours;

  /** What passing each neighbour from left to right adds to the cost. */
  private final long[] changes;

  private final long[] gapCosts;

  /** For each gap, the sum of the odds up to it. */
  private final double[] odds;

  VertexMoves(CostGraph graph, CostGraph reversed, Workers workers) {
    this.graph = graph;
    this.reversed = reversed;
    this.workers = workers;
    positions = new int[graph.vertexCount()];
    int maxDegree = 0;
    for (int vertex = 0; vertex < positions.length; vertex++) {
      maxDegree = Math.max(maxDegree, graph.degree(vertex) + reversed.degree(vertex));
    }
    neighbours = new long[maxDegree + 1];
    changes = new long[maxDegree];
    gapCosts = new long[maxDegree + 1];
    odds = new double[maxDegree + 1];
  }

  /** Moves every vertex so many times, and returns the new places. */
  int[] sweep(int[] start, double temperature, int sweeps) {
    int[] places = start;
    for (int left = sweeps; left > 0; left -= SWEEPS_PER_SPREADING) {
      spread(places);
      for (int sweep = 0; sweep < Math.min(left, SWEEPS_PER_SPREADING); sweep++) {
        for (int vertex = 0; vertex < positions.length; vertex++) {
          workers.checkCancelled();
          move(vertex, temperature);
        }
      }
      places = Ordering.placesByKey(positions.length, vertex -> positions[vertex]);
    }
    return places;
  }

  private void spread(int[] places) {
    int spacing = LINE / (places.length + 1);
    Arrays.setAll(positions, vertex -> (places[vertex] + 1) * spacing);
  }

  private void move(int vertex, double temperature) {
    int degree = addNeighbours(reversed, vertex, -1, addNeighbours(graph, vertex, 1, 0));
    Arrays.sort(neighbours, 0, degree);
    neighbours[degree] = (long) LINE << Integer.SIZE;
    long least = Long.MAX_VALUE;
    long cost = 0;
    for (int gap = 0; gap <= degree; gap++) {
      gapCosts[gap] = cost;
      least = width(gap) > 0 ? Math.min(least, cost) : least;
      cost += changes[(int) neighbours[gap]];
    }
    int gap = drawGap(degree + 1, least, temperature);
    positions[vertex] = start(gap) + random.nextInt(width(gap));
  }

  private int addNeighbours(CostGraph arcs, int vertex, int sign, int first) {
    int count = first;
    for (int arc = arcs.firstArc(vertex); arc < arcs.firstArc(vertex + 1); arc++, count++) {
      neighbours[count] = (long) positions[arcs.target(arc)] << Integer.SIZE | count;
      changes[count] = sign * arcs.cost(arc);
    }
    return count;
  }

  private int drawGap(int gapCount, long leastCost, double temperature) {
    long maxExcess = (long) (NEGLIGIBLE * temperature);
    double sum = 0;
    for (int gap = 0; gap < gapCount; gap++) {
      long excess = gapCosts[gap] - leastCost;
      if (excess <= maxExcess && width(gap) > 0) {
        sum += excess == 0 ? 1 : decay(excess / temperature);
      }
      odds[gap] = sum;
    }
    double drawn = random.nextDouble(sum);
    int gap = 0;
    while (odds[gap] <= drawn) {
      gap++;
    }
    return gap;
  }

  /** Approximates exp(-x) by (1 - x/32)^32. Math.exp may differ from machine to machine. */
  private static double decay(double x) {
    double power = 1 - x / 32;
    for (int squaring = 0; squaring < 5; squaring++) {
      power *= power;
    }
    return power;
  }

  private int start(int gap) {
    return gap == 0 ? 0 : (int) (neighbours[gap - 1] >>> Integer.SIZE) + 1;
  }

  private int width(int gap) {
    return (int) (neighbours[gap] >>> Integer.SIZE) - start(gap);
  }
}
