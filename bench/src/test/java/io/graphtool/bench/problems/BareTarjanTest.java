package io.graphtool.bench.problems;

import org.junit.jupiter.params.provider.CsvSource;
import io.graphtool.core.Digraph;
import io.graphtool.core.internal.generate.GraphFamily;
import org.junit.jupiter.params.ParameterizedTest;
import io.graphtool.scc.StrongComponents;
import static org.assertj.core.api.Assertions.assertThat;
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
