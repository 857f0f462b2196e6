package io.graphtool.cli.picture;

import io.graphtool.cli.picture.Picture.Anchor;
import java.util.Arrays;

/** A small forest from left to right, with every name and weight. Each leaf has a row. */
final class ForestChart {
  private static final int MOST_VERTICES = 150;
  private static final int MOST_COLUMNS = 14;
  private static final int ROW = 28;
  private static final int PILL = 21;
  private static final int BEND = 34;

  private final ForestPicture forest;
  private final RootedForest rooted;
  private final Picture picture;
  private final boolean weighted;
  private final double[] left;
  private final double[] middle;

  ForestChart(ForestPicture forest, RootedForest rooted, Picture picture) {
    this.forest = forest;
    this.rooted = rooted;
    this.picture = picture;
    weighted = forest.isWeighted();
    left = new double[rooted.vertexCount()];
    middle = new double[rooted.vertexCount()];
  }

  static boolean suits(RootedForest rooted) {
    return rooted.vertexCount() <= MOST_VERTICES
        && Arrays.stream(rooted.depths()).allMatch(depth -> depth < MOST_COLUMNS);
  }

  void draw() {
    int[] leaves = rooted.leafCounts();
    int[] firstLeaves = rooted.firstLeaves(leaves);
    double[] weightRoom = new double[left.length];
    for (int vertex : rooted.upward) {
      middle[vertex] = ROW * (firstLeaves[vertex] + leaves[vertex] / 2.0);
      if (weighted && !rooted.isRoot(vertex)) {
        double room = Captions.width(forest.weightOf(rooted.edgeUp(vertex)), Picture.FONT) + 8;
        weightRoom[rooted.parent(vertex)] = Math.max(weightRoom[rooted.parent(vertex)], room);
      }
    }
    for (int at = left.length - 1; at >= 0; at--) {
      int vertex = rooted.upward[at];
      if (!rooted.isRoot(vertex)) {
        int parent = rooted.parent(vertex);
        left[vertex] = right(parent) + BEND + weightRoom[parent];
        drawEdge(parent, vertex);
      }
    }
    for (int vertex = 0; vertex < left.length; vertex++) {
      drawVertex(vertex);
    }
  }

  private String label(int vertex) {
    return Captions.shorten(forest.names.nameOf(vertex));
  }

  private double right(int vertex) {
    return left[vertex] + Math.max(PILL + 4, Captions.width(label(vertex), Picture.FONT) + 16);
  }

  private void drawEdge(int parent, int child) {
    double x = right(parent);
    double y = middle[child];
    SvgPath path = new SvgPath().move(x, middle[parent]);
    path.add('C', x + BEND * 0.6, middle[parent], x + BEND * 0.2, y, x + BEND, y);
    forest.drawEdge(picture, rooted.edgeUp(child), path.line(left[child], y), 1.4);
    if (weighted) {
      String weight = forest.weightOf(rooted.edgeUp(child));
      picture.text(left[child] - 5, y - 8, Anchor.END, Palette.MUTED, weight);
    }
  }

  private void drawVertex(int vertex) {
    double x = left[vertex];
    double y = middle[vertex];
    double wide = right(vertex) - x;
    picture.group(
        "vertex",
        forest.names.nameOf(vertex),
        () -> {
          String colour = forest.colourOf(vertex);
          picture.box(x, y - PILL / 2.0, wide, PILL, PILL / 2.0, Palette.tint(colour), colour);
          picture.text(x + wide / 2, y, Anchor.MIDDLE, Palette.INK, label(vertex));
        });
    picture.cover(x + wide, y + ROW / 2.0);
  }
}
