package io.graphtool.core.internal.graph;

/** The checks and the growth that builders share, whose vertices come with their edges. */
public final class VertexCounts {
  /** Leaves room for the few extra entries of an array that is indexed by vertex. */
  private static final int MAX = Integer.MAX_VALUE - 16;

  private VertexCounts() {}

  public static int checked(int count) {
    if (count < 0 || count > MAX) {
      throw new IllegalArgumentException(
          "the vertex count must be from 0 to " + MAX + ", not " + count);
    }
    return count;
  }

  /** Returns the count that includes the ends of one more edge. */
  public static int covering(int count, int source, int target) {
    int larger = Math.max(source, target);
    if ((source | target) < 0 || larger >= MAX) {
      throw new IllegalArgumentException(
          "vertices must be from 0 to " + (MAX - 1) + ", not " + source + " and " + target);
    }
    return Math.max(count, larger + 1);
  }

  /** Returns a capacity for {@code needed} vertices that keeps repeated growth linear. */
  public static int grown(int capacity, int needed) {
    return Math.max(needed, (int) Math.min(capacity * 3L / 2, MAX));
  }
}
