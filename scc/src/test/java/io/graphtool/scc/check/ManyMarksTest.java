package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.Execution;
import io.graphtool.core.WatchedDigraph;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.emptiness.LassoSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten times the marks, in a graph ten times the size, take about ten times the steps. */
class ManyMarksTest {
  private static final class Automaton {
    private record Arc(int source, int target, List<Integer> marks) {}

    private final List<Arc> arcs = new ArrayList<>();
    private long arcsRead;

    Automaton arc(int source, int target, Integer... marks) {
      arcs.add(new Arc(source, target, List.of(marks)));
      return this;
    }

    MarkedDigraph graph() {
      arcs.sort(Comparator.comparingInt(Arc::source));
      int last = arcs.stream().mapToInt(arc -> Math.max(arc.source, arc.target)).max().orElse(0);
      int[] offsets = new int[last + 2];
      arcs.forEach(arc -> offsets[arc.source + 1]++);
      IntStream.rangeClosed(0, last).forEach(vertex -> offsets[vertex + 1] += offsets[vertex]);
      Digraph digraph = Digraph.of(offsets, arcs.stream().mapToInt(Arc::target).toArray());
      int[][] sets =
          arcs.stream()
              .map(arc -> arc.marks.stream().mapToInt(mark -> mark).toArray())
              .toArray(int[][]::new);
      return MarkedDigraph.of(new WatchedDigraph(digraph, () -> arcsRead++), 0)
          .withArcMarks(Marks.indexed(IntStream.range(0, sets.length).toArray(), sets));
    }
  }

  /** {@code part} adds the arcs of one pair, or of one mark. */
  private record Family(
      String name,
      IntFunction<Acceptance> condition,
      boolean empty,
      IntFunction<ObjIntConsumer<Automaton>> part) {
    long steps(int size) {
      Automaton automaton = new Automaton();
      IntStream.range(0, size).forEach(i -> part.apply(size).accept(automaton, i));
      MarkedDigraph graph = automaton.graph();
      Acceptance acceptance = condition.apply(size);
      graph.findLasso(acceptance).ifPresent(lasso -> graph.verify(lasso, acceptance));
      automaton.arcsRead = 0;
      try (Workers workers = Workers.of(Execution.threads(1))) {
        LassoSearch search = new LassoSearch(graph.coloured(), acceptance.compile(), workers);
        assertThat(search.from(graph.initialVertices()) == null).isEqualTo(empty);
        return search.stepCount() + automaton.arcsRead;
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Family> families() {
    IntFunction<Acceptance> rabin = Acceptance::rabin;
    IntFunction<Acceptance> buchi = Acceptance::generalizedBuchi;
    return Stream.of(
        new Family("Rabin loops", rabin, true, n -> (a, i) -> a.arc(0, 0, 2 * i, 2 * i + 1)),
        new Family(
            "Rabin loops apart",
            rabin,
            false,
            n -> (a, i) -> a.arc(0, 0, 2 * i).arc(0, 0, 2 * i + 1)),
        new Family(
            "Rabin ring",
            rabin,
            true,
            n ->
                (a, i) ->
                    a.arc(i, i + 1, 2 * i).arc(i, i).arc(n + i, (n + i + 1) % (2 * n), 2 * i + 1)),
        new Family(
            "Rabin chain", rabin, true, n -> (a, i) -> a.arc(i, i, 2 * i, 2 * i + 1).arc(i, i + 1)),
        new Family("Büchi loops", buchi, false, n -> (a, i) -> a.arc(0, 0, i)),
        new Family("Büchi ring", buchi, false, n -> (a, i) -> a.arc(i, (i + 1) % n, i)),
        new Family("Büchi chain", buchi, true, n -> (a, i) -> a.arc(i, i, i).arc(i, i + 1)),
        new Family(
            "Büchi triangles at two hubs",
            buchi,
            false,
            n ->
                (a, i) ->
                    a.arc(i % 2, 1 - i % 2)
                        .arc(i % 2, 2 * i + 2)
                        .arc(2 * i + 2, 2 * i + 3, i)
                        .arc(2 * i + 3, i % 2)),
        // Each loop that goes takes the only Inf of the next pair with it.
        new Family(
            "Streett loops",
            Acceptance::streett,
            true,
            n -> (a, i) -> a.arc(0, 0, 2 * i, 2 * i + 3)),
        new Family(
            "parity loops",
            n -> Acceptance.parityMinEven(2 * n + 1),
            true,
            n -> (a, i) -> a.arc(0, 0, 2 * i + 1, 2 * i + 2)));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theWorkIsLinear(Family family) {
    assertThat(family.steps(3000)).isLessThan(12 * family.steps(300));
  }

  @Test
  void aTourMeetsEveryMarkInARandomComponent() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Automaton automaton = new Automaton();
      for (int mark = 0; mark < 1000; mark++) {
        automaton.arc(0, 1 + mark).arc(1 + mark, 1001 + random.nextInt(1000));
        automaton.arc(1001 + mark, random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(1000), mark);
        automaton.arc(1 + mark, 1001 + mark).arc(1001 + mark, mark);
      }
      MarkedDigraph graph = automaton.graph();
      Acceptance all = Acceptance.generalizedBuchi(1000);
      graph.verify(graph.findLasso(all).orElseThrow(), all);
    }
  }
}
