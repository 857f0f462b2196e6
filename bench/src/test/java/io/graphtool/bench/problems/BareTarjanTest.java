package io.graphtool.bench.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.scc.StrongComponents;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BareTarjanTest {
  @ParameterizedTest
  @CsvSource({"TORUS, 40", "CHAIN, 900", "RMAT_SCC, 9", "RETRY, 2", "SERVICE, 4", "COMMIT, 3"})
  void countsAsTheLibraryDoes(GraphFamily family, int size) {
    Digraph graph = Digraph.of(family.edgeList(size));
    int expected = StrongComponents.of(graph).componentCount();
    assertThat(new BareTarjan(graph, false).componentCount()).isEqualTo(expected);
    assertThat(new BareTarjan(graph, true).componentCount()).isEqualTo(expected);
  }
}
