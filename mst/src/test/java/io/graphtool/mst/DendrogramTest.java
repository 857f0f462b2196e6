package io.graphtool.mst;


import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DendrogramTest {
  /** Merges clusters by relabelling their vertices, and compares after every merge. */
  @Property(tries = 200, seed = "8")
  void agreesWithBruteForce(@ForAll long seed, @ForAll boolean maximum) {
    EdgeList graph = Graphs.random(seed);
    int vertexCount = graph.vertexCount();
    Assume.that(vertexCount <= 60);
    Dendrogram dendrogram =
        (maximum ? SpanningForest.maximum(graph) : SpanningForest.minimum(graph)).dendrogram();
    int[] labels = IntStream.range(0, vertexCount).toArray();
    int clusterCount = vertexCount;
    for (int edge :
        Graphs.sorted(graph, IntStream.range(0, graph.edgeCount()).toArray(), maximum)) {
      int kept = labels[graph.source(edge)];
      int merged = labels[graph.target(edge)];
      if (kept == merged) {
        continue;
      }
      for (int first : withLabel(labels, kept)) {
        for (int second : withLabel(labels, merged)) {
          assertThat(dendrogram.bottleneckEdge(first, second)).hasValue(edge);
        }
      }
      Arrays.setAll(labels, vertex -> labels[vertex] == merged ? kept : labels[vertex]);
      ConnectedComponents clusters = dendrogram.clusters(--clusterCount);
      assertThat(clusters.componentCount()).isEqualTo(clusterCount);
      for (int vertex = 0; vertex < vertexCount; vertex++) {
        assertThat(clusters.componentOf(vertex)).isEqualTo(clusters.componentOf(labels[vertex]));
      }
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      OptionalInt edge = dendrogram.bottleneckEdge(0, vertex);
      assertThat(edge.isPresent()).isEqualTo(vertex != 0 && labels[vertex] == labels[0]);
    }
  }

  private static int[] withLabel(int[] labels, int label) {
    return IntStream.range(0, labels.length).filter(vertex -> labels[vertex] == label).toArray();
  }

  @Test
  void theLinkageMatrixJoinsComponentsLast() {
    EdgeList graph = Graphs.of(6, Weights.of(new int[] {5, 1, 2}), 1, 2, 3, 2, 0, 1);
    double far = Double.POSITIVE_INFINITY;
    assertThat(SpanningForest.minimum(graph).dendrogram().toLinkageMatrix())
        .isDeepEqualTo(
            new double[][] {
              {2, 3, 1, 2}, {0, 1, 2, 2}, {6, 7, 5, 4}, {4, 8, far, 5}, {5, 9, far, 6}
            });
  }

  @Test
  void anInterruptCancelsIt() {
    SpanningForest forest = SpanningForest.minimum(Graphs.of(3, Weights.ones(2), 0, 1, 1, 2));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(forest::dendrogram).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void refusesACountThatNoCutGives() {
    Dendrogram dendrogram =
        SpanningForest.minimum(Graphs.of(3, Weights.ones(1), 0, 1)).dendrogram();
    for (int count : new int[] {1, 4}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> dendrogram.clusters(count))
          .withMessageContaining("2 (its components) to 3 (its vertices)");
    }
  }
}
