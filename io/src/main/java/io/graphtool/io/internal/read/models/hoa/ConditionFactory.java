package io.graphtool.io.internal.read.models.hoa;

/**
 * Builds an acceptance condition in the caller's own type, which this module does not know.
 *
 * @param <A> the type of a condition
 */
public interface ConditionFactory<A> {
  /** For a caller with no use for the condition. */
  ConditionFactory<Boolean> IGNORING =
      new ConditionFactory<>() {
        @Override
        public Boolean constant(boolean value) {
          return true;
        }

        @Override
        public Boolean inf(int set, boolean complemented) {
          return true;
        }

        @Override
        public Boolean fin(int set, boolean complemented) {
          return true;
        }

        @Override
        public Boolean and(Boolean left, Boolean right) {
          return true;
        }

        @Override
        public Boolean or(Boolean left, Boolean right) {
          return true;
        }
      };

  A constant(boolean value);

  A inf(int set, boolean complemented);

  A fin(int set, boolean complemented);

  A and(A left, A right);

  A or(A left, A right);
}
