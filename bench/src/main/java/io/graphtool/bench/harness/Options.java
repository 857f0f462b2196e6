package io.graphtool.bench.harness;

import io.graphtool.core.internal.generate.GraphFamily;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * What the command line asks for.
 *
 * @param inputs the graphs to use in place of each suite's own
 * @param earlier the commit to compare with, or the folder of a checkout
 * @param only the beginnings of the names of the rivals that are to run; none means all
 * @param budgetSeconds about how long each contender is measured on each graph
 */
public record Options(
    List<String> suites,
    List<Input> inputs,
    String earlier,
    List<String> only,
    int threads,
    double budgetSeconds) {
  /** The commit that the targets against an earlier one are set for. */
  static final String BASELINE = "ddf7e1e";

  public static final String USAGE =
      """
      usage: bench/run [SUITE...] [FAMILY[-SIZE]...] [FILE...] [OPTION...]
        --against COMMIT  the earlier commit, or the folder of a checkout (default: %s)
        --only NAMES      run only the rivals whose names start so, as in earlier,bare
        --threads N       the threads of our kernels and commands (default: 2)
        --seconds S       about how long to measure each contender on each graph (default: 5)"""
          .formatted(BASELINE);

  /** Throws {@link IllegalArgumentException} for a word that it does not understand. */
  public static Options parse(List<String> words, Set<String> suiteNames) {
    List<String> suites = new ArrayList<>();
    List<Input> inputs = new ArrayList<>();
    String earlier = BASELINE;
    List<String> only = List.of();
    int threads = 2;
    double seconds = 5;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--against" -> earlier = value(word, rest);
        case "--only" -> only = List.of(value(word, rest).split(",", -1));
        case "--threads" -> threads = Integer.parseInt(value(word, rest));
        case "--seconds" -> seconds = Double.parseDouble(value(word, rest));
        default -> {
          if (suiteNames.contains(word)) {
            suites.add(word);
          } else {
            inputs.add(input(word));
          }
        }
      }
    }
    return new Options(suites, inputs, earlier, only, threads, seconds);
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  private static Input input(String word) {
    for (GraphFamily family : GraphFamily.values()) {
      if (word.equals(family.toString())) {
        return Input.of(family);
      } else if (word.matches(family + "-\\d+")) {
        return Input.of(family, Integer.parseInt(word.substring(word.lastIndexOf('-') + 1)));
      }
    }
    if (!Files.isRegularFile(Path.of(word))) {
      throw new IllegalArgumentException("'" + word + "' is no suite, family, option or file");
    }
    return Input.ofFile(Path.of(word).toAbsolutePath());
  }

  public boolean wants(String rival) {
    return only.isEmpty()
        || only.stream().anyMatch(start -> rival.regionMatches(true, 0, start, 0, start.length()));
  }
}
