package io.graphtool.scc;

import static io.graphtool.scc.Shapes.componentsOf;
import static io.graphtool.scc.Shapes.digraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.Digraph;
import io.graphtool.core.DiskDigraphBuilder;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.WatchedDigraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.core.internal.runtime.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm must do. */
abstract class StrongComponentsContract {
  private static final int MILLION = 1_000_000;
  private static final int MAX_READS_AN_ARC = 12;

  private final SccAlgorithm algorithm;

  StrongComponentsContract(SccAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  private StrongComponents finelyOn(int threads, Digraph graph) {
    return StrongComponents.compute(
        graph, algorithm, () -> Workers.fineGrained(Execution.threads(threads)));
  }

  @AfterEach
  void noThreadStaysBehind() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("graphtool-worker"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16})
  void agreesWithKosaraju(int threads) {
    int seeds = Integer.getInteger("scc.seeds", threads == 16 ? 25 : 100);
    for (long seed = threads * 1_000_000L; seed < threads * 1_000_000L + seeds; seed++) {
      Digraph graph = Shapes.random(seed);
      StrongComponents result = finelyOn(threads, graph);
      assertThat(componentsOf(result))
          .as("seed %d", seed)
          .isEqualTo(Shapes.expectedComponents(graph));
      result.verify(graph);
    }
  }

  /** Large enough for the parallel paths at their real grain. */
  @ParameterizedTest
  @CsvSource({
    "RMAT_SCC, 15",
    "TORUS, 300",
    "CHAIN, 40000",
    "PRODUCT, 4",
    "PHILOSOPHERS, 10",
    "ROAD, 300"
  })
  void provesRightOnTheFamilies(GraphFamily family, int size) {
    Digraph graph = Digraph.of(family.edgeList(size));
    StrongComponents.of(graph, algorithm, Execution.threads(3)).verify(graph);
  }

  @Test
  void theEmptyGraphHasNoComponent() {
    StrongComponents result = finelyOn(2, digraph(0));
    assertThat(result.componentCount()).isZero();
    assertThat(result.largestSize()).isZero();
    assertThat(result.topologicalOrder()).isEmpty();
    assertThat(result.condensation().vertexCount()).isZero();
    result.verify(digraph(0));
  }

  @Test
  void keepsIsolatedVertices() {
    StrongComponents result = finelyOn(2, digraph(5, 1, 3, 3, 1));
    assertThat(componentsOf(result)).containsExactly(0, 1, 2, 1, 3);
    assertThat(result.trivialCount()).isEqualTo(3);
    assertThat(result.bottomCount()).isEqualTo(4);
  }

  @Test
  void loopsChangeOnlyWhatIsTrivial() {
    for (int seed = 0; seed < 20; seed++) {
      Digraph plain = Shapes.random(seed);
      int[] ends =
          IntStream.range(0, plain.vertexCount())
              .flatMap(
                  v ->
                      IntStream.concat(IntStream.of(v), IntStream.of(plain.successors(v)))
                          .flatMap(w -> IntStream.of(v, w)))
              .toArray();
      StrongComponents looped = finelyOn(2, digraph(plain.vertexCount(), ends));
      assertThat(componentsOf(looped)).isEqualTo(componentsOf(finelyOn(2, plain)));
      assertThat(looped.trivialCount()).isZero();
    }
  }

  @Test
  void aLongPathNeedsNoDeepStack() {
    assertLinear(MILLION - 1, arc -> arc, arc -> arc + 1, MILLION);
    assertLinear(MILLION - 1, arc -> arc + 1, arc -> arc, MILLION);
    assertLinear(MILLION, arc -> arc, arc -> (arc + 1) % MILLION, 1);
  }

  @Test
  void aStarTakesLinearSteps() {
    int leaves = MILLION - 1;
    assertLinear(leaves, arc -> 0, arc -> arc + 1, MILLION);
    assertLinear(
        2 * leaves,
        arc -> arc < leaves ? 0 : arc - leaves + 1,
        arc -> arc < leaves ? arc + 1 : 0,
        1);
  }

  private void assertLinear(
      int arcCount, IntUnaryOperator source, IntUnaryOperator target, int components) {
    int[] sources = IntStream.range(0, arcCount).map(source).toArray();
    int[] targets = IntStream.range(0, arcCount).map(target).toArray();
    LongAdder reads = new LongAdder();
    Digraph graph =
        new WatchedDigraph(Digraph.of(EdgeList.of(MILLION, sources, targets)), reads::increment);
    assertThat(StrongComponents.of(graph, algorithm, Execution.threads(2)).componentCount())
        .isEqualTo(components);
    assertThat(reads.sum()).isBetween(arcCount / 2L, (long) MAX_READS_AN_ARC * arcCount);
  }

  @Test
  void givesTheSameWithItsArcsOnDisk(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      Digraph inHeap = Shapes.random(seed);
      try (DiskDigraphBuilder builder = new DiskDigraphBuilder(folder)) {
        builder.ensureVertexCount(inHeap.vertexCount());
        for (int vertex = inHeap.vertexCount() - 1; vertex >= 0; vertex--) {
          for (int successor : inHeap.successors(vertex)) {
            builder.add(vertex, successor);
          }
        }
        Digraph onDisk = builder.build();
        StrongComponents result = finelyOn(2, onDisk);
        assertThat(componentsOf(result)).isEqualTo(Shapes.expectedComponents(inHeap));
        result.verify(onDisk);
      }
    }
  }

  @Test
  void anInterruptEndsItPromptly() {
    Digraph graph = Digraph.of(GraphFamily.TORUS.edgeList(700));
    Thread caller = Thread.currentThread();
    AtomicLong reads = new AtomicLong();
    Digraph interrupting =
        new WatchedDigraph(
            graph,
            () -> {
              if (reads.incrementAndGet() == 5000) {
                caller.interrupt();
              }
            });
    try {
      assertThatThrownBy(() -> StrongComponents.of(interrupting, algorithm, Execution.threads(3)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(reads.get()).isLessThan(graph.arcCount() / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3000, 100_000})
  void anExceptionInAnyThreadReachesTheCaller(int failingRead) {
    RuntimeException failure = new ArithmeticException("planted");
    AtomicLong reads = new AtomicLong();
    Digraph failing =
        new WatchedDigraph(
            Digraph.of(GraphFamily.PHILOSOPHERS.edgeList(10)),
            () -> {
              if (reads.incrementAndGet() == failingRead) {
                throw failure;
              }
            });
    assertThatThrownBy(() -> StrongComponents.of(failing, algorithm, Execution.threads(3)))
        .isSameAs(failure);
  }
}
