package io.graphtool.bench;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Contender;
import io.graphtool.bench.harness.Input;
import io.graphtool.bench.harness.Kernel;
import io.graphtool.bench.harness.Race;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Run;
import io.graphtool.bench.harness.Suite;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.GraphFamily;
import io.graphtool.io.GraphFiles;
import io.graphtool.mst.Metric;
import io.graphtool.mst.Points;
import io.graphtool.mst.SpanningForest;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spanning trees of points, against mlpack and scikit-learn; and the replacements of a forest. */
final class PointsSuite {
  private static final String MLPACK = "mlpack_emst";

  /** Points in the unit cube, or in 200 normal clusters there with deviations from 1e-4 to 1e-2. */
  private record Cloud(boolean clustered, int size, int dimensions) implements Serializable {
    private static final int CLUSTERS = 200;

    double[] coordinates() {
      SplittableRandom random = new SplittableRandom(1);
      double[] centres = random.doubles((long) CLUSTERS * dimensions).toArray();
      double[] deviations = random.doubles(CLUSTERS, -4, -2).map(e -> Math.pow(10, e)).toArray();
      double[] coordinates = new double[size * dimensions];
      for (int point = 0; point < size; point++) {
        int cluster = random.nextInt(CLUSTERS);
        for (int axis = 0; axis < dimensions; axis++) {
          coordinates[point * dimensions + axis] =
              clustered
                  ? random.nextGaussian(centres[cluster * dimensions + axis], deviations[cluster])
                  : random.nextDouble();
        }
      }
      return coordinates;
    }

    Path file() throws IOException {
      Path file = Workspace.cached(this + ".csv");
      if (Files.notExists(file)) {
        Path partial = Workspace.cached(this + ".part");
        double[] coordinates = coordinates();
        try (Writer out = Files.newBufferedWriter(partial)) {
          for (int i = 0; i < coordinates.length; i++) {
            out.write(coordinates[i] + ((i + 1) % dimensions == 0 ? "\n" : ","));
          }
        }
        Files.move(partial, file);
      }
      return file;
    }

    Kernel tree(int threads) {
      return () -> {
        Points points = Points.of(coordinates(), dimensions, Metric.EUCLIDEAN);
        return () -> points.spanningTree(Execution.threads(threads)).edgeCount();
      };
    }

    @Override
    public String toString() {
      return (clustered ? "clustered-" : "uniform-") + size + "x" + dimensions;
    }
  }

  private PointsSuite() {}

  static void fileToAnswer(Workspace workspace) throws IOException {
    Report report = new Report("mst --points, file to answer");
    for (boolean clustered : List.of(false, true)) {
      for (int dimensions : List.of(2, 3)) {
        Cloud cloud = new Cloud(clustered, 1_000_000, dimensions);
        Race race = ours(workspace, cloud).add("mlpack", Target.atLeast(5), () -> mlpack(cloud));
        double bytes = report.add(cloud, race).first().peakBytes() / cloud.size;
        report.figure(cloud, "resident bytes a point", Target.atMost(200).amount(bytes));
      }
      Cloud seven = new Cloud(clustered, 100_000, 7);
      report.add(
          seven, ours(workspace, seven).add("mlpack", Target.atLeast(4), () -> mlpack(seven)));
      Cloud many = new Cloud(clustered, 20_000, 64);
      Path file = many.file();
      Contender.IfAvailable sklearn =
          () -> workspace.pythonPeer("sklearn", "sklearn_linkage").map(peer -> peer.with(file));
      report.add(
          many,
          ours(workspace, many)
              .add("scikit-learn", Target.atLeast(4), sklearn)
              .agreeingOn("weight"));
    }
  }

  private static Race ours(Workspace workspace, Cloud cloud) throws IOException {
    Command mst =
        workspace.graphtool(
            "mst", cloud.file(), "--points", "--json", "--threads", workspace.threads());
    return workspace.race().process("ours", Target.NONE, mst);
  }

  /** Its log has the weight to six digits, so that is compared here and not by the race. */
  private static Optional<Contender> mlpack(Cloud cloud) throws IOException {
    if (!Command.of(MLPACK, "--version").succeeds()) {
      System.err.println("mlpack is skipped: it needs " + MLPACK + " on the PATH");
      return Optional.empty();
    }
    Command emst = Command.of(MLPACK, "--verbose", "--input_file", cloud.file());
    double ours =
        Points.of(cloud.coordinates(), cloud.dimensions, Metric.EUCLIDEAN)
            .spanningTree()
            .totalWeight();
    return Optional.of(
        () -> {
          Run run = emst.run();
          Matcher weight = Pattern.compile("tree length: (\\S+)").matcher(run.out());
          boolean agrees =
              weight.find() && Math.abs(Double.parseDouble(weight.group(1)) / ours - 1) < 1e-5;
          Suite.checkAgreement("mlpack's weight", agrees, true);
          return run;
        });
  }

  static void scaling(Workspace workspace) throws IOException {
    Report report = new Report("The tree of points, by threads and by size");
    for (boolean clustered : List.of(false, true)) {
      Cloud cloud = new Cloud(clustered, 1_000_000, 2);
      Race race =
          workspace
              .race()
              .kernel("two threads", Target.NONE, cloud.tree(2))
              .kernel("one thread", Target.atLeast(1.6), cloud.tree(1))
              .kernel("a tenth", Target.NONE, new Cloud(clustered, cloud.size / 10, 2).tree(2));
      Race.Results results = report.add(cloud, race);
      double growth = results.first().seconds() / results.seconds("a tenth");
      report.figure(cloud, "time for 10×", Target.atMost(14).ratio(growth));
    }
  }

  static void replacements(Workspace workspace) throws IOException {
    Report report = new Report("Replacements");
    int threads = workspace.threads();
    for (Input input : workspace.inputsOr(Stream.of(Input.of(GraphFamily.ROAD)))) {
      String file = input.file().toString();
      Kernel forest =
          () -> {
            EdgeList graph = GraphFiles.read(Path.of(file)).edges();
            return () -> SpanningForest.minimum(graph, Execution.threads(threads)).edgeCount();
          };
      Kernel replacements =
          () -> {
            SpanningForest found = SpanningForest.minimum(GraphFiles.read(Path.of(file)).edges());
            return () ->
                found.replacements(edge -> true, Execution.threads(threads)).bridges().length;
          };
      Target target = Target.atMost(6).onlyIf(input.is(GraphFamily.ROAD));
      report.add(
          input,
          workspace
              .race()
              .kernel("forest", Target.NONE, forest)
              .kernel("replacements", target, replacements));
    }
  }
}
