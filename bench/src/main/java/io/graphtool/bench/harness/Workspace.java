package io.graphtool.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a suite works with: the options, the programs, and the files kept between runs. */
public record Workspace(Options options) {
  /** The checkout. */
  public static final Path ROOT =
      Path.of(System.getProperty("graphtool.root", "")).toAbsolutePath();

  static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The heap of every JVM that is measured, unless the environment sets another. */
  private static final String HEAP = "-Xmx" + System.getenv().getOrDefault("BENCH_HEAP", "4g");

  private static final Path CACHE =
      Path.of(System.getenv().getOrDefault("BENCH_CACHE", ROOT + "/bench/target/cache"));

  /** Debian's Python packages belong to the system's own Python. */
  private static final String PYTHON = "/usr/bin/python3";

  public Race race() {
    return new Race(options);
  }

  /** Returns this workspace without {@code --only}, for a suite that gives that its own meaning. */
  public Workspace unfiltered() {
    return new Workspace(
        new Options(
            options.suites(),
            options.inputs(),
            options.earlier(),
            List.of(),
            options.threads(),
            options.budgetSeconds()));
  }

  public int threads() {
    return options.threads();
  }

  public EarlierCommit earlier() {
    return new EarlierCommit(options.earlier());
  }

  /** Returns the graphs that the user named, or else the suite's own. */
  public List<Input> inputsOr(Stream<Input> own) {
    return options.inputs().isEmpty() ? own.toList() : options.inputs();
  }

  /** Returns the place for a file that is worth keeping for the next run. */
  public static Path cached(String name) throws IOException {
    return Files.createDirectories(CACHE).resolve(name).toAbsolutePath();
  }

  /** Returns the launcher's command line. */
  public Command graphtool(Object... arguments) {
    return Command.of(ROOT.resolve("graphtool")).with(arguments).env("JAVA_OPTS", HEAP);
  }

  /** Returns a JVM's command line, with the benchmark's class path. */
  public Command java(Object... arguments) {
    return jvm(CLASS_PATH).with(arguments);
  }

  public static Command jvm(Object classPath) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Command.of(java, HEAP, "-Dgraphtool.root=" + ROOT, "-cp", classPath);
  }

  /** Compiles a program of bench/peers; or says why Boost is skipped, and returns nothing. */
  public Optional<Command> boostPeer(String name) throws IOException {
    Path source = ROOT.resolve("bench/peers/" + name + ".cpp");
    Path program = cached(name);
    boolean current =
        Files.exists(program)
            && Files.getLastModifiedTime(program).compareTo(Files.getLastModifiedTime(source)) > 0;
    Command compile =
        Command.of("g++", "-O3", "-march=native", "-DNDEBUG", "-std=c++17", source, "-o", program);
    if (current || compile.succeeds()) {
      // Huge pages for malloc, as our JVMs have for their heaps.
      return Optional.of(Command.of(program).env("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1"));
    }
    System.err.println("Boost is skipped: it needs g++ and libboost-graph-dev");
    return Optional.empty();
  }

  /** Returns a script of bench/peers; or says that its module is missing, and returns nothing. */
  public Optional<Command> pythonPeer(String module, String name) {
    if (Command.of(PYTHON, "-c", "import " + module).succeeds()) {
      return Optional.of(Command.of(PYTHON, ROOT.resolve("bench/peers/" + name + ".py")));
    }
    System.err.println(module + " is skipped: it needs python3-" + module);
    return Optional.empty();
  }
}
