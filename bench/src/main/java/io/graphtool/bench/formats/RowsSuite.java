package io.graphtool.bench.formats;

import io.graphtool.bench.harness.Command;
import io.graphtool.bench.harness.Report;
import io.graphtool.bench.harness.Target;
import io.graphtool.bench.harness.Workspace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;

/** The texts that have many edges in a row: matrices and lists of neighbours. */
public final class RowsSuite {
  private static final int LARGE_ORDER = 10_000;
  private static final int DIMENSIONS = 3;
  private static final int DEGREE = 8;

  /** Distances have six decimals. */
  private static final int MILLIONTHS = 1_000_000;

  /** A kind of file, with a number of rows, and the number that gives ten times the bytes. */
  private enum Kind {
    MATRIX("csv", 1581, 5000),
    PHYLIP("phy", 1581, 5000),
    ADJACENCY_LIST("adjlist", 100_000, 1_000_000),
    SIF("sif", 100_000, 1_000_000);

    final String extension;
    final int rows;
    final int tenfoldRows;

    Kind(String extension, int rows, int tenfoldRows) {
      this.extension = extension;
      this.rows = rows;
      this.tenfoldRows = tenfoldRows;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private RowsSuite() {}

  /** From a distance matrix in CSV to its spanning tree, in a heap far smaller than the matrix. */
  public static void matrix(Workspace workspace) throws IOException {
    Path file = file(Kind.MATRIX, LARGE_ORDER);
    new Report("mst on a matrix in CSV")
        .add(
            "10,000 × 10,000",
            workspace
                .race()
                .agreeingOn("weight")
                .process(
                    "ours in 256 MB",
                    Target.NONE,
                    mst(workspace, file).env("JAVA_OPTS", "-Xmx256m"))
                .add(
                    "pandas with SciPy",
                    Target.atLeast(4),
                    () ->
                        workspace
                            .pythonPeer("pandas", "pandas_matrix_mst")
                            .map(script -> script.with(file))));
  }

  public static void scaling(Workspace workspace) throws IOException {
    Report report = new Report("mst on ten times the cells or neighbours");
    for (Kind kind : Kind.values()) {
      report.add(
          kind,
          workspace
              .race()
              .process("1×", Target.NONE, mst(workspace, file(kind, kind.rows)))
              .process("10×", Target.atMost(14), mst(workspace, file(kind, kind.tenfoldRows))));
    }
  }

  private static Command mst(Workspace workspace, Path file) {
    return workspace.graphtool("mst", file, "--json", "--threads", workspace.threads());
  }

  private static Path file(Kind kind, int rows) throws IOException {
    Path file = Workspace.cached("rows-" + rows + "." + kind.extension);
    if (Files.notExists(file)) {
      Path partial = Workspace.cached(file.getFileName() + ".partial");
      try (Writer out = Files.newBufferedWriter(partial)) {
        if (kind == Kind.MATRIX || kind == Kind.PHYLIP) {
          writeDistances(rows, kind == Kind.PHYLIP, out);
        } else {
          writeNeighbours(rows, kind == Kind.SIF ? " pp" : "", out);
        }
      }
      Files.move(partial, file);
    }
    return file;
  }

  /** The distances between random points in the unit cube, with labels. */
  private static void writeDistances(int order, boolean phylip, Writer out) throws IOException {
    double[] points = new SplittableRandom(1).doubles((long) order * DIMENSIONS).toArray();
    StringBuilder line = new StringBuilder(phylip ? "" + order : "");
    for (int column = 0; !phylip && column < order; column++) {
      line.append(",p").append(column);
    }
    out.append(line).append('\n');
    for (int row = 0; row < order; row++) {
      line.setLength(0);
      line.append('p').append(row);
      for (int column = 0; column < order; column++) {
        double squares = 0;
        for (int axis = 0; axis < DIMENSIONS; axis++) {
          double difference = points[row * DIMENSIONS + axis] - points[column * DIMENSIONS + axis];
          squares += difference * difference;
        }
        long distance = Math.round(Math.sqrt(squares) * MILLIONTHS);
        line.append(phylip ? ' ' : ',').append(distance / MILLIONTHS);
        int point = line.length();
        line.append(MILLIONTHS + distance % MILLIONTHS).setCharAt(point, '.');
      }
      out.append(line).append('\n');
    }
  }

  private static void writeNeighbours(int vertexCount, String relation, Writer out)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      out.write("v" + vertex + relation);
      for (int neighbour = 0; neighbour < DEGREE; neighbour++) {
        out.write(" v" + random.nextInt(vertexCount));
      }
      out.write('\n');
    }
  }
}
