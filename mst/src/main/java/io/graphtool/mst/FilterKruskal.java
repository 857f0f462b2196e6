package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.sort.LongSorter;
import io.graphtool.core.internal.unionfind.Stretch;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Parallel filter-Kruskal (Osipov, Sanders and Singler, <i>The Filter-Kruskal Minimum Spanning Tree
 * Algorithm</i>, 2009). Each round splits off the lightest waiting edges, adds those to the forest
 * in order, and drops every waiting edge that now lies within a tree. Most are never sorted.
 *
 * <p>Only Kruskal's pass over the sorted edges is serial. Where the graph suits them, Borůvka steps
 * first do most of its work in parallel.
 */
final class FilterKruskal {
  /** With two edges a tree, a random graph's largest tree takes in 98% of the vertices. */
  private static final int LIGHT_EDGES_PER_TREE = 2;

  /** Kruskal's pass on fewer vertices than this stays in the cache, and needs no help. */
  private static final int BORUVKA_VERTICES = 1 << 19;

  private static final String PHASE = "spanning forest";

  private final EdgeList graph;
  private final EdgeOrder order;
  private final LongSorter sorter;
  private final Workers workers;
  private final GrowingForest forest;

  private FilterKruskal(EdgeList graph, boolean maximum, EdgeSort sort, Workers workers) {
    this.graph = graph;
    this.order = new EdgeOrder(graph.weights(), maximum);
    this.sorter = sort.sorter();
    this.workers = workers;
    this.forest = new GrowingForest(graph, workers);
  }

  /** Returns the positions of the forest's edges, ascending. */
  static int[] forestEdges(EdgeList graph, boolean maximum, EdgeSort sort, Workers workers) {
    workers.checkCancelled();
    boolean mostlyIsolated = graph.vertexCount() / 64 > graph.edgeCount();
    return new FilterKruskal(
            mostlyIsolated ? withoutIsolated(graph) : graph, maximum, sort, workers)
        .run();
  }

  private int[] run() {
    int edgeCount = graph.edgeCount();
    BitVector waiting = BitVector.full(edgeCount);
    RepeatedEdges.remove(waiting, graph, order, workers);
    int waitingCount = waiting.size();
    // A round reads through all the input, so it should settle a fair share of it. Doubling that
    // share bounds the rounds at eight, whatever the weights.
    long leastLight = Math.max(edgeCount / 128, workers.grain(Pivot.SAMPLE_SIZE));
    while (waitingCount > 0) {
      long lightCount = Math.max((long) LIGHT_EDGES_PER_TREE * forest.treeCount(), leastLight);
      if (waitingCount <= Math.max(lightCount * 3 / 2, edgeCount / 16)) {
        addLightEdges(waiting, KeyRange.of(waiting, order, workers));
        break;
      }
      Pivot pivot = Pivot.sample(waiting, waitingCount, lightCount, order);
      KeyRange range = new KeyRange(order);
      addLightEdges(pivot.takeLightEdges(waiting, order, range, workers), range);
      if (forest.treeCount() == 1) {
        break;
      }
      waitingCount = filter(waiting);
      leastLight *= 2;
      workers.progress().report(PHASE, edgeCount - waitingCount, edgeCount);
    }
    workers.progress().report(PHASE, edgeCount, edgeCount);
    return forest.edges();
  }

  private void addLightEdges(BitVector light, KeyRange range) {
    Ranking ranking = new Ranking(range, order);
    int count = light.size();
    if (graph.vertexCount() > workers.grain(BORUVKA_VERTICES)
        && isWorthAStep(count)
        && Stretch.suits(graph)) {
      contract(light, count, ranking);
    }
    forest.addInOrder(ranking.sort(light, sorter, workers));
  }

  /** Takes Borůvka steps while each removes a quarter of the edges. */
  private void contract(BitVector light, int count, Ranking ranking) {
    BoruvkaStep step = new BoruvkaStep(graph, forest, ranking, workers);
    int before;
    int left = count;
    do {
      before = left;
      step.run(light);
      left = filter(light);
    } while (isWorthAStep(left) && left < before - before / 4);
  }

  /** A step passes over all vertices, however few edges there are. */
  private boolean isWorthAStep(int edgeCount) {
    return edgeCount > graph.vertexCount() / 4;
  }

  private int filter(BitVector edges) {
    EdgeFilter.removeEdgesWithinTrees(edges, graph, forest.roots(), workers);
    return edges.size();
  }

  /** Renumbers the vertices that have an edge, so that the others cost no memory. */
  private static EdgeList withoutIsolated(EdgeList graph) {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    int[] sources = new int[graph.edgeCount()];
    int[] targets = new int[graph.edgeCount()];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = numbers.computeIfAbsent(graph.source(edge), vertex -> numbers.size());
      targets[edge] = numbers.computeIfAbsent(graph.target(edge), vertex -> numbers.size());
    }
    return EdgeList.ofPrefix(numbers.size(), sources.length, sources, targets, graph.weights());
  }
}
