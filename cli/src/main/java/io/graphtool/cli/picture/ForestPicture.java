package io.graphtool.cli.picture;

import io.graphtool.cli.adapter.VertexPositions;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import io.graphtool.io.VertexNames;
import io.graphtool.mst.Dendrogram;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A spanning forest with its names and its clusters, and the pictures of it. */
public final class ForestPicture {
  final EdgeList edges;
  final VertexNames names;

  private final Number totalWeight;
  private final boolean maximum;
  private final @Nullable ConnectedComponents clusters;
  private final int[] colouredClusters;

  /** Takes the forest's own edges, and null if it is not cut into clusters. */
  public ForestPicture(
      EdgeList edges,
      VertexNames names,
      Number totalWeight,
      boolean maximum,
      @Nullable ConnectedComponents clusters) {
    this.edges = edges;
    this.names = names;
    this.totalWeight = totalWeight;
    this.maximum = maximum;
    this.clusters = clusters;
    colouredClusters =
        clusters == null
            ? new int[0]
            : Largest.of(clusters.componentCount(), clusters::size, Palette.SERIES.size());
  }

  /** Draws the trees, on the coordinates if there are any. */
  public Picture draw(@Nullable VertexPositions coordinates) {
    String shape = treeCount() == 1 ? "tree" : "forest";
    Picture picture = sheet((maximum ? "Maximum" : "Minimum") + " spanning " + shape);
    if (edges.vertexCount() > 0) {
      RootedForest rooted = new RootedForest(edges);
      if (coordinates != null) {
        new ForestMap(this, rooted, coordinates, picture).draw();
      } else if (ForestChart.suits(rooted)) {
        new ForestChart(this, rooted, picture).draw();
      } else {
        new ForestSketch(this, rooted, picture).draw();
      }
    }
    return picture;
  }

  /** Draws a tree of points where they lie. */
  public Picture drawPoints(Projection projection) {
    Picture picture = draw(projection.positions());
    picture.note(projection.note());
    return picture;
  }

  /** Draws the order in which the edges merge the vertices. */
  public Picture drawDendrogram(Dendrogram dendrogram) {
    Picture picture = sheet("Single-linkage dendrogram" + (maximum ? ", heaviest first" : ""));
    if (edges.vertexCount() > 0) {
      new DendrogramChart(this, dendrogram.toLinkageMatrix(), maximum, picture).draw();
    }
    return picture;
  }

  private Picture sheet(String title) {
    Picture picture = new Picture(title);
    picture.note(
        String.join(
            " · ",
            Captions.count(edges.vertexCount(), "vertex"),
            Captions.count(edges.edgeCount(), "edge"),
            Captions.count(treeCount(), "tree"),
            "weight " + Captions.number(totalWeight)));
    if (clusters != null) {
      for (int place = 0; place < colouredClusters.length; place++) {
        int cluster = colouredClusters[place];
        String colour = Palette.SERIES.get(place);
        picture.key(
            colour,
            colour,
            "cluster " + cluster + " (" + Captions.count(clusters.size(cluster)) + ")");
      }
      int others = clusters.componentCount() - colouredClusters.length;
      if (others > 0) {
        picture.key(Palette.GREY, Palette.GREY, Captions.count(others, "other cluster"));
      }
    }
    return picture;
  }

  /** Says what is missing from a picture of only the largest trees. */
  String leftOut(int shownTrees, int shownVertices) {
    return "Left out: the smallest %s, with %s."
        .formatted(
            Captions.count(treeCount() - shownTrees, "tree"),
            Captions.count(edges.vertexCount() - shownVertices, "vertex"));
  }

  /** Names a set of vertices after one of them. */
  String describe(int vertex, int size) {
    return names.nameOf(vertex) + (size == 1 ? "" : " and " + Captions.count(size - 1) + " more");
  }

  int treeCount() {
    return edges.vertexCount() - edges.edgeCount();
  }

  /** Returns the number of edges that join two clusters. */
  int cutCount() {
    return clusters == null ? 0 : clusters.componentCount() - treeCount();
  }

  boolean isCut(int edge) {
    return clusters != null && !clusters.sameComponent(edges.source(edge), edges.target(edge));
  }

  String colourOf(int vertex) {
    if (clusters == null) {
      return Palette.BLUE;
    }
    int cluster = clusters.componentOf(vertex);
    for (int place = 0; place < colouredClusters.length; place++) {
      if (colouredClusters[place] == cluster) {
        return Palette.SERIES.get(place);
      }
    }
    return Palette.GREY;
  }

  String weightOf(int edge) {
    Weights weights = edges.weights();
    return weights.isIntegral()
        ? Captions.number(weights.getLong(edge))
        : Captions.number(weights.getDouble(edge));
  }

  boolean isWeighted() {
    return IntStream.range(0, edges.edgeCount())
        .anyMatch(edge -> edges.weights().getDouble(edge) != 1);
  }

  /** Draws an edge with its tooltip: in its cluster's colour, or dashed between two clusters. */
  void drawEdge(Picture picture, int edge, SvgPath path, double thickness) {
    String ends = names.nameOf(edges.source(edge)) + " – " + names.nameOf(edges.target(edge));
    String tooltip = ends + ": " + weightOf(edge);
    if (isCut(edge)) {
      picture.group("cut", tooltip, () -> picture.dashes(path, Palette.MUTED));
    } else {
      String colour = colourOf(edges.source(edge));
      picture.group("edge", tooltip, () -> picture.stroke(path, colour, thickness));
    }
  }
}
