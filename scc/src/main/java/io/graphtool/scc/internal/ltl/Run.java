package io.graphtool.scc.internal.ltl;

import io.graphtool.scc.ltl.Ltl;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An infinite run: some positions, of which those from {@code loopStart} on repeat for ever. It can
 * evaluate a formula straight from the meaning of the operators, with no help from a tableau.
 *
 * @param <P> what is known of a position
 */
public record Run<P>(List<P> positions, int loopStart) {
  public List<P> prefix() {
    return positions.subList(0, loopStart);
  }

  public List<P> cycle() {
    return positions.subList(loopStart, positions.size());
  }

  public <Q> Run<Q> map(Function<P, Q> conversion) {
    List<Q> converted = new ArrayList<>();
    for (P position : positions) {
      converted.add(conversion.apply(position));
    }
    return new Run<>(converted, loopStart);
  }

  /**
   * Returns the shortest way to write the same run. A tableau may go round the system's cycle
   * several times in its own, or enter its own later.
   */
  public Run<P> shortest() {
    List<P> cycle = cycle();
    int length = cycle.size();
    int period = 1;
    while (length % period != 0
        || !cycle.subList(period, length).equals(cycle.subList(0, length - period))) {
      period++;
    }
    int start = loopStart;
    while (start > 0 && positions.get(start - 1).equals(positions.get(start - 1 + period))) {
      start--;
    }
    return new Run<>(positions.subList(0, start + period), start);
  }

  /** Evaluates a formula, given whether a proposition holds at a position. */
  public boolean satisfies(Ltl formula, BiPredicate<P, String> truth) {
    return whereTrue(formula, truth, new HashMap<>()).get(0);
  }

  /** Evaluates a formula with no temporal operator, from the left and only as far as needed. */
  public static boolean holds(Ltl formula, Predicate<String> truth) {
    List<Ltl> operands = formula.operands();
    return switch (formula.operator()) {
      case TRUE -> true;
      case FALSE -> false;
      case PROPOSITION -> truth.test(formula.name());
      case NOT -> !holds(operands.get(0), truth);
      case AND -> !anyHasValue(operands, false, truth);
      case OR -> anyHasValue(operands, true, truth);
      case IMPLIES -> !holds(operands.get(0), truth) || holds(operands.get(1), truth);
      case EQUIVALENT -> holds(operands.get(0), truth) == holds(operands.get(1), truth);
      case XOR -> holds(operands.get(0), truth) != holds(operands.get(1), truth);
      default -> throw new IllegalArgumentException("one position does not decide " + formula);
    };
  }

  private static boolean anyHasValue(List<Ltl> formulas, boolean value, Predicate<String> truth) {
    for (int i = 0; i < formulas.size(); i++) {
      if (holds(formulas.get(i), truth) == value) {
        return true;
      }
    }
    return false;
  }

  private BitSet whereTrue(Ltl formula, BiPredicate<P, String> truth, Map<Ltl, BitSet> known) {
    BitSet now = new BitSet();
    BitSet earlier = known.putIfAbsent(formula, now);
    if (earlier != null) {
      return earlier;
    }
    if (!formula.isTemporal()) {
      for (int i = 0; i < positions.size(); i++) {
        P position = positions.get(i);
        now.set(i, holds(formula, name -> truth.test(position, name)));
      }
      return now;
    }
    List<BitSet> operands = new ArrayList<>();
    for (Ltl operand : formula.operands()) {
      operands.add(whereTrue(operand, truth, known));
    }
    // Going backwards twice round the loop reaches the fixed point, from true for the greatest.
    now.set(loopStart, isGreatestFixedPoint(formula.operator()));
    for (int round = 0; round < 2; round++) {
      for (int i = positions.size() - 1; i >= 0; i--) {
        int next = i + 1 < positions.size() ? i + 1 : loopStart;
        now.set(i, valueAt(i, next, formula.operator(), operands, now.get(next)));
      }
    }
    return now;
  }

  private static boolean isGreatestFixedPoint(Ltl.Operator operator) {
    return switch (operator) {
      case ALWAYS, WEAK_UNTIL, RELEASE -> true;
      default -> false;
    };
  }

  private static boolean valueAt(
      int position, int next, Ltl.Operator operator, List<BitSet> operands, boolean later) {
    boolean left = operands.get(0).get(position);
    boolean right = operands.get(operands.size() - 1).get(position);
    return switch (operator) {
      case NOT -> !left;
      case AND -> operands.stream().allMatch(operand -> operand.get(position));
      case OR -> operands.stream().anyMatch(operand -> operand.get(position));
      case IMPLIES -> !left || right;
      case EQUIVALENT -> left == right;
      case XOR -> left != right;
      case NEXT -> operands.get(0).get(next);
      case EVENTUALLY -> left || later;
      case ALWAYS -> left && later;
      case UNTIL, WEAK_UNTIL -> right || (left && later);
      case RELEASE, STRONG_RELEASE -> right && (left || later);
      case TRUE, FALSE, PROPOSITION -> throw new AssertionError(operator + " has no operand");
    };
  }
}
