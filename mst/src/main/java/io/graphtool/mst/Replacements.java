package io.graphtool.mst;

import io.graphtool.core.Weights;
import io.graphtool.mst.internal.replacements.ReplacementSearch;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * For each edge of a spanning forest, the edge that takes its place in the best forest without it.
 * An edge that has none is a bridge: without it, its component falls apart.
 *
 * <p>Edges are given by their positions in the graph. A look-up takes logarithmic time. Immutable
 * and thread-safe.
 *
 * @see SpanningForest#replacements
 */
public final class Replacements {
  private final Weights weights;
  private final int[] forest;
  private final int[] replacements;

  Replacements(Weights weights, int[] forest, int[] replacements) {
    this.weights = weights;
    this.forest = forest;
    this.replacements = replacements;
  }

  /** Returns the positions of the bridges, ascending, in a new array. It takes linear time. */
  public int[] bridges() {
    int[] bridges = new int[forest.length];
    int count = 0;
    for (int edge = 0; edge < forest.length; edge++) {
      if (replacements[edge] == ReplacementSearch.NONE) {
        bridges[count++] = forest[edge];
      }
    }
    return Arrays.copyOf(bridges, count);
  }

  /**
   * Returns the position of an edge's replacement, or nothing for a bridge. Among replacements of
   * equal weight the earliest wins.
   *
   * @param edge the position of an edge of the forest
   * @throws IllegalArgumentException if the forest has no edge at that position
   */
  public OptionalInt replacementOf(int edge) {
    int index = Arrays.binarySearch(forest, edge);
    if (index < 0) {
      throw new IllegalArgumentException("edge " + edge + " is not in the forest");
    }
    return replacements[index] == ReplacementSearch.NONE
        ? OptionalInt.empty()
        : OptionalInt.of(replacements[index]);
  }

  /**
   * Returns by how much the forest's total gets worse without an edge: the difference between its
   * weight and that of its replacement, which is never negative. It is infinite for a bridge.
   *
   * @param edge the position of an edge of the forest
   * @throws IllegalArgumentException if the forest has no edge at that position
   */
  public double extraCost(int edge) {
    OptionalInt replacement = replacementOf(edge);
    if (replacement.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    int other = replacement.getAsInt();
    if (weights.isIntegral()) {
      BigInteger weight = BigInteger.valueOf(weights.getLong(edge));
      return BigInteger.valueOf(weights.getLong(other)).subtract(weight).abs().doubleValue();
    }
    // Two equal infinities would give NaN.
    double weight = weights.getDouble(edge);
    return weights.getDouble(other) == weight ? 0 : Math.abs(weights.getDouble(other) - weight);
  }
}
