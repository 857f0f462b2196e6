package io.graphtool.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.Run;
import io.graphtool.cli.command.Commands;
import io.graphtool.cli.report.Terminal;
import io.graphtool.core.internal.runtime.HeapBudget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static final String GRAPH = Run.of("generate", "random", 60_000).out();
  private static final HeapBudget TOO_SMALL = new HeapBudget(1 << 20);

  @ParameterizedTest
  @CsvSource({"mst, forest", "cc, components", "scc, to disk"})
  void streamingGivesTheSameAnswerOnNoMoreThreadsThanWereAskedFor(String command, String phase) {
    InputStream in = new ByteArrayInputStream(GRAPH.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long before = threads.getTotalStartedThreadCount();

    Commands.run(
        List.of(command, "-", "--threads", "4", "--stats"), new Terminal(in, out, err), TOO_SMALL);

    assertThat(threads.getTotalStartedThreadCount() - before).isBetween(1L, 3L);
    assertThat(err.toString(UTF_8)).containsSubsequence("stream", phase);
    assertThat(out.toString(UTF_8)).isEqualTo(Run.withInput(GRAPH, command, "-").out());
  }

  @Test
  void aStreamedForestKeepsTheSameColumns() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("source,target,weight,link\n");
    for (int edge = 1; edge <= 150_000; edge++) {
      table.append(random.nextInt(500) + "," + random.nextInt(500) + "," + random.nextInt(9999));
      table.append(",L" + edge + "\n");
    }
    List<String> words =
        List.of("mst", "-", "--keep", "all", "--row-numbers", "-o", "-", "--stats");
    InputStream in = new ByteArrayInputStream(table.toString().getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    Commands.run(words, new Terminal(in, out, err), TOO_SMALL);

    assertThat(err.toString(UTF_8)).contains("stream");
    assertThat(out.toString(UTF_8))
        .isEqualTo(Run.withInput(table.toString(), words.toArray()).out());
    assertThat(out.toString(UTF_8).lines().skip(1))
        .hasSize(499)
        .allMatch(row -> row.matches(".*,(\\d+),L\\1"));
  }

  @ParameterizedTest
  @CsvSource({"cc, --max-weight=50000", "cc, --min-weight=950000.5", "mst, --cut=50000"})
  void aBoundOnWeightsHoldsWhileStreaming(String command, String bound) {
    String inMemory = Run.withInput(GRAPH, command, "-", bound).out();
    assertThat(inMemory).containsPattern("(components|clusters) +\\d{4,5}\n");
    assertThat(inSmallHeap(command, "-", bound)).isEqualTo(inMemory);
  }

  @Test
  void bridgesKeepTheEdgesThatWouldBeStreamed() {
    assertThat(inSmallHeap("mst", "-", "--bridges"))
        .isEqualTo(Run.withInput(GRAPH, "mst", "-", "--bridges").out());
  }

  private static String inSmallHeap(String... words) {
    InputStream in = new ByteArrayInputStream(GRAPH.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Commands.run(List.of(words), new Terminal(in, out, new ByteArrayOutputStream()), TOO_SMALL);
    return out.toString(UTF_8);
  }
}
