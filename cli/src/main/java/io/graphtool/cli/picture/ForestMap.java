package io.graphtool.cli.picture;

import io.graphtool.cli.adapter.VertexPositions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * A forest on its own coordinates. Like a river on a map, an edge is as thick as the part of its
 * tree that it carries, and where there is no room for all edges the thinnest are left out.
 */
final class ForestMap {
  private static final int MOST_DOTS = 2_000;
  private static final int MOST_EDGES = 40_000;
  private static final int BORDER = 14;
  private static final int CELL = 6;

  /** The length of line for each pixel of the drawing, past which lines run together. */
  private static final double MOST_INK = 0.15;

  private record Pen(int thickness, String colour) implements Comparable<Pen> {
    @Override
    public int compareTo(Pen other) {
      return thickness != other.thickness
          ? Integer.compare(thickness, other.thickness)
          : colour.compareTo(other.colour);
    }
  }

  private final ForestPicture forest;
  private final RootedForest rooted;
  private final Picture picture;
  private final PlanePoints points;
  private final int[] roots;
  private final double side;

  ForestMap(
      ForestPicture forest, RootedForest rooted, VertexPositions coordinates, Picture picture) {
    this.forest = forest;
    this.rooted = rooted;
    this.picture = picture;
    roots = rooted.roots();
    points = new PlanePoints(rooted.vertexCount());
    // Halved, so that no difference of two overflows. North is up.
    Arrays.setAll(points.x, vertex -> coordinates.x().applyAsDouble(vertex) / 2);
    Arrays.setAll(points.y, vertex -> -coordinates.y().applyAsDouble(vertex) / 2);
    side = Math.min(1100, 420 + 14 * Math.sqrt(rooted.vertexCount()));
    points.fit(side, BORDER, picture);
  }

  void draw() {
    int[] drawn = choose();
    boolean whole = drawn.length == forest.edges.edgeCount();
    if (whole && rooted.vertexCount() <= MOST_DOTS) {
      drawInDetail(drawn);
      return;
    }
    if (!whole) {
      picture.note(
          "Summary: only the " + Captions.count(drawn.length, "edge") + " that would be thickest.");
    }
    picture.note("The more vertices an edge parts from its tree, the thicker it is.");
    if (whole && forest.treeCount() <= MOST_DOTS) {
      for (int root : rooted.largestRoots(MOST_DOTS)) {
        if (rooted.size(root) == 1) {
          picture.dot(points.x[root], points.y[root], 1, forest.colourOf(root));
        }
      }
    } else {
      picture.note("The shade shows where vertices lie.");
      picture.group("shade", "where vertices lie", this::shade);
    }
    picture.group("edges", Captions.count(drawn.length, "edge"), () -> drawInBulk(drawn));
  }

  /** Returns the size of the smaller part that is left without the edge above a vertex. */
  private int load(int vertex) {
    return Math.min(rooted.size(vertex), rooted.size(roots[vertex]) - rooted.size(vertex));
  }

  /** Returns the lower ends of the edges that there is room for, by falling load. */
  private int[] choose() {
    int[] heaviest = Largest.of(rooted.vertexCount(), this::load, MOST_EDGES);
    double ink = MOST_INK * Math.max(points.width() * points.height(), side * side / 8);
    int count = 0;
    for (; count < heaviest.length && ink > 0; count++) {
      ink -= points.distance(heaviest[count], rooted.parent(heaviest[count]));
    }
    return Arrays.copyOf(heaviest, count);
  }

  private void drawInDetail(int[] drawn) {
    double radius = Math.max(1.8, Math.min(4.5, 60 / Math.sqrt(rooted.vertexCount())));
    Dots dots = new Dots(forest, points, picture);
    for (int vertex : drawn) {
      dots.line(rooted.edgeUp(vertex), vertex, rooted.parent(vertex), Math.min(1.6, radius / 2));
    }
    for (int vertex = 0; vertex < rooted.vertexCount(); vertex++) {
      dots.dot(vertex, radius, forest.colourOf(vertex), forest.names.nameOf(vertex));
    }
    dots.nameAll(forest.names::nameOf);
  }

  private void drawInBulk(int[] drawn) {
    Map<Pen, SvgPath> paths = new TreeMap<>();
    SvgPath cuts = new SvgPath();
    for (int vertex : drawn) {
      double share = Math.sqrt(load(vertex) / (double) Math.max(load(drawn[0]), 100));
      int tenths = 6 + 2 * (int) (12 * share);
      SvgPath path =
          forest.isCut(rooted.edgeUp(vertex))
              ? cuts
              : paths.computeIfAbsent(new Pen(tenths, forest.colourOf(vertex)), p -> new SvgPath());
      int parent = rooted.parent(vertex);
      path.move(points.x[vertex], points.y[vertex]).line(points.x[parent], points.y[parent]);
    }
    paths.forEach((pen, path) -> picture.stroke(path, pen.colour, pen.thickness / 10.0));
    if (forest.cutCount() > 0) {
      picture.dashes(cuts, Palette.MUTED);
    }
  }

  /** Tints each cell of a grid that holds a vertex, so that what has no line still shows. */
  private void shade() {
    int across = (int) (side + 2 * BORDER) / CELL + 2;
    String[][] cells = new String[across][across];
    for (int vertex : rooted.upward) {
      cells[(int) points.y[vertex] / CELL][(int) points.x[vertex] / CELL] = forest.colourOf(vertex);
    }
    Map<String, SvgPath> paths = new TreeMap<>();
    for (int row = 0; row < across; row++) {
      for (int start = 0, end = 1; end < across; end++) {
        String colour = cells[row][start];
        if (colour == null || !colour.equals(cells[row][end])) {
          if (colour != null) {
            int wide = (end - start) * CELL;
            SvgPath path = paths.computeIfAbsent(colour, key -> new SvgPath());
            path.move(start * CELL, row * CELL).add('h', wide).add('v', CELL).add('h', -wide);
          }
          start = end;
        }
      }
    }
    paths.forEach((colour, path) -> picture.fill(path, colour, 0.1));
  }
}
