package io.graphtool.core;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** Small random graphs, from almost empty to dense, and their components by JGraphT. */
public final class RandomEdges {
  private RandomEdges() {}

  public static EdgeList of(long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    int vertexCount = 1 + random.nextInt(random.nextBoolean() ? 8 : 300);
    int edgeCount = random.nextInt(vertexCount * (random.nextBoolean() ? 1 : 9));
    // Edges keep to their residue, so that dense graphs too have several components.
    int classes = 1 + random.nextInt(3);
    int used = 1 + random.nextInt(vertexCount);
    int[] sources = random.ints(edgeCount, 0, random.nextBoolean() ? used : vertexCount).toArray();
    if (random.nextBoolean()) {
      Arrays.sort(sources, 0, random.nextBoolean() ? edgeCount : edgeCount / 2);
    }
    int[] targets =
        Arrays.stream(sources)
            .map(
                source ->
                    Math.min(
                        random.nextInt(used) / classes * classes + source % classes,
                        vertexCount - 1))
            .toArray();
    if (random.nextInt(4) == 0) {
      // As on a map, but for a few long edges.
      Arrays.sort(sources);
      Arrays.setAll(
          targets,
          edge -> edge % 20 == 0 ? targets[edge] : Math.max(sources[edge] - targets[edge] % 9, 0));
    }
    return EdgeList.of(vertexCount, sources, targets);
  }

  static Graph<Integer, Integer> toJGraphT(EdgeList edges) {
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, edges.vertexCount()).forEach(graph::addVertex);
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      graph.addEdge(edges.source(edge), edges.target(edge), edge);
    }
    return graph;
  }

  public static int[] expectedComponents(EdgeList edges) {
    int[] components = new int[edges.vertexCount()];
    var sets = new ConnectivityInspector<>(toJGraphT(edges)).connectedSets();
    for (int component = 0; component < sets.size(); component++) {
      for (int vertex : sets.get(component)) {
        components[vertex] = component;
      }
    }
    return components;
  }

  static int[] componentsOf(ConnectedComponents result) {
    return IntStream.range(0, result.vertexCount()).map(result::componentOf).toArray();
  }
}
