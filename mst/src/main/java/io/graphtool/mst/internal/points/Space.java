package io.graphtool.mst.internal.points;

/** Numbered points, and the keys that order their pairs. Immutable. */
public abstract sealed class Space permits CoordinateSpace, FunctionSpace {
  /** Some of the points, laid out so that their keys from other points are quick to compute. */
  interface Block {
    /** Fills row {@code i} of {@code keys} with the keys from {@code points[from + i]}. */
    void keysFrom(int[] points, int from, int to, double[][] keys);
  }

  private final int size;
  final PairOrder order;

  Space(int size, PairOrder order) {
    this.size = size;
    this.order = order;
  }

  public final int size() {
    return size;
  }

  public final double distance(int point, int other) {
    return order.distance(key(point, other));
  }

  abstract double key(int point, int other);

  /** Returns a block that computes one key at a time. */
  Block block(int[] members) {
    return (points, from, to, keys) -> {
      for (int row = 0; row < to - from; row++) {
        for (int i = 0; i < members.length; i++) {
          keys[row][i] = key(points[from + row], members[i]);
        }
      }
    };
  }
}
