package io.graphtool.cli.picture;

import io.graphtool.cli.picture.Picture.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Draws a forest's dots and lines, and then finds room for names between them. */
final class Dots {
  static final int MOST_NAMED = 150;

  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
  };
  private static final int COST_OF_A_DOT = 100;
  private static final int COST_OF_A_NAME = 1_000_000;

  /** Something that a name should not cover: a centre, and half its width and height. */
  private record Spot(double x, double y, double across, double down, int cost) {
    boolean overlaps(Spot other) {
      return Math.abs(x - other.x) < across + other.across
          && Math.abs(y - other.y) < down + other.down;
    }
  }

  private final ForestPicture forest;
  private final PlanePoints points;
  private final Picture picture;
  private final double[] radii;
  private final List<Spot> taken = new ArrayList<>();

  Dots(ForestPicture forest, PlanePoints points, Picture picture) {
    this.forest = forest;
    this.points = points;
    this.picture = picture;
    radii = new double[points.x.length];
  }

  void line(int edge, int from, int to, double thickness) {
    double across = points.x[to] - points.x[from];
    double down = points.y[to] - points.y[from];
    SvgPath path = new SvgPath().move(points.x[from], points.y[from]);
    forest.drawEdge(picture, edge, path.line(points.x[to], points.y[to]), thickness);
    double length = points.distance(from, to);
    for (int along = 4; along < length; along += 4) {
      double share = along / length;
      taken.add(new Spot(points.x[from] + across * share, points.y[from] + down * share, 0, 0, 1));
    }
  }

  void dot(int point, double radius, String colour, String tooltip) {
    radii[point] = radius;
    taken.add(new Spot(points.x[point], points.y[point], radius, radius, COST_OF_A_DOT));
    picture.group(
        "vertex", tooltip, () -> picture.dot(points.x[point], points.y[point], radius, colour));
  }

  /** Names each dot that has room for it, if they are few. */
  void nameAll(IntFunction<String> names) {
    if (radii.length <= MOST_NAMED) {
      int crowded = 0;
      for (int point = 0; point < radii.length; point++) {
        crowded += name(point, names.apply(point), COST_OF_A_DOT) ? 0 : 1;
      }
      if (crowded > 0) {
        picture.note(
            "No room for " + Captions.count(crowded, "name") + ": see the dots' tooltips.");
      }
    }
  }

  /** Marks some dots with an eye, and names them even if that covers unmarked ones. */
  void nameHubs(int[] hubs, IntFunction<String> names) {
    for (int hub : hubs) {
      picture.dot(points.x[hub], points.y[hub], radii[hub] / 2, Palette.PAPER);
      taken.add(new Spot(points.x[hub], points.y[hub], radii[hub], radii[hub], COST_OF_A_NAME));
    }
    for (int hub : hubs) {
      name(hub, names.apply(hub), COST_OF_A_NAME);
    }
  }

  private boolean name(int point, String name, int tooCostly) {
    String label = Captions.shorten(name);
    double across = Captions.width(label, Picture.FONT) / 2 + 1;
    double down = Picture.FONT / 2.0;
    Spot best = null;
    long least = tooCostly;
    for (int[] side : SIDES) {
      double x = points.x[point] + side[0] * (across + radii[point] + 2);
      double y = points.y[point] + side[1] * (down + radii[point] + 1);
      Spot spot = new Spot(x, y, across, down, COST_OF_A_NAME);
      long cost = taken.stream().filter(spot::overlaps).mapToLong(Spot::cost).sum();
      if (x >= across && cost < least) {
        best = spot;
        least = cost;
      }
    }
    if (best == null) {
      return false;
    }
    taken.add(best);
    if (least > 0) {
      SvgPath backing = new SvgPath().move(best.x - across, best.y - down - 1);
      backing.add('h', 2 * across).add('v', 2 * down + 2).add('h', -2 * across);
      picture.fill(backing, Palette.PAPER, 0.8);
    }
    picture.text(best.x, best.y, Anchor.MIDDLE, Palette.INK, label);
    picture.cover(best.x + across, best.y + down);
    return true;
  }
}
