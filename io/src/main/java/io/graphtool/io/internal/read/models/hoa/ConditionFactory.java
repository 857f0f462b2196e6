package io.graphtool.io.internal.read.models.hoa;

/**
 * Builds an acceptance condition in the caller's own type, which this module does not know.
 *
 * @param <A> the type of a condition
 */
public interface ConditionFactory<A> {
  A constant(boolean value);

  A inf(int set, boolean complemented);

  A fin(int set, boolean complemented);

  A and(A left, A right);

  A or(A left, A right);
}
