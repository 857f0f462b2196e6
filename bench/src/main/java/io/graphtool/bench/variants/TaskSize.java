package io.graphtool.bench.variants;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One of Xu and Liu's problem sizes. They publish no inputs, so these are uniformly random. */
record TaskSize(Task task, String name, int nodes, int edges, int queries) {
  enum Task {
    COUNT,
    QUERIES,
    WORMSORT
  }

  static final List<TaskSize> OF_THE_PAPER =
      List.of(
          new TaskSize(Task.COUNT, "small", 10, 5, 0),
          new TaskSize(Task.COUNT, "medium", 72_910, 291_620, 0),
          new TaskSize(Task.COUNT, "big", 337_510, 1_350_020, 0),
          new TaskSize(Task.QUERIES, "small", 10, 5, 5),
          new TaskSize(Task.QUERIES, "medium", 51_210, 204_820, 102_410),
          new TaskSize(Task.QUERIES, "big", 337_510, 1_350_020, 675_010),
          new TaskSize(Task.WORMSORT, "small", 4, 4, 0),
          new TaskSize(Task.WORMSORT, "medium-small", 500, 1000, 0),
          new TaskSize(Task.WORMSORT, "medium-big", 10_000, 100_000, 0),
          new TaskSize(Task.WORMSORT, "big", 50_000, 100_000, 0));

  TaskSize timesTen() {
    return new TaskSize(task, "10 × " + name, 10 * nodes, 10 * edges, 10 * queries);
  }

  boolean isBig() {
    return name.endsWith("big") && !name.endsWith("-big");
  }

  /** Returns the edges' ends, and then the queries' ends or the widths and the cows' homes. */
  List<int[]> generate() {
    Random random = new Random(1);
    int[] sources = random.ints(edges, 0, nodes).toArray();
    int[] targets = random.ints(edges, 0, nodes).toArray();
    if (task != Task.WORMSORT) {
      int[] firsts = random.ints(queries, 0, nodes).toArray();
      return List.of(sources, targets, firsts, random.ints(queries, 0, nodes).toArray());
    }
    // A random spanning tree among the wormholes makes sure that the cows can be sorted.
    int[] places = permutation(random);
    for (int joined = 1; joined < nodes; joined++) {
      sources[joined] = places[joined];
      targets[joined] = places[random.nextInt(joined)];
    }
    int[] widths = random.ints(edges, 1, 1_000_000_001).toArray();
    return List.of(sources, targets, widths, permutation(random));
  }

  private int[] permutation(Random random) {
    return IntArrays.shuffle(IntStream.range(0, nodes).toArray(), random);
  }

  @Override
  public String toString() {
    return task + ", " + name;
  }
}
