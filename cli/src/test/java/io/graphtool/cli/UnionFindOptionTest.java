package io.graphtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.command.Commands;
import io.graphtool.cli.option.Arguments;
import io.graphtool.cli.option.Parser;
import io.graphtool.cli.pipeline.Job;
import io.graphtool.cli.report.ExitCode;
import io.graphtool.cli.report.Terminal;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.HeapBudget;
import io.graphtool.core.unionfind.UnionFindVariant;
import io.graphtool.mst.EdgeSort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

final class UnionFindOptionTest {
  @TempDir static Path folder;

  private static Path graph;
  private static String components;
  private static String forest;

  @BeforeAll
  static void solveWithTheDefaults() throws IOException {
    graph = Files.writeString(folder.resolve("rmat.gr"), Run.of("generate", "rmat", 15).out());
    components = wholeResult("cc", "--union-find", "auto");
    forest = wholeResult("mst", "--union-find", "auto");
  }

  static Stream<String> names() {
    return Stream.concat(
        Arrays.stream(UnionFindVariant.values()).map(Object::toString),
        Stream.of("random-rank+one-try", "sequential+size+halving"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyUnionFindGivesTheSameFiles(String name) throws IOException {
    assertThat(wholeResult("cc", "--union-find", name)).isEqualTo(components);
    assertThat(wholeResult("mst", "--union-find", name)).isEqualTo(forest);
  }

  @ParameterizedTest
  @EnumSource
  void everySortGivesTheSameFile(EdgeSort sort) throws IOException {
    assertThat(wholeResult("mst", "--sort", sort.toString())).isEqualTo(forest);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theNameReachesTheExecutionAndIsInTheHelp(String name) {
    Arguments arguments =
        Parser.parse(Commands.syntaxes().get("cc"), List.of("--union-find", name), word -> word)
            .arguments();
    List<Execution> seen = new ArrayList<>();
    Job.run(
        arguments,
        Terminal.system(),
        HeapBudget.ofThisJvm(),
        job -> seen.add(job.execution()) ? 0 : 1);
    assertThat(seen.get(0).unionFind()).hasToString(name);
    assertThat(Run.of("cc", "--help").out().replaceAll("-\\R +", "-")).contains(" " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "lockfree, lock-free",
    "DCAS.RANK, dcas-rank",
    "coarse, coarse-lock",
    "smt, stm",
    "index+twotry, index+two-try"
  })
  void aMistypedNameGetsASuggestion(String typed, String meant) {
    Run run = Run.of("cc", graph, "--union-find", typed);
    assertThat(run.exitCode()).isEqualTo(ExitCode.USAGE);
    assertThat(run.err()).contains("did you mean '" + meant + "'?");
  }

  @Test
  void aStrangeNameGetsTheList() {
    assertThat(Run.of("mst", graph, "--union-find", "xylophone").err())
        .contains("[auto, sequential");
  }

  private static String wholeResult(String command, String option, String name) throws IOException {
    Path output = folder.resolve(command + name + ".csv");
    Run run = Run.of(command, graph, "--threads", 4, option, name, "-o", output);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out() + Files.readString(output);
  }
}
