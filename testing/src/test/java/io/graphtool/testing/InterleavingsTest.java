package io.graphtool.testing;

import static io.graphtool.testing.Interleavings.check;
import static io.graphtool.testing.Interleavings.concurrently;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

final class InterleavingsTest {
  @Test
  void aFailureOnAnotherThreadInOneInterleavingFailsTheTest() {
    Runnable scenario =
        () -> {
          AtomicInteger value = new AtomicInteger();
          concurrently(
              () -> {
                value.set(1);
                value.set(2);
              },
              () -> check(value.get() != 1, "saw the value between"));
        };
    assertThatThrownBy(() -> Interleavings.explore(100, scenario))
        .hasStackTraceContaining("saw the value between");
  }
}
