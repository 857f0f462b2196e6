package io.graphtool.cli.picture;

import static java.util.Objects.requireNonNull;

import io.graphtool.cli.picture.Picture.Anchor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A dendrogram with a row for each leaf. Nodes are numbered as in a linkage matrix: the vertices,
 * and then the merges. Of a large one it draws the last merges of the largest trees.
 */
final class DendrogramChart {
  private static final int MOST_ROWS = 120;
  private static final int SUMMARY_ROWS = 60;
  private static final int SUMMARY_TREES = 12;
  private static final int ROW = 17;
  private static final int TOP = 30;

  private record Place(double x, double y, String colour) {}

  private final ForestPicture forest;
  private final double[][] linkage;
  private final boolean maximum;
  private final Picture picture;
  private final int vertexCount;
  private final int nodeCount;
  private final BitSet merges = new BitSet();
  private final Map<Integer, Place> places = new HashMap<>();

  DendrogramChart(ForestPicture forest, double[][] linkage, boolean maximum, Picture picture) {
    this.forest = forest;
    this.linkage = linkage;
    this.maximum = maximum;
    this.picture = picture;
    vertexCount = forest.edges.vertexCount();
    nodeCount = vertexCount + forest.edges.edgeCount();
  }

  void draw() {
    List<Integer> leaves = leavesUnder(choose());
    double left = 0;
    for (int leaf : leaves) {
      left = Math.max(left, Captions.width(label(leaf), Picture.FONT) + 10);
    }
    WeightAxis axis =
        new WeightAxis(merges.stream().mapToDouble(this::weight).toArray(), left, maximum);
    double bottom = TOP + ROW * (leaves.size() - 0.5);
    if (!merges.isEmpty()) {
      axis.draw(picture, bottom);
    }
    picture.cover(left + 4, bottom);
    for (int row = 0; row < leaves.size(); row++) {
      drawLeaf(leaves.get(row), left, TOP + ROW * row);
    }
    merges.stream().forEach(merge -> drawMerge(merge, axis.positionOf(weight(merge))));
  }

  /** Marks the merges to draw, and returns the roots above them. */
  private int[] choose() {
    boolean whole = vertexCount <= MOST_ROWS;
    BitSet merged = new BitSet();
    for (int node = vertexCount; node < nodeCount; node++) {
      merged.set(child(node, 0));
      merged.set(child(node, 1));
    }
    int[] roots =
        Largest.of(
            nodeCount,
            node -> merged.get(node) ? 0 : size(node),
            whole ? MOST_ROWS : SUMMARY_TREES);
    BitSet open = new BitSet();
    int shownCount = 0;
    for (int root : roots) {
      open.set(root);
      shownCount += size(root);
    }
    int node = open.length() - 1;
    for (int rows = roots.length; node >= vertexCount && (whole || rows < SUMMARY_ROWS); rows++) {
      merges.set(node);
      open.set(child(node, 0));
      open.set(child(node, 1));
      node = open.previousSetBit(node - 1);
    }
    if (node >= vertexCount) {
      picture.note(
          "Summary: the last %s. A row with a count stands for all that merged earlier."
              .formatted(Captions.count(merges.cardinality(), "merge")));
    }
    if (shownCount < vertexCount) {
      picture.note(forest.leftOut(roots.length, shownCount));
    }
    return roots;
  }

  private List<Integer> leavesUnder(int[] roots) {
    List<Integer> leaves = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int root : roots) {
      pending.addLast(root);
    }
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (merges.get(node)) {
        int larger = size(child(node, 1)) > size(child(node, 0)) ? 1 : 0;
        pending.push(child(node, 1 - larger));
        pending.push(child(node, larger));
      } else {
        leaves.add(node);
      }
    }
    return leaves;
  }

  private void drawLeaf(int node, double x, double y) {
    int vertex = someVertex(node);
    String colour = isCut(node) ? Palette.GREY : forest.colourOf(vertex);
    places.put(node, new Place(x, y, colour));
    picture.group(
        "leaf",
        forest.describe(vertex, size(node)),
        () -> {
          picture.text(x - 9, y, Anchor.END, Palette.INK, label(node));
          picture.dot(x, y, node < vertexCount ? 2.5 : 4.5, colour);
        });
  }

  private void drawMerge(int node, double x) {
    Place upper = requireNonNull(places.get(child(node, 0)));
    Place lower = requireNonNull(places.get(child(node, 1)));
    places.put(node, new Place(x, (upper.y + lower.y) / 2, upper.colour));
    SvgPath bracket = new SvgPath().move(upper.x, upper.y).add('H', x).add('V', lower.y);
    bracket.add('H', lower.x);
    String tooltip = Captions.count(size(node), "vertex") + " at " + Captions.number(weight(node));
    if (isCut(node)) {
      picture.group("cut", tooltip, () -> picture.dashes(bracket, Palette.MUTED));
    } else {
      picture.group("merge", tooltip, () -> picture.stroke(bracket, upper.colour, 1.4));
    }
  }

  private String label(int node) {
    return node < vertexCount
        ? Captions.shorten(forest.names.nameOf(node))
        : Captions.count(size(node), "vertex");
  }

  private boolean isCut(int node) {
    return node >= nodeCount - forest.cutCount();
  }

  private int someVertex(int node) {
    int below = node;
    while (below >= vertexCount) {
      below = child(below, 0);
    }
    return below;
  }

  private int child(int node, int which) {
    return (int) linkage[node - vertexCount][which];
  }

  private double weight(int node) {
    return linkage[node - vertexCount][2];
  }

  private int size(int node) {
    return node < vertexCount ? 1 : (int) linkage[node - vertexCount][3];
  }
}
