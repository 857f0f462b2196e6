package io.graphtool.scc;

import io.graphtool.core.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Ways to renumber a graph, some kind to sweeps and some hostile. */
public enum Numbering {
  AS_GIVEN,
  BREADTH_FIRST,
  DEPTH_FIRST,
  REVERSED,
  RANDOM,
  /** Random within blocks, so that long arcs keep their direction and short ones lose it. */
  LOCALLY_RANDOM;

  public Digraph applyTo(Digraph graph) {
    int size = graph.vertexCount();
    int[] identity = IntStream.range(0, size).toArray();
    int[] order =
        switch (this) {
          case AS_GIVEN -> identity;
          case BREADTH_FIRST, DEPTH_FIRST -> orderOfDiscovery(graph);
          case REVERSED -> IntArrays.reverse(identity);
          case RANDOM -> shuffled(identity, size);
          case LOCALLY_RANDOM -> shuffled(identity, size / 16 + 1);
        };
    int[] numbers = new int[size];
    IntStream.range(0, size).forEach(number -> numbers[order[number]] = number);
    return Shapes.withSuccessors(
        size,
        number -> Arrays.stream(graph.successors(order[number])).map(v -> numbers[v]).toArray());
  }

  private static int[] shuffled(int[] order, int blockSize) {
    Random random = new Random(order.length);
    for (int from = 0; from < order.length; from += blockSize) {
      IntArrays.shuffle(order, from, Math.min(from + blockSize, order.length), random);
    }
    return order;
  }

  private int[] orderOfDiscovery(Digraph graph) {
    IntStream.Builder order = IntStream.builder();
    boolean[] seen = new boolean[graph.vertexCount()];
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
    for (int root = 0; root < seen.length; root++) {
      for (waiting.enqueue(root); !waiting.isEmpty(); ) {
        int vertex = this == BREADTH_FIRST ? waiting.dequeueInt() : waiting.dequeueLastInt();
        if (!seen[vertex]) {
          seen[vertex] = true;
          order.add(vertex);
          Arrays.stream(graph.successors(vertex)).forEach(waiting::enqueue);
        }
      }
    }
    return order.build().toArray();
  }
}
