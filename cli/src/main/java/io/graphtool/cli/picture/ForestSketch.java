package io.graphtool.cli.picture;

import io.graphtool.core.EdgeList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * A forest as dots and lines. If it is large, its largest trees are cut into connected pieces of
 * about one size, and each dot is a piece.
 */
final class ForestSketch {
  private static final int MOST_DOTS = 1_000;
  private static final int MOST_TREES = 120;
  private static final int MOST_CHILDREN = 120;
  private static final int NAMED_HUBS = 20;
  private static final int HUB_DEGREE = 10;
  private static final int MOST_CUTS = 100;

  private final ForestPicture forest;
  private final RootedForest rooted;
  private final Picture picture;

  /** The top vertex of each piece, children first. */
  private final IntArrayList tops = new IntArrayList();

  /** For a top, the vertices of its piece. */
  private final int[] held;

  private int shownCount;

  ForestSketch(ForestPicture forest, RootedForest rooted, Picture picture) {
    this.forest = forest;
    this.rooted = rooted;
    this.picture = picture;
    held = new int[rooted.vertexCount()];
  }

  void draw() {
    cutIntoPieces();
    int[] dotAbove = dotsAbove();
    RootedForest dotTree = treeOfDots(dotAbove);
    PlanePoints points = TreeLayout.of(dotTree);
    double span = Math.max(1, Math.max(points.width(), points.height()));
    double unit = Math.min(1100 / span, 36);
    points.fit(unit * span, 20, picture);
    Dots dots = new Dots(forest, points, picture);
    for (int dot = 0; dot < tops.size(); dot++) {
      if (dotAbove[dot] != RootedForest.NONE) {
        dots.line(rooted.edgeUp(tops.getInt(dot)), dot, dotAbove[dot], 0.8);
      }
    }
    double radius = Math.max(2, Math.min(4, unit / 5));
    double usual = Math.max(1, shownCount / (double) MOST_DOTS);
    for (int dot = 0; dot < tops.size(); dot++) {
      int top = tops.getInt(dot);
      double size = Math.max(1.5, Math.min(16, radius * StrictMath.cbrt(held[top] / usual)));
      dots.dot(dot, size, forest.colourOf(top), describe(top));
    }
    explain();
    dots.nameAll(dot -> describe(tops.getInt(dot)));
    if (tops.size() > Dots.MOST_NAMED) {
      int[] degrees = dotTree.degrees();
      IntUnaryOperator weight = dot -> degrees[dot] + (int) (held[tops.getInt(dot)] / usual);
      int[] hubs = Largest.of(tops.size(), dot -> weight.applyAsInt(dot) - HUB_DEGREE, NAMED_HUBS);
      dots.nameHubs(hubs, dot -> describe(tops.getInt(dot)));
    }
  }

  private void explain() {
    if (tops.size() < shownCount) {
      picture.note(
          "Summary: %s for %s. A dot is a connected piece of a tree, and grows with its size."
              .formatted(Captions.count(tops.size(), "dot"), Captions.count(shownCount, "vertex")));
    }
    if (shownCount < rooted.vertexCount()) {
      picture.note(forest.leftOut(MOST_TREES, shownCount));
    }
    picture.note("Lengths do not show weights.");
  }

  private String describe(int top) {
    return forest.describe(top, held[top]);
  }

  private void cutIntoPieces() {
    BitSet shownRoots = new BitSet();
    for (int root : rooted.largestRoots(MOST_TREES)) {
      shownRoots.set(root);
      shownCount += rooted.size(root);
    }
    int pieceSize = (shownCount - 1) / MOST_DOTS + 1;
    int[] roots = rooted.roots();
    int[] children = new int[held.length];
    for (int vertex : rooted.upward) {
      if (!rooted.isRoot(vertex) && rooted.size(vertex) >= pieceSize) {
        children[rooted.parent(vertex)]++;
      }
    }
    for (int vertex : rooted.upward) {
      if (shownRoots.get(roots[vertex])) {
        held[vertex]++;
        if (rooted.isRoot(vertex) || startsCluster(vertex)) {
          tops.add(vertex);
        } else if (held[vertex] >= pieceSize && !isCrowdedLeaf(vertex, children)) {
          tops.add(vertex);
        } else {
          held[rooted.parent(vertex)] += held[vertex];
        }
      }
    }
  }

  /** The leaves of a hub would run together into a disc. */
  private boolean isCrowdedLeaf(int vertex, int[] children) {
    return children[rooted.parent(vertex)] > MOST_CHILDREN && held[vertex] == rooted.size(vertex);
  }

  private boolean startsCluster(int vertex) {
    return forest.isCut(rooted.edgeUp(vertex))
        && (forest.cutCount() <= MOST_CUTS || !forest.colourOf(vertex).equals(Palette.GREY));
  }

  private int[] dotsAbove() {
    int[] dotOf = new int[held.length];
    int[] above = new int[tops.size()];
    Arrays.fill(above, RootedForest.NONE);
    for (int at = held.length - 1, dot = tops.size() - 1; dot >= 0; at--) {
      int vertex = rooted.upward[at];
      dotOf[vertex] = rooted.isRoot(vertex) ? RootedForest.NONE : dotOf[rooted.parent(vertex)];
      if (vertex == tops.getInt(dot)) {
        above[dot] = dotOf[vertex];
        dotOf[vertex] = dot--;
      }
    }
    return above;
  }

  private static RootedForest treeOfDots(int[] dotAbove) {
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    for (int dot = 0; dot < dotAbove.length; dot++) {
      if (dotAbove[dot] != RootedForest.NONE) {
        sources.add(dot);
        targets.add(dotAbove[dot]);
      }
    }
    return new RootedForest(
        EdgeList.of(dotAbove.length, sources.toIntArray(), targets.toIntArray()));
  }
}
