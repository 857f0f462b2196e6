package io.graphtool.core;

import java.util.Objects;

/**
 * The weights of a list of edges, by position: ints, longs or doubles. No value is special. Doubles
 * are ordered as by {@link Double#compare}.
 *
 * <p>This is a view that takes constant time to make: the array is not copied, and must not change
 * while it is in use. Thread-safe on those terms.
 */
public abstract sealed class Weights {
  private Weights() {}

  /** Returns {@code size} weights of 1, which take no memory. */
  public static Weights ones(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("negative size: " + size);
    }
    return new Ones(size);
  }

  /** Returns a view of {@code values}. */
  public static Weights of(int[] values) {
    return new Ints(values);
  }

  /** Returns a view of {@code values}. */
  public static Weights of(long[] values) {
    return new Longs(values);
  }

  /** Returns a view of {@code values}. */
  public static Weights of(double[] values) {
    return new Doubles(values);
  }

  /** Returns the number of weights. */
  public abstract int size();

  /** Returns whether the weights are held as integers, so that {@link #getLong} gives them. */
  public final boolean isIntegral() {
    return !(this instanceof Doubles);
  }

  /** Returns whether the weights are held as 32-bit integers, which is the fastest case. */
  public final boolean isInt32() {
    return this instanceof Ints || this instanceof Ones;
  }

  /**
   * Returns an integer weight exactly.
   *
   * @throws IllegalStateException if the weights are doubles
   */
  public abstract long getLong(int edge);

  /** Returns a weight as the nearest double. */
  public double getDouble(int edge) {
    return (double) getLong(edge);
  }

  abstract Weights select(int[] edges);

  private static final class Ones extends Weights {
    private final int size;

    Ones(int size) {
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public long getLong(int edge) {
      Objects.checkIndex(edge, size);
      return 1;
    }

    @Override
    Weights select(int[] edges) {
      return ones(edges.length);
    }
  }

  private static final class Ints extends Weights {
    private final int[] values;

    Ints(int[] values) {
      this.values = Objects.requireNonNull(values);
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public long getLong(int edge) {
      return values[edge];
    }

    @Override
    Weights select(int[] edges) {
      int[] chosen = new int[edges.length];
      for (int i = 0; i < edges.length; i++) {
        chosen[i] = values[edges[i]];
      }
      return of(chosen);
    }
  }

  private static final class Longs extends Weights {
    private final long[] values;

    Longs(long[] values) {
      this.values = Objects.requireNonNull(values);
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public long getLong(int edge) {
      return values[edge];
    }

    @Override
    Weights select(int[] edges) {
      long[] chosen = new long[edges.length];
      for (int i = 0; i < edges.length; i++) {
        chosen[i] = values[edges[i]];
      }
      return of(chosen);
    }
  }

  private static final class Doubles extends Weights {
    private final double[] values;

    Doubles(double[] values) {
      this.values = Objects.requireNonNull(values);
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public long getLong(int edge) {
      throw new IllegalStateException("the weights are doubles; use getDouble");
    }

    @Override
    public double getDouble(int edge) {
      return values[edge];
    }

    @Override
    Weights select(int[] edges) {
      double[] chosen = new double[edges.length];
      for (int i = 0; i < edges.length; i++) {
        chosen[i] = values[edges[i]];
      }
      return of(chosen);
    }
  }
}
