package io.graphtool.bench.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.scc.StrongComponents;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each protocol has the components that the benchmark says it has. */
class ProtocolShapesTest {
  @ParameterizedTest
  @CsvSource({
    // Gray and Lamport's specification of two-phase commit has 288 states for three participants.
    "COMMIT, 3, 288, 0, 1",
    // Each of five clients has uploaded 0, 1 or 2 chunks; only the last state has no retry.
    "RETRY, 2, 243, 242, 232",
    // The queue has 5 lengths, and all 64 phases of three servers occur but for three queries.
    "UPGRADE, 3, 4, 4, 315",
    // Of three working nodes at most one holds the lock: 3^3 + 3 * 3^2 states for each leader.
    // There are 32 states of starting and 58 of stopping.
    "SERVICE, 3, 93, 3, 54"
  })
  void hasItsComponents(GraphFamily family, int size, int count, int larger, int largest) {
    StrongComponents components = StrongComponents.of(Digraph.of(family.edgeList(size)));
    assertThat(components.componentCount()).isEqualTo(count);
    assertThat(IntStream.range(0, count).filter(each -> components.size(each) > 1)).hasSize(larger);
    assertThat(components.largestSize()).isEqualTo(largest);
  }
}
