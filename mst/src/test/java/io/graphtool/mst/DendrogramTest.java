package io.graphtool.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;

class DendrogramTest {
  /** Merges clusters by relabelling their vertices, and compares after every merge. */
  /** A path 0 - 1 - 2 with two similarities, and a vertex apart. */
  private static final EdgeList SCORES =
      Graphs.of(4, Weights.of(new double[] {0.5, 0.75}), 0, 1, 1, 2);

  @Test
  void aCutJoinsTheEdgesAtItsOwnWeight() {
    Dendrogram distances = SpanningForest.minimum(SCORES).dendrogram();
    assertThat(distances.cut(0.5).sameComponent(0, 1)).isTrue();
    assertThat(distances.cut(0.5).componentCount()).isEqualTo(3);
    assertThat(distances.cut(Math.nextDown(0.5)).componentCount()).isEqualTo(4);
    assertThat(distances.cut(Double.POSITIVE_INFINITY).componentCount()).isEqualTo(2);
    Dendrogram similarities = SpanningForest.maximum(SCORES).dendrogram();
    assertThat(similarities.cut(0.75).sameComponent(1, 2)).isTrue();
    assertThat(similarities.cut(0.75).componentCount()).isEqualTo(3);
  }

  @Test
  void heightsRiseFromAnOrigin() {
    Dendrogram similarities = SpanningForest.maximum(SCORES).dendrogram();
    assertThat(similarities.withHeightsFrom(1).toLinkageMatrix())
        .isDeepEqualTo(
            new double[][] {{1, 2, 0.25, 2}, {0, 4, 0.5, 3}, {3, 5, Double.POSITIVE_INFINITY, 4}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> similarities.withHeightsFrom(0.7))
        .withMessage("the first merge has the weight 0.75, so heights must start there or above");
  }

  @Test
  void writesNewickWithNamesAsTheyAre() throws IOException {
    List<String> names = List.of("ant", "it's", "a_b", "x (y)");
    StringBuilder out = new StringBuilder();
    SpanningForest.minimum(SCORES).dendrogram().writeNewick(names::get, out);
    SpanningForest.maximum(SCORES).dendrogram().writeNewick(Integer::toString, out);
    assertThat(out)
        .hasToString(
            "('x (y)',('a_b':0.75,(ant:0.5,'it''s':0.5):0.25));\n(3,(0:0.25,(1:0.0,2:0.0):0.25));\n");
  }

  @Test
  void aLongChainNeedsNoStack() throws IOException {
    int count = 100_000;
    int[] sources = IntStream.range(0, count).toArray();
    EdgeList chain = EdgeList.of(count + 1, sources, IntStream.rangeClosed(1, count).toArray());
    Dendrogram dendrogram = SpanningForest.minimum(chain).dendrogram();
    StringBuilder out = new StringBuilder();
    dendrogram.writeNewick(Integer::toString, out);
    assertThat(out).startsWith("(100000:1.0,(99999:1.0,(");
    assertThat(dendrogram.path(count, 0)).hasSize(count + 1);
  }

  @Test
  void pathsAreThoseOfTheForest() {
    for (int seed = 0; seed < 100; seed++) {
      SpanningForest forest = SpanningForest.minimum(Graphs.random(seed));
      Graph<Integer, Integer> trees = Graphs.toJGraphT(forest.toEdgeList());
      Dendrogram dendrogram = forest.dendrogram();
      for (int to = 0; to < Math.min(forest.vertexCount(), 20); to++) {
        GraphPath<Integer, Integer> path = BFSShortestPath.findPathBetween(trees, to / 2, to);
        assertThat(Arrays.stream(dendrogram.path(to / 2, to)).boxed().toList())
            .isEqualTo(path == null ? List.of() : path.getVertexList());
      }
    }
  }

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
