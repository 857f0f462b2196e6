package io.graphtool.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.runtime.Workers;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class DigraphTest {
  @TempDir Path folder;

  @AfterEach
  void noFileStaysBehind() {
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void keepsTheOrderOfEachVertexsEdges(int threads) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      for (int seed = 0; seed < 80; seed++) {
        EdgeList edges = RandomEdges.of(seed);
        assertRows(Digraph.of(edges, workers), edges);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 28})
  void onDiskItIsTheSameAcrossTheBordersOfSegments(int segmentBits) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      EdgeList edges = RandomEdges.of(seed);
      assertRows(onDisk(edges, segmentBits), edges);
    }
  }

  @Test
  void onDiskItSortsSeveralWindowsOfTheirRealSize() throws IOException {
    EdgeList edges = GraphFamily.RANDOM.edgeList(70_000);
    Digraph inHeap = Digraph.of(edges);
    Digraph mapped = onDisk(edges, 28);
    assertThat(IntStream.range(0, 70_000).filter(v -> inHeap.firstArc(v) != mapped.firstArc(v)))
        .isEmpty();
    assertThat(
            IntStream.range(0, edges.edgeCount()).filter(a -> inHeap.target(a) != mapped.target(a)))
        .isEmpty();
  }

  private Digraph onDisk(EdgeList edges, int segmentBits) throws IOException {
    try (DiskDigraphBuilder builder = new DiskDigraphBuilder(folder, segmentBits)) {
      for (int edge = 0; edge < edges.edgeCount(); edge++) {
        builder.add(edges.source(edge), edges.target(edge));
      }
      return builder.ensureVertexCount(edges.vertexCount()).build();
    }
  }

  private static void assertRows(Digraph graph, EdgeList edges) {
    List<List<Integer>> successors = new ArrayList<>();
    List<List<Integer>> predecessors = new ArrayList<>();
    for (int vertex = 0; vertex < edges.vertexCount(); vertex++) {
      successors.add(new ArrayList<>());
      predecessors.add(new ArrayList<>());
    }
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      successors.get(edges.source(edge)).add(edges.target(edge));
      predecessors.get(edges.target(edge)).add(edges.source(edge));
    }
    predecessors.forEach(row -> row.sort(null));
    assertThat(rows(graph)).isEqualTo(successors);
    assertThat(rows(graph.reversed())).isEqualTo(predecessors);
    assertThat(graph.arcCount()).isEqualTo(edges.edgeCount());
  }

  private static List<List<Integer>> rows(Digraph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(vertex -> IntStream.of(graph.successors(vertex)).boxed().toList())
        .toList();
  }

  /** From 2^24 vertices on, a bucket of the sort has as many sources as a char can tell apart. */
  @ParameterizedTest
  @ValueSource(ints = {1 << 16, (1 << 24) + 1})
  void sortsEdgesWhoseSourcesAreFarApart(int vertexCount) {
    int last = vertexCount - 1;
    int[] sources = {last, 0, last - 1, 65_535, last, 0};
    Digraph graph = Digraph.of(EdgeList.of(vertexCount, sources, new int[] {1, 2, 3, 4, 5, 6}));
    assertThat(graph.successors(0)).containsExactly(2, 6);
    assertThat(graph.successors(last - 1)).containsExactly(3);
    assertThat(graph.successors(65_535)).contains(4);
    assertThat(graph.successors(last)).startsWith(1).endsWith(5);
  }

  @Test
  void sortedEdgesShareTheirTargets() {
    int[] targets = {1, 2, 0};
    Digraph graph = Digraph.of(EdgeList.of(3, new int[] {0, 0, 2}, targets));
    targets[2] = 1;
    assertThat(graph.successors(2)).containsExactly(1);
  }

  @Test
  void refusesArraysThatAreNoGraph() {
    int[] targets = {1, 2};
    for (int[] offsets : new int[][] {{}, {1, 2}, {0, 2, 1, 2}, {0, 1, 2, 3}, {0, 1, 2}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Digraph.of(offsets, targets));
    }
    assertThat(Digraph.of(new int[] {0, 1, 1}, targets).arcCount()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theFilesHaveNoNameEvenWhileTheyAreWritten() throws IOException {
    try (DiskDigraphBuilder builder = new DiskDigraphBuilder(folder, 1)) {
      builder.add(3, 0).add(1, 0).add(2, 0);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void theBuilderSaysWhyItCannotGoOn() throws IOException {
    assertThatThrownBy(() -> new DiskDigraphBuilder(folder.resolve("missing")))
        .isInstanceOf(NoSuchFileException.class);
    try (DiskDigraphBuilder builder = new DiskDigraphBuilder(folder)) {
      assertThatIllegalArgumentException().isThrownBy(() -> builder.add(-1, 0));
      builder.add(0, 1);
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(builder::build).isInstanceOf(CancellationException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      assertThatIllegalStateException().isThrownBy(() -> builder.add(0, 0));
    }
  }
}
