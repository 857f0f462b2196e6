package io.graphtool.mst.internal.points;

import io.graphtool.core.internal.runtime.Workers;

/**
 * A balanced k-d tree with a tight box for each node. The root is node 1, the children of node
 * {@code i} are {@code 2i} and {@code 2i + 1}, and all leaves are on the last level. The points are
 * copied in the order of the leaves, and a <em>slot</em> is a place in that order, so each node has
 * a range of slots. Immutable once built.
 */
final class KdTree {
  static final int ROOT = 1;

  /** The most points in a subtree that one task builds, while they stay in its cache. */
  private static final int BUILD_GRAIN = 1 << 12;

  /** The same points, numbered by slot. */
  final CoordinateSpace slots;

  private final int dimensions;
  private final int depth;
  private final int[] points;

  /** By node, the low and the high end of each axis in turn. */
  private final double[] boxes;

  private final int[] lowestPoints;
  private final int[] splitAxes;
  private final double[] splitValues;

  /** There must be a point, and a leaf must be allowed at least two. */
  KdTree(CoordinateSpace space, int maxLeafSize, Workers workers) {
    dimensions = space.dimensions;
    points = new int[space.size()];
    depth = levelWithAtMost(maxLeafSize);
    slots =
        new CoordinateSpace(
            new double[space.coordinates.length], dimensions, space.norm, space.order);
    boxes = new double[Math.multiplyExact(nodeLimit(), 2 * dimensions)];
    lowestPoints = new int[nodeLimit()];
    splitAxes = new int[firstLeaf()];
    splitValues = new double[firstLeaf()];
    build(space, workers);
  }

  private void build(CoordinateSpace space, Workers workers) {
    for (int point = 0; point < points.length; point++) {
      points[point] = point;
    }
    MedianSplits splits = new MedianSplits(space, points);
    int firstSubtree = firstNodeWithAtMost(workers.grain(BUILD_GRAIN));
    for (int width = 1; width <= firstSubtree; width *= 2) {
      int first = width;
      int levels = first < firstSubtree ? 1 : depth;
      workers.forEachTask(width, (worker, task) -> split(first + task, levels, splits));
    }
    int leavesATask = firstLeaf() / firstSubtree;
    workers.forEachRange(
        firstLeaf(),
        leavesATask,
        (worker, from, to) -> {
          for (int leaf = from; leaf < to; leaf++) {
            fillLeaf(firstLeaf() + leaf, space);
          }
        });
    for (int node = firstLeaf() - 1; node >= ROOT; node--) {
      encloseChildren(node);
    }
  }

  /** Splits a node and those below it, on at most so many levels. */
  private void split(int top, int levels, MedianSplits splits) {
    for (int level = 0; level < levels && !isLeaf(top << level); level++) {
      for (int node = top << level; node < (top + 1) << level; node++) {
        int axis = splits.widestAxis(start(node), end(node));
        splitAxes[node] = axis;
        splitValues[node] = splits.split(axis, start(node), end(2 * node), end(node));
      }
    }
  }

  private void fillLeaf(int leaf, CoordinateSpace space) {
    int from = start(leaf);
    int to = end(leaf);
    for (int axis = 0; axis < dimensions; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int slot = from; slot < to; slot++) {
        double value = space.coordinate(points[slot], axis);
        slots.coordinates[slot * dimensions + axis] = value;
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      boxes[boxOf(leaf) + 2 * axis] = low;
      boxes[boxOf(leaf) + 2 * axis + 1] = high;
    }
    int lowest = Integer.MAX_VALUE;
    for (int slot = from; slot < to; slot++) {
      lowest = Math.min(lowest, points[slot]);
    }
    lowestPoints[leaf] = lowest;
  }

  private void encloseChildren(int node) {
    int box = boxOf(node);
    int left = boxOf(2 * node);
    int right = boxOf(2 * node + 1);
    for (int low = 0; low < 2 * dimensions; low += 2) {
      boxes[box + low] = Math.min(boxes[left + low], boxes[right + low]);
      boxes[box + low + 1] = Math.max(boxes[left + low + 1], boxes[right + low + 1]);
    }
    lowestPoints[node] = Math.min(lowestPoints[2 * node], lowestPoints[2 * node + 1]);
  }

  private int levelWithAtMost(int pointsANode) {
    return Integer.SIZE - Integer.numberOfLeadingZeros((points.length - 1) / pointsANode);
  }

  /**
   * Returns the first node of the highest level with so few points a node, or else of the leaves.
   * Its number is also that of the nodes on its level.
   */
  int firstNodeWithAtMost(int pointsANode) {
    return 1 << Math.min(levelWithAtMost(pointsANode), depth);
  }

  int size() {
    return points.length;
  }

  int maxLeafSize() {
    return ((points.length - 1) >> depth) + 1;
  }

  int firstLeaf() {
    return 1 << depth;
  }

  /** Returns the length of an array with an entry for each node. */
  int nodeLimit() {
    return 2 << depth;
  }

  boolean isLeaf(int node) {
    return node >= firstLeaf();
  }

  int start(int node) {
    return border(node, 0);
  }

  int end(int node) {
    return border(node, 1);
  }

  private int border(int node, int offset) {
    int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(node);
    return (int) (((long) (node - (1 << level) + offset) * points.length) >>> level);
  }

  int pointAt(int slot) {
    return points[slot];
  }

  /** Returns the lowest number of a node's points, which bounds how its pairs fare in a tie. */
  int lowestPoint(int node) {
    return lowestPoints[node];
  }

  /** Returns a lower bound for the keys between a slot in one child and all slots in the other. */
  double keyToSplit(int slot, int node) {
    return slots.norm.add(0, slots.coordinate(slot, splitAxes[node]) - splitValues[node]);
  }

  /** Returns a lower bound for the keys between a slot and those of a node. */
  double keyToBox(int slot, int node) {
    double[] coordinates = slots.coordinates;
    Norm norm = slots.norm;
    int at = slot * dimensions;
    int box = boxOf(node);
    double key = norm.add(0, gap(coordinates[at], box));
    key = norm.add(key, gap(coordinates[at + 1], box + 2));
    for (int axis = 2; axis < dimensions; axis++) {
      key = norm.add(key, gap(coordinates[at + axis], box + 2 * axis));
    }
    return key;
  }

  /** Returns a lower bound for the keys between the slots of two nodes. */
  double keyBetweenBoxes(int node, int other) {
    int box = boxOf(node);
    int otherBox = boxOf(other);
    double key = 0;
    for (int low = 0; low < 2 * dimensions; low += 2) {
      key = slots.norm.add(key, gap(boxes[box + low], boxes[box + low + 1], otherBox + low));
    }
    return key;
  }

  private double gap(double value, int side) {
    return gap(value, value, side);
  }

  private double gap(double low, double high, int side) {
    return Math.max(Math.max(boxes[side] - high, low - boxes[side + 1]), 0);
  }

  private int boxOf(int node) {
    return 2 * dimensions * node;
  }
}
