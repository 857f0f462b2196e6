package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Bits;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.DominantSet;
import io.graphtool.core.internal.unionfind.SetIds;

/**
 * Drops the edges that lie within one tree. Most lie within the largest, so a bit for each vertex
 * of that tree, which stays in the cache, settles them before any root is looked up.
 */
final class EdgeFilter {
  private final EdgeList graph;
  private final SetIds roots;
  private final DominantSet largestTree;

  private EdgeFilter(EdgeList graph, SetIds roots, Workers workers) {
    this.graph = graph;
    this.roots = roots;
    this.largestTree = DominantSet.of(graph, roots, workers);
  }

  static void removeEdgesWithinTrees(
      BitVector edges, EdgeList graph, SetIds roots, Workers workers) {
    EdgeFilter filter = new EdgeFilter(graph, roots, workers);
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> filter.run(edges, from, to));
  }

  private void run(BitVector edges, int fromWord, int toWord) {
    largestTree.removeEdgesWithin(graph, edges, fromWord, toWord);
    for (int word = fromWord; word < toWord; word++) {
      edges.setWord(word, betweenTrees(word, edges.word(word)));
    }
  }

  private long betweenTrees(int word, long edges) {
    long within = 0;
    for (long bits = edges; bits != 0; bits &= bits - 1) {
      int edge = BitVector.lowest(word, bits);
      within |= Bits.ifEqual(roots.of(graph.source(edge)), roots.of(graph.target(edge))) << edge;
    }
    return edges ^ within;
  }
}
