package io.graphtool.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.report.Failure;
import io.graphtool.core.internal.runtime.HeapBudget;
import org.junit.jupiter.api.Test;

class HeapNeedTest {
  @Test
  void aLargerHeapIsAdvisedOnlyWhereItHelps() {
    assertThat(explain("Java heap space"))
        .hasMessageEndingWith("too small; try JAVA_OPTS=-Xmx128m");
    assertThat(explain("unable to create native thread"))
        .hasMessageContaining("--threads")
        .hasMessageNotContaining("-Xmx");
    assertThat(explain("Requested array size exceeds VM limit")).hasMessageEndingWith("VM limit");
  }

  private static Failure explain(String reason) {
    HeapNeed need = new HeapNeed();
    need.expect(16, "");
    need.sawVertices(10);
    return need.explain(new OutOfMemoryError(reason), new HeapBudget(64 << 20));
  }
}
