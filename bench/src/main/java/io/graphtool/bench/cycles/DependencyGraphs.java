package io.graphtool.bench.cycles;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Real dependency graphs that this machine can make, as tab-separated edge lists. */
final class DependencyGraphs {
  private static final Pattern JDEPS_LINE =
      Pattern.compile("(?m)^\\s+(\\S+)\\s+-> (\\S+)\\s+(\\S+)$");

  private DependencyGraphs() {}

  /** Returns the dependencies within one of the JDK's modules, of each "class" or "package". */
  static Path ofJdk(String module, String level) throws IOException {
    Path jdeps = Path.of(System.getProperty("java.home"), "bin", "jdeps");
    String out = Command.of(jdeps, "-verbose:" + level, "-filter:none", "-m", module).run().out();
    return write(
        module + "-" + level,
        JDEPS_LINE
            .matcher(out)
            .results()
            .filter(line -> line.group(3).equals(module) && !line.group(1).equals(line.group(2)))
            .map(line -> line.group(1) + "\t" + line.group(2)));
  }

  /** Returns Debian's packages with the relations in these fields, alternatives included. */
  static Optional<Path> ofDebian(String name, String... fields) throws IOException {
    Command dump = Command.of("apt-cache", "dumpavail");
    List<String> rows = new ArrayList<>();
    String source = "";
    for (String line : dump.succeeds() ? dump.run().out().lines().toList() : List.<String>of()) {
      String[] field = line.split(": ", 2);
      if (field[0].equals("Package")) {
        source = field[1];
      } else if (List.of(fields).contains(field[0])) {
        for (String relation : field[1].split("[,|]", -1)) {
          rows.add(source + "\t" + relation.strip().split("[ :(]", 2)[0]);
        }
      }
    }
    if (rows.isEmpty()) {
      System.err.println("Debian's packages are skipped: apt-cache lists none");
      return Optional.empty();
    }
    return Optional.of(write(name, rows.stream()));
  }

  static Path write(String name, Stream<String> rows) throws IOException {
    List<String> lines = Stream.concat(Stream.of("source\ttarget"), rows.distinct()).toList();
    return Files.write(Workspace.cached(name + ".tsv"), lines);
  }

  static Path write(String name, EdgeList edges) throws IOException {
    return write(
        name,
        IntStream.range(0, edges.edgeCount())
            .mapToObj(edge -> edges.source(edge) + "\t" + edges.target(edge)));
  }
}
