package io.graphtool.cli.picture;

import io.graphtool.cli.picture.Picture.Anchor;
import io.graphtool.core.ConnectedComponents;
import io.graphtool.io.VertexNames;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** How the vertices spread over the connected components: a bar for each size of component. */
public final class SizesPicture {
  private static final int MOST_BARS = 24;
  private static final int LENGTH = 380;
  private static final int ROW = 24;

  private record Bar(int least, int most, int componentCount, int vertexCount, int firstVertex) {
    Bar plus(Bar other) {
      return new Bar(
          Math.min(least, other.least),
          Math.max(most, other.most),
          componentCount + other.componentCount,
          vertexCount + other.vertexCount,
          Math.min(firstVertex, other.firstVertex));
    }

    String label() {
      String range = least == most ? "" : Captions.count(least) + " to ";
      return Captions.count(componentCount, "component") + " of " + range + Captions.count(most);
    }
  }

  private SizesPicture() {}

  /** Draws the bars, largest components first. */
  public static Picture of(ConnectedComponents components, VertexNames names) {
    Picture picture = new Picture("Connected components");
    picture.note(
        Captions.count(components.vertexCount(), "vertex")
            + " · "
            + Captions.count(components.componentCount(), "component"));
    picture.note("A bar shows the vertices that lie in components of one size.");
    Collection<Bar> bars = bySize(components);
    if (bars.size() > MOST_BARS) {
      picture.note("Summary: sizes between two powers of 2 share a bar.");
      Map<Integer, Bar> merged = new TreeMap<>();
      bars.forEach(bar -> merged.merge(Integer.numberOfLeadingZeros(bar.most), bar, Bar::plus));
      bars = merged.values();
    }
    double left =
        bars.stream().mapToDouble(bar -> Captions.width(bar.label(), Picture.FONT)).max().orElse(0);
    double longest = bars.stream().mapToInt(Bar::vertexCount).max().orElse(0);
    int row = 0;
    for (Bar bar : bars) {
      double y = ROW * (row++ + 0.5);
      double length = Math.max(1, LENGTH * (bar.vertexCount / longest));
      String amount = Captions.count(bar.vertexCount, "vertex");
      picture.group(
          "bar",
          "such as the component of " + names.nameOf(bar.firstVertex),
          () -> {
            picture.text(left, y, Anchor.END, Palette.INK, bar.label());
            picture.box(left + 10, y - 7, length, 14, 2, Palette.BLUE, Palette.BLUE);
            picture.text(left + 18 + length, y, Anchor.START, Palette.MUTED, amount);
          });
      picture.cover(left + 18 + length + Captions.width(amount, Picture.FONT), y + ROW / 2.0);
    }
    return picture;
  }

  private static Collection<Bar> bySize(ConnectedComponents components) {
    Map<Integer, Bar> bars = new TreeMap<>(Comparator.reverseOrder());
    // Components are numbered in the order of their smallest vertices.
    for (int vertex = 0, next = 0; next < components.componentCount(); vertex++) {
      if (components.componentOf(vertex) == next) {
        int size = components.size(next++);
        bars.merge(size, new Bar(size, size, 1, size, vertex), Bar::plus);
      }
    }
    return bars.values();
  }
}
