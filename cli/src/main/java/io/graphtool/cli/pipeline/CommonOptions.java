package io.graphtool.cli.pipeline;

import io.graphtool.cli.option.Option;
import io.graphtool.cli.option.ValueType;
import io.graphtool.core.unionfind.UnionFindFactory;
import java.nio.file.Path;
import java.util.List;

/** The options that mean the same in several commands, but for the {@link ReadingOptions}. */
public final class CommonOptions {
  public static final Option<Path> OUTPUT =
      Option.of(
              "--output",
              "OUT",
              ValueType.PATH,
              "Write the whole result, in the format that the extension names. A further .gz, .bz2,"
                  + " .xz or .zst compresses it, and - is standard output.")
          .withShortName("-o");

  public static final Option<String> OUTPUT_FORMAT =
      Option.of(
          "--output-format",
          "NAME",
          ValueType.oneOf(OutputFile.formatNames()),
          "Write OUT as one of "
              + String.join(", ", OutputFile.formatNames())
              + " (default: by its extension, and csv for -).");

  public static final Option<Boolean> NO_FORMULA_GUARD =
      Option.flag(
          "--no-formula-guard",
          "Put no apostrophe before texts such as @acme or +49, which a spreadsheet would run.");

  public static final Option<Boolean> VERIFY =
      Option.flag("--verify", "Prove the answer right, by independent code.");

  public static final Option<Path> TEMP_DIR =
      Option.of(
          "--temp-dir",
          "DIR",
          ValueType.PATH,
          "Where to keep what does not fit in memory (default: the system's).");

  public static final Option<Boolean> JSON =
      Option.flag("--json", "Print the answer as one JSON object.");

  public static final Option<Integer> THREADS =
      Option.of(
          "--threads", "N", ValueType.INTEGER, "Use N threads (default: one for each processor).");

  public static final Option<UnionFindFactory> UNION_FIND =
      Option.of(
          "--union-find",
          "NAME",
          ValueType.UNION_FIND,
          "The union-find. All give the same answer.",
          "auto          the fastest (default)",
          "sequential    Rem's; its part runs on one thread",
          "coarse-lock   one lock: the simplest baseline",
          "fine-lock     a lock for each root, taken in order",
          "stm           software transactions; the slowest",
          "lock-free     by rank, with path compression",
          "index         wait-free, with the simplest link",
          "random-index  low trees, whatever the numbering",
          "random-rank   low trees, whatever the schedule",
          "dcas-rank     low trees for certain, by double CAS",
          "Or a linking and a compaction rule, as in random-rank+one-try or sequential+size+halving.");

  public static final Option<Boolean> STATS =
      Option.flag("--stats", "Print the time of each phase on standard error.");

  public static final Option<Boolean> DEBUG =
      Option.flag("--debug", "Print the stack trace of a failure.");

  /** For every command that computes an answer: how it runs, and how it reports. */
  public static final List<Option<?>> RUNNING = List.of(JSON, THREADS, UNION_FIND, STATS);

  /** For every command that writes graphs or tables. */
  public static final List<Option<?>> WRITING = List.of(OUTPUT_FORMAT, NO_FORMULA_GUARD);

  private CommonOptions() {}
}
