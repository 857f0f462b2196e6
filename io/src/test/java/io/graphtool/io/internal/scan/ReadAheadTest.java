package io.graphtool.io.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.io.EdgeSink;
import io.graphtool.io.GraphFiles;
import io.graphtool.io.GraphInput;
import io.graphtool.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadAheadTest {
  @ParameterizedTest
  @CsvSource({
    "4096, 2, 2, 12, 262144",
    "256, 2, 2, 12, 87381",
    "64, 16, 16, 16, 16384",
    "16, 4096, 4, 4, 16384"
  })
  void blocksShrinkWithTheHeapAndThenGetFewer(
      long heapMegabytes, int threads, int usedThreads, int blocks, int blockBytes) {
    assertThat(ReadAhead.within(new HeapBudget(heapMegabytes << 20), threads, 1 << 18))
        .isEqualTo(new ReadAhead(usedThreads, blocks, blockBytes));
  }

  @Test
  void theLoopsOfASinkRunOnTheThreadsThatParse() throws IOException {
    AtomicInteger started = new AtomicInteger();
    Executor counting =
        helper -> {
          started.incrementAndGet();
          new Thread(helper).start();
        };
    Execution execution = Execution.threads(4).withExecutor(counting);
    AtomicInteger edges = new AtomicInteger();
    EdgeSink sink =
        batch -> {
          try (Workers workers = Workers.of(execution)) {
            workers.forEachRange(
                batch.edgeCount(), 100, (worker, from, to) -> edges.addAndGet(to - from));
          }
        };
    byte[] text = "a b\n".repeat(300_000).getBytes(UTF_8);
    GraphFiles.stream(
        GraphInput.of(new ByteArrayInputStream(text), "x"),
        ReadOptions.defaults(),
        sink,
        execution);
    assertThat(edges).hasValue(300_000);
    assertThat(started).hasValue(3);
  }
}
