package io.graphtool.bench.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.internal.runtime.Workers;
import java.util.Map;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

class ManyCoreModelTest {
  private static final long SECOND = 1_000_000_000;

  private long now;

  @Test
  void dividesOnlyTheTimeWithinTasks() {
    Map<String, Object> figures =
        new ManyCoreModel(() -> now)
            .measure(
                execution -> {
                  try (Workers workers = Workers.of(execution)) {
                    now += 3 * SECOND;
                    workers.forEachTask(64, (worker, task) -> now += SECOND);
                    Executor steps = workers.observedSteps();
                    steps.execute(() -> now += 16 * SECOND);
                    steps.execute(() -> now += 16 * SECOND);
                    return workers.threadCount();
                  }
                });
    assertThat(figures)
        .containsEntry("answer", 32)
        .containsEntry("serial", 3.0)
        .containsEntry("work", 96.0)
        .containsEntry("seconds", 3.0 + 2 + 1)
        .containsEntry("strict", 3.0 + 2 + 16);
  }
}
