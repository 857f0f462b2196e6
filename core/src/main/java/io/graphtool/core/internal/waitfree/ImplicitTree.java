package io.graphtool.core.internal.waitfree;

/**
 * A binary tree laid out in an array. With n leaves, the inner nodes are 1 to n - 1 and the leaves
 * are n to 2n - 1.
 */
public final class ImplicitTree {
  public static final int ROOT = 1;

  private ImplicitTree() {}

  public static int parent(int node) {
    return node >>> 1;
  }

  public static int left(int node) {
    return 2 * node;
  }

  public static int right(int node) {
    return 2 * node + 1;
  }

  public static int sibling(int node) {
    return node ^ 1;
  }

  /** Returns lg n rounded down, which for a node is its depth. */
  public static int log2(int number) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number);
  }
}
