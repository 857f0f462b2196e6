package io.graphtool.io.internal.read.models.hoa;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Parses atoms joined by {@code !}, {@code &} and {@code |}, which bind in that order. Brackets go
 * on a stack of its own, so they may nest to any depth.
 *
 * @param not null where negation is not allowed
 */
record FormulaParser<T>(
    Lexer lexer,
    Supplier<T> atom,
    @Nullable UnaryOperator<T> not,
    BinaryOperator<T> and,
    BinaryOperator<T> or) {

  /** What has been read inside one pair of brackets. */
  private static final class Group<T> {
    final boolean negated;
    @Nullable T disjunction;
    @Nullable T conjunction;

    Group(boolean negated) {
      this.negated = negated;
    }
  }

  T parse() {
    Deque<Group<T>> outer = new ArrayDeque<>(0);
    Group<T> group = new Group<>(false);
    while (true) {
      boolean negated = false;
      while (not != null && lexer.skip('!')) {
        negated = !negated;
      }
      if (lexer.skip('(')) {
        outer.push(group);
        group = new Group<>(negated);
        continue;
      }
      T operand = negatedIf(negated, atom.get());
      for (T whole; (whole = append(operand, group)) != null; group = outer.pop()) {
        if (outer.isEmpty()) {
          return whole;
        }
        lexer.expect(')');
        operand = negatedIf(group.negated, whole);
      }
    }
  }

  /** Takes the operator after an operand. If there is none, returns the group's value. */
  private @Nullable T append(T operand, Group<T> group) {
    T conjunction = join(group.conjunction, and, operand);
    if (lexer.skip('&')) {
      group.conjunction = conjunction;
      return null;
    }
    group.conjunction = null;
    group.disjunction = join(group.disjunction, or, conjunction);
    return lexer.skip('|') ? null : group.disjunction;
  }

  private T join(@Nullable T earlier, BinaryOperator<T> operator, T operand) {
    return earlier == null ? operand : operator.apply(earlier, operand);
  }

  private T negatedIf(boolean negated, T operand) {
    return negated && not != null ? not.apply(operand) : operand;
  }
}
