package io.graphtool.cli.command;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.VertexNames;
import io.graphtool.scc.cycles.Cycles;
import io.graphtool.scc.cycles.Tangle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The answer of {@code cycles}, with the graph that it speaks of.
 *
 * @param through the vertex that the user asked about, or {@link #NO_VERTEX}
 */
record NamedCycles(
    Cycles cycles, EdgeList edges, VertexNames names, boolean weighted, int through) {
  static final int NO_VERTEX = -1;

  /** Returns all the tangles, or the one that was asked about. */
  List<Tangle> shown() {
    return through == NO_VERTEX
        ? cycles.tangles()
        : cycles.tangles().stream()
            .filter(tangle -> Arrays.binarySearch(tangle.members(), through) >= 0)
            .toList();
  }

  int[] cycleOf(Tangle shown) {
    return through == NO_VERTEX ? shown.cycle() : cycles.shortestCycleThrough(through);
  }

  boolean isCycleShortest(Tangle shown) {
    return through != NO_VERTEX || shown.isCycleShortest();
  }

  /** Returns one of a tangle's cut edges for each pair of ends. */
  int[] cutPairs(Tangle tangle) {
    int[] cut = tangle.cutEdges();
    int count = 0;
    for (int edge : cut) {
      if (count == 0 || !areParallel(cut[count - 1], edge)) {
        cut[count++] = edge;
      }
    }
    return count == cut.length ? cut : Arrays.copyOf(cut, count);
  }

  private boolean areParallel(int first, int second) {
    return edges.source(first) == edges.source(second)
        && edges.target(first) == edges.target(second);
  }

  /** Returns the total weight of some tangles' cuts, exactly if the weights are integers. */
  Number cutWeight(List<Tangle> tangles) {
    IntStream cut = tangles.stream().flatMapToInt(tangle -> Arrays.stream(tangle.cutEdges()));
    if (!edges.weights().isIntegral()) {
      return cut.mapToDouble(edges.weights()::getDouble).sum();
    }
    return cut.mapToObj(edge -> BigInteger.valueOf(edges.weights().getLong(edge)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the pairs to cut in all tangles, as a graph of just their ends. Weights add up. */
  NamedGraph cutAsGraph() {
    int[] cut =
        cycles.tangles().stream().flatMapToInt(each -> Arrays.stream(each.cutEdges())).toArray();
    Renaming ends = new Renaming(names.vertexCount());
    int[] sources = new int[cut.length];
    int[] targets = new int[cut.length];
    double[] sums = new double[cut.length];
    int count = 0;
    for (int index = 0; index < cut.length; index++) {
      if (index == 0 || !areParallel(cut[index - 1], cut[index])) {
        sources[count] = ends.numberOf(edges.source(cut[index]), names::nameOf);
        targets[count++] = ends.numberOf(edges.target(cut[index]), names::nameOf);
      }
      sums[count - 1] += edges.weights().getDouble(cut[index]);
    }
    boolean exact =
        edges.weights().isIntegral() && Arrays.stream(sums).allMatch(sum -> sum < 0x1p53);
    Weights weights =
        exact ? Weights.of(Arrays.stream(sums).mapToLong(Math::round).toArray()) : Weights.of(sums);
    VertexNames endNames = ends.names();
    return NamedGraph.directed(
        EdgeList.ofPrefix(endNames.vertexCount(), count, sources, targets, weights), endNames);
  }
}
