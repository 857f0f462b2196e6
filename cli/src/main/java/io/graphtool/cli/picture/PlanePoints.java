package io.graphtool.cli.picture;

import java.util.Arrays;
import java.util.List;

/** At least one point in the plane. */
final class PlanePoints {
  final double[] x;
  final double[] y;

  PlanePoints(int count) {
    x = new double[count];
    y = new double[count];
  }

  double width() {
    return Arrays.stream(x).max().orElseThrow() - Arrays.stream(x).min().orElseThrow();
  }

  double height() {
    return Arrays.stream(y).max().orElseThrow() - Arrays.stream(y).min().orElseThrow();
  }

  double distance(int first, int second) {
    double across = x[first] - x[second];
    double down = y[first] - y[second];
    return Math.sqrt(across * across + down * down);
  }

  /** Scales both axes alike until the longer side is this long, and leaves a border around. */
  void fit(double side, double border, Picture picture) {
    double span = Math.max(width(), height());
    for (double[] axis : List.of(x, y)) {
      double least = Arrays.stream(axis).min().orElseThrow();
      Arrays.setAll(axis, at -> border + (span == 0 ? 0 : (axis[at] - least) / span * side));
    }
    picture.cover(width() + 2 * border, height() + 2 * border);
  }
}
