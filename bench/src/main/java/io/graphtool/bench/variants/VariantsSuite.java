package io.graphtool.bench.variants;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Table;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.sort.LongSorter;
import io.graphtool.core.internal.sort.RadixSorter;
import io.graphtool.core.internal.waitfree.LowContentionSorter;
import io.graphtool.core.internal.waitfree.WaitFreeSorter;
import io.graphtool.core.unionfind.UnionFindFactory;
import io.graphtool.core.unionfind.UnionFindVariant;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every union-find on Xu and Liu's three tasks, every pair of rules, and the sorts. */
public final class VariantsSuite implements Suite {
  private static final List<Integer> THREAD_COUNTS = List.of(1, 2, 4, 8);
  private static final String SERIAL = "sequential+rank+compression";
  private static final String CHART = "bench/target/variants.svg";
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int SORTED_KEYS = 500_000;

  /** Each part has a JVM whose heap is touched beforehand, so that no cell pays for fresh pages. */
  @Override
  public void run(Workspace workspace) throws IOException {
    for (String part : List.of("targets", "tasks", "rules", "sorts")) {
      Command jvm =
          workspace.java(
              "-Xms1g",
              "-XX:+AlwaysPreTouch",
              "-XX:+UseTransparentHugePages",
              "-XX:+UseParallelGC",
              // On two cores the common pool has one thread, and parallelSort would not fork.
              "-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + Math.max(2, CORES),
              "-Dstdout.encoding=UTF-8",
              "-Dfile.encoding=UTF-8",
              VariantsSuite.class.getName(),
              part);
      System.out.print(jvm.run().out());
    }
  }

  /** Runs the named parts, or single tasks. */
  public static void main(String[] parts) throws IOException {
    for (String part : parts) {
      switch (part) {
        case "targets" -> targets();
        case "tasks" -> tasks(TaskSize.Task.values());
        case "rules" -> rules();
        case "sorts" -> sorts();
        default -> tasks(TaskSize.Task.valueOf(part));
      }
    }
  }

  private static void targets() throws IOException {
    TaskSolver serial = new TaskSolver(SERIAL);
    TaskSolver ours = new TaskSolver("auto");
    Table table =
        new Table(
            "Our defaults on 2 threads against Xu and Liu's serial version (ms)",
            "Input",
            "Serial",
            "Their method, our union-find",
            "Gain",
            "Our components or forest",
            "Gain",
            "Faster search / forest");
    for (TaskSize size : sizes().filter(TaskSize::isBig).toList()) {
      List<int[]> input = size.generate();
      LongSupplier baseline = serial.asInThePaper(size, input, 1);
      double[] millis =
          Stopwatch.inTurns(
              size.toString(),
              TaskSize.OF_THE_PAPER.contains(size) ? 21 : 3,
              baseline.getAsLong(),
              baseline,
              ours.asInThePaper(size, input, 2),
              ours.withTheLibrary(size, input, 2));
      double search = Math.min(millis[0], millis[1]);
      table.row(
          size,
          millis[0],
          millis[1],
          Target.atLeast(1.5).ratio(millis[0] / millis[1]),
          millis[2],
          Target.atLeast(1.5).ratio(millis[0] / millis[2]),
          size.task() == TaskSize.Task.WORMSORT
              ? Target.atLeast(3).ratio(search / millis[2])
              : "-");
    }
    System.out.printf(
        "%nThis machine has %d cores, and a cache line takes %d ns from one to another and back.%n",
        CORES, CoreLatency.roundTripNanos());
  }

  private static void tasks(TaskSize.Task... tasks) throws IOException {
    Map<String, TaskSolver> solvers = new LinkedHashMap<>();
    solvers.put("serial", new TaskSolver(SERIAL));
    for (UnionFindVariant variant : UnionFindVariant.values()) {
      solvers.put(variant.toString(), new TaskSolver(variant.toString()));
    }
    VariantsChart chart = new VariantsChart(THREAD_COUNTS);
    for (TaskSize.Task task : tasks) {
      timeTask(sizes().filter(size -> size.task() == task).toList(), solvers, chart);
    }
    Files.writeString(Workspace.ROOT.resolve(CHART), chart.toSvg());
    System.out.println("\nThe chart of the big inputs is in " + CHART + ".");
  }

  private static void timeTask(
      List<TaskSize> sizes, Map<String, TaskSolver> solvers, VariantsChart chart) {
    TaskSize medium =
        sizes.stream().filter(size -> size.edges() >= 10_000).findFirst().orElseThrow();
    List<int[]> practice = medium.generate();
    solvers.values().forEach(solver -> Stopwatch.warmUp(solver.asInThePaper(medium, practice, 1)));
    Map<String, List<Object>> rows = new HashMap<>();
    for (TaskSize size : sizes) {
      List<int[]> input = size.generate();
      long expected = solvers.values().iterator().next().asInThePaper(size, input, 1).getAsLong();
      solvers.forEach(
          (name, solver) -> {
            boolean shared = !name.equals("serial") && UnionFindFactory.named(name).isThreadSafe();
            double[] millis =
                THREAD_COUNTS.stream()
                    .limit(shared ? THREAD_COUNTS.size() : 1)
                    .mapToDouble(
                        t -> Stopwatch.cell(name, solver.asInThePaper(size, input, t), expected))
                    .toArray();
            rows.computeIfAbsent(name, first -> new ArrayList<>(List.of(first))).add(join(millis));
            if (size.isBig()) {
              chart.add(size.toString(), name, millis);
            }
          });
    }
    Table table =
        new Table(
            sizes.get(0).task() + " (ms on 1 / 2 / 4 / 8 threads)",
            Stream.concat(Stream.of("Union-find"), sizes.stream().map(TaskSize::name))
                .toArray(String[]::new));
    solvers.keySet().forEach(name -> table.row(rows.getOrDefault(name, List.of()).toArray()));
  }

  /** Both kinds of rules on the big COUNT, each as a ratio to the default in the same rounds. */
  private static void rules() throws IOException {
    TaskSize size = sizes().filter(TaskSize::isBig).findFirst().orElseThrow();
    List<int[]> input = size.generate();
    LongSupplier concurrent = new TaskSolver("auto").asInThePaper(size, input, 2);
    LongSupplier sequential = new TaskSolver("sequential").asInThePaper(size, input, 1);
    long expected = sequential.getAsLong();
    Stopwatch.inTurns("the defaults", 10, expected, concurrent, sequential);
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (UnionFindFactory rules : UnionFindFactory.builtIn()) {
      String name = rules.toString();
      if (rules instanceof UnionFindVariant) {
        continue;
      }
      LongSupplier run =
          new TaskSolver(name).asInThePaper(size, input, rules.isThreadSafe() ? 2 : 1);
      String figure = "stopped";
      if (Double.isFinite(Stopwatch.cell(name, run, expected))) {
        LongSupplier ours = rules.isThreadSafe() ? concurrent : sequential;
        double[] millis = Stopwatch.inTurns(name, 3, expected, run, ours);
        figure = Table.ratio(millis[0] / millis[1]);
      }
      int split = name.lastIndexOf('+');
      rows.computeIfAbsent(name.substring(0, split), linking -> new ArrayList<>())
          .add(name.substring(split + 1) + " " + figure);
    }
    Table table =
        new Table(
            "Every pair of rules on the big COUNT: time over that of auto (2 threads) or sequential",
            "Linking",
            "Compaction");
    rows.forEach((linking, figures) -> table.row(linking, String.join(", ", figures)));
  }

  private static void sorts() {
    Map<String, LongSorter> sorters = new LinkedHashMap<>();
    sorters.put("radix", new RadixSorter());
    sorters.put("wait-free", new WaitFreeSorter());
    sorters.put("low-contention", new LowContentionSorter());
    sorters.put("Arrays.parallelSort (its own pool)", (keys, workers) -> Arrays.parallelSort(keys));
    long[] random = new SplittableRandom(1).longs(SORTED_KEYS).toArray();
    long[] sorted = Arrays.stream(random).sorted().toArray();
    Table table =
        new Table(
            "Sorting " + SORTED_KEYS + " keys (ms on 1 / 2 / 4 / 8 threads)",
            "Sort",
            "Random",
            "Sorted");
    sorters.forEach(
        (name, sorter) ->
            table.row(
                name,
                timeSort(name, sorter, random, sorted),
                timeSort(name, sorter, sorted, sorted)));
  }

  private static String timeSort(String name, LongSorter sorter, long[] input, long[] sorted) {
    long[] keys = new long[input.length];
    LongSupplier[] runs = new LongSupplier[THREAD_COUNTS.size()];
    Arrays.setAll(
        runs,
        index ->
            () -> {
              System.arraycopy(input, 0, keys, 0, keys.length);
              try (Workers workers = Workers.of(Execution.threads(THREAD_COUNTS.get(index)))) {
                sorter.sort(keys, workers);
              }
              return Arrays.mismatch(keys, sorted);
            });
    return join(Stopwatch.inTurns(name, 3, -1, runs));
  }

  private static Stream<TaskSize> sizes() {
    return TaskSize.OF_THE_PAPER.stream().flatMap(size -> Stream.of(size, size.timesTen()));
  }

  private static String join(double[] millis) {
    return Arrays.stream(millis).mapToObj(Stopwatch::format).collect(Collectors.joining(" / "));
  }
}
