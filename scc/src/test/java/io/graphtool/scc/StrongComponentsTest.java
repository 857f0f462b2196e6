package io.graphtool.scc;

import static io.graphtool.scc.Shapes.digraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.junit.jupiter.api.Test;

final class StrongComponentsTest {
  @Test
  void gatheringTheArcsFirstGivesTheSameCondensation() {
    try (Workers workers = Workers.fineGrained(Execution.threads(3))) {
      for (int seed = 0; seed < 30; seed++) {
        Digraph graph = Shapes.random(seed);
        StrongComponents plain = StrongComponents.of(graph);
        Condensation gathered = new Condensation(graph, plain.partition(), 0, workers);
        assertThat(gathered.topologicalOrder()).isEqualTo(plain.topologicalOrder());
        Digraph arcs = gathered.toDigraph();
        for (int component = 0; component < plain.componentCount(); component++) {
          assertThat(arcs.successors(component))
              .isEqualTo(plain.condensation().successors(component));
        }
      }
    }
  }

  /** 5 leads to {1, 3}, which leads three times to {0, 4}, and to 2, which has a loop. */
  private static final Digraph GRAPH =
      digraph(7, 5, 1, 1, 3, 3, 1, 1, 0, 3, 0, 3, 4, 0, 4, 4, 0, 3, 2, 2, 2);

  @Test
  void answersAModelCheckersQuestions() {
    StrongComponents result = StrongComponents.of(GRAPH);
    assertThat(Shapes.componentsOf(result)).containsExactly(0, 1, 2, 1, 0, 3, 4);
    assertThat(result.members(1)).containsExactly(1, 3);
    assertThat(result.size(0)).isEqualTo(2);
    assertThat(result.sameComponent(0, 4)).isTrue();
    assertThat(result.sameComponent(0, 1)).isFalse();
    assertThat(IntStream.range(0, 5).filter(result::isTrivial)).containsExactly(3, 4);
    assertThat(IntStream.range(0, 5).filter(result::isBottom)).containsExactly(0, 2, 4);
    assertThat(result.topologicalOrder()).containsExactly(3, 1, 0, 2, 4);
    assertThat(result.condensation().successors(1)).containsExactly(0, 2);
    assertThat(result.condensation().arcCount()).isEqualTo(3);
  }

  @Test
  void whatItHandsOutIsACopy() {
    StrongComponents result = StrongComponents.of(GRAPH);
    Arrays.fill(result.topologicalOrder(), 9);
    Arrays.fill(result.members(0), 9);
    assertThat(result.topologicalOrder()).startsWith(3);
    assertThat(result.members(0)).containsExactly(0, 4);
  }

  @Test
  void theCondensationIsSimpleAndTheOrderTakesTheSmallestReadyComponent() {
    for (int seed = 0; seed < 60; seed++) {
      Digraph graph = Shapes.random(seed);
      // Fine grains gather the arcs between components, as for a large graph.
      Execution two = Execution.threads(2);
      StrongComponents result =
          seed % 2 == 0
              ? StrongComponents.of(graph)
              : StrongComponents.compute(graph, SccAlgorithm.AUTO, () -> Workers.fineGrained(two));
      Graph<Integer, DefaultEdge> expected = new SimpleDirectedGraph<>(DefaultEdge.class);
      IntStream.range(0, result.componentCount()).forEach(expected::addVertex);
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        for (int successor : graph.successors(vertex)) {
          if (!result.sameComponent(vertex, successor)) {
            expected.addEdge(result.componentOf(vertex), result.componentOf(successor));
          }
        }
      }
      for (int component : expected.vertexSet()) {
        assertThat(IntStream.of(result.condensation().successors(component)).boxed())
            .containsExactlyInAnyOrderElementsOf(Graphs.successorListOf(expected, component));
      }
      List<Integer> order = new ArrayList<>();
      new TopologicalOrderIterator<>(expected, Integer::compare).forEachRemaining(order::add);
      assertThat(IntStream.of(result.topologicalOrder()).boxed().toList()).isEqualTo(order);
    }
  }

  @Test
  void theVerifierRejectsTwoComponentsMerged() {
    assertRejected(GRAPH, "vertex 0 does not reach vertex 1", 0, 0, 2, 0, 0, 5, 6);
    assertRejected(GRAPH, "vertex 2 does not reach vertex 1", 0, 1, 1, 1, 0, 5, 6);
    assertRejected(GRAPH, "vertex 5 does not reach vertex 6", 0, 1, 2, 1, 0, 5, 5);
  }

  @Test
  void theVerifierRejectsAComponentSplit() {
    assertRejected(GRAPH, "cycle of components", 0, 1, 2, 3, 0, 5, 6);
  }

  @Test
  void theVerifierRejectsTheAnswerForAnotherGraph() {
    StrongComponents ofOneArc = StrongComponents.of(digraph(2, 0, 1));
    assertThatIllegalStateException()
        .isThrownBy(() -> ofOneArc.verify(digraph(2, 0, 1, 1, 0)))
        .withMessageContaining("leads back");
    assertThatIllegalStateException()
        .isThrownBy(() -> ofOneArc.verify(digraph(2, 0, 1, 1, 1)))
        .withMessageContaining("trivial");
    assertThatIllegalStateException()
        .isThrownBy(() -> ofOneArc.verify(digraph(2)))
        .withMessageContaining("bottom");
    assertThatIllegalStateException()
        .isThrownBy(() -> ofOneArc.verify(digraph(3)))
        .withMessageContaining("3 vertices");
  }

  private static void assertRejected(Digraph graph, String reason, int... labels) {
    StrongComponents wrong =
        new StrongComponents(
            graph, Partition.ofLabels(labels), () -> Workers.of(Execution.threads(1)));
    assertThatIllegalStateException()
        .isThrownBy(() -> wrong.verify(graph))
        .withMessageContaining(reason);
  }
}
