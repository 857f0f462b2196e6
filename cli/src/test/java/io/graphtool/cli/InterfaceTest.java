package io.graphtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.cli.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts rely on. Names may be added here, and never changed or taken out. */
class InterfaceTest {
  private static final String READING =
      " --format --directed --undirected --weight --columns --header --decimal --encoding"
          + " --lenient --drop-zeros";
  private static final String RUNNING = " --json --threads --union-find --stats -o --output";
  private static final String WRITING =
      " --output-format --no-formula-guard --keep --row-numbers --vertices";
  private static final String GRAPH = "p sp 2 1\na 1 2 5\n";
  private static final String AUTOMATON =
      "HOA: v1 Start: 0 Acceptance: 1 Inf(0) --BODY-- State: 0 {0} [t] 0 --END--";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mst, --max --verify --clusters --bottleneck --dendrogram --coordinates --sort --temp-dir"
        + WRITING
        + READING
        + RUNNING,
    "mst, --points --metric --name-column --cut --bridges --replacements --paths --leaves"
        + " --heights-from",
    "cc, --min-weight --max-weight",
    "cc, --queries" + WRITING + READING + RUNNING,
    "scc, --algorithm --condensation --verify --temp-dir" + WRITING + READING + RUNNING,
    "scc, --details --order --targets-first",
    "cycles, --allow --through --all --weighted --ignore-loops --include --exclude --group"
        + READING
        + RUNNING,
    "check, --lenient" + RUNNING,
    "mec, --format --encoding --lenient" + RUNNING,
    "reach, --label --lab --format --encoding --lenient" + RUNNING,
    "tlc, --threads --library --jar --isolated --stock -help",
    "convert, --threads --temp-dir" + WRITING + READING,
    "generate, --help"
  })
  void flags(String command, String flags) {
    assertThat(Commands.syntaxes().get(command).optionNames())
        .contains(flags.split(" ", -1))
        .contains("--debug", "-h", "--help")
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "mst, --sort, radix wait-free low-contention",
    "scc, --algorithm, auto bfs ufscc tarjan",
    "mst, --union-find, auto sequential coarse-lock fine-lock stm lock-free index random-index"
        + " random-rank dcas-rank random-rank+one-try sequential+size+halving"
  })
  void namesOfAlgorithms(String command, String option, String names) {
    for (String name : names.split(" ", -1)) {
      assertThat(Run.withInput(GRAPH, command, "-", option, name))
          .isEqualTo(Run.withInput(GRAPH, command, "-"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dimacs pace steinlib galois matrix-market metis edge-list algs4 csv tsv graphml gml dot json"
        + " aut tra drn pajek gexf"
  })
  void namesOfFormats(String names) {
    for (String name : names.split(" ", -1)) {
      assertThat(Run.of("mst", "absent", "--format", name).exitCode()).as(name).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mst, vertices edges components forestEdges weight",
    "mst --clusters 2, clusters largestCluster",
    "mst --bottleneck PAIRS, bottlenecks source target weight",
    "cc, vertices edges components largest",
    "cc --queries PAIRS, queries source target connected",
    "scc, vertices edges components largest trivial bottom",
    "check, empty prefix cycle prefixEdges cycleEdges from to edge letter sets"
  })
  void keys(String line, String keys) throws IOException {
    assertThat(Pattern.compile("\"(\\w+)\":").matcher(run(line + " --json").out()).results())
        .map(key -> key.group(1))
        .contains(keys.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"mst, 0", "check, 1", "mst --threads 0, 2", "mst --format metis, 3"})
  void exitCodes(String line, int exitCode) throws IOException {
    assertThat(run(line).exitCode()).isEqualTo(exitCode);
  }

  private Run run(String line) throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.txt"), "1 2\n");
    Object[] words = (line + " -").split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      words[i] = words[i].equals("PAIRS") ? pairs.toString() : words[i];
    }
    return Run.withInput(line.startsWith("check") ? AUTOMATON : GRAPH, words);
  }
}
