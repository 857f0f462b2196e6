package io.graphtool.scc.internal.ltl;

import io.graphtool.scc.ltl.Ltl;
import io.graphtool.scc.ltl.Ltl.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings formulas into negation normal form: above the temporal operators there is only and and or.
 * A subformula without a temporal operator is left as it is, since a system evaluates it whole.
 * Equal results are one object.
 *
 * <p>It also lifts <i>fairness formulas</i> towards the top: {@code G F p}, {@code F G p}, and
 * their conjunctions and disjunctions. They do not depend on any finite prefix of a run, so they
 * can be pulled out from under {@code X}, {@code F} and {@code G}, and need no tableau.
 */
final class NormalForm {
  private final SizeLimit limit;
  private final Map<Ltl, Ltl> known = new HashMap<>();
  private final Map<Ltl, Ltl> positive = new HashMap<>();
  private final Map<Ltl, Ltl> negative = new HashMap<>();
  private final Set<Ltl> fairness = new HashSet<>();

  NormalForm(SizeLimit limit) {
    this.limit = limit;
  }

  /** Returns the normal form of a formula, or of its negation. */
  Ltl of(Ltl formula, boolean negated) {
    Map<Ltl, Ltl> results = negated ? negative : positive;
    Ltl result = results.get(formula);
    if (result == null) {
      result = formula.isTemporal() ? convert(formula, negated) : plain(formula, negated);
      results.put(formula, result);
    }
    return result;
  }

  /** For a result of this class. */
  boolean isFairness(Ltl formula) {
    return fairness.contains(formula);
  }

  private Ltl plain(Ltl formula, boolean negated) {
    return switch (formula.operator()) {
      case NOT -> of(formula.operands().get(0), !negated);
      case TRUE, FALSE -> (formula.operator() == Operator.TRUE) != negated ? Ltl.TRUE : Ltl.FALSE;
      default -> intern(negated ? formula.not() : formula);
    };
  }

  private Ltl convert(Ltl formula, boolean negated) {
    Ltl left = formula.operands().get(0);
    Ltl right = formula.operands().get(formula.operands().size() - 1);
    Operator operator = negated ? dualOf(formula.operator()) : formula.operator();
    return switch (operator) {
      case NOT -> of(left, !negated);
      case IMPLIES ->
          junction(
              negated ? Operator.AND : Operator.OR,
              List.of(of(left, !negated), of(right, negated)));
      case EQUIVALENT, XOR -> {
        boolean differ = operator == Operator.XOR;
        Ltl withLeft = junction(Operator.AND, List.of(of(left, false), of(right, differ)));
        Ltl withoutLeft = junction(Operator.AND, List.of(of(left, true), of(right, !differ)));
        yield junction(Operator.OR, List.of(withLeft, withoutLeft));
      }
      case AND, OR -> {
        List<Ltl> operands = new ArrayList<>();
        for (Ltl operand : formula.operands()) {
          operands.add(of(operand, negated));
        }
        yield junction(operator, operands);
      }
      case NEXT, EVENTUALLY, ALWAYS -> unary(operator, of(left, negated));
      default -> binary(operator, of(left, negated), of(right, negated));
    };
  }

  private static Operator dualOf(Operator operator) {
    return switch (operator) {
      case AND -> Operator.OR;
      case OR -> Operator.AND;
      case EQUIVALENT -> Operator.XOR;
      case XOR -> Operator.EQUIVALENT;
      case EVENTUALLY -> Operator.ALWAYS;
      case ALWAYS -> Operator.EVENTUALLY;
      case UNTIL -> Operator.RELEASE;
      case RELEASE -> Operator.UNTIL;
      case WEAK_UNTIL -> Operator.STRONG_RELEASE;
      case STRONG_RELEASE -> Operator.WEAK_UNTIL;
      default -> operator;
    };
  }

  /** Joins normal forms. Those without a temporal operator become one operand, the first. */
  Ltl junction(Operator operator, List<Ltl> operands) {
    Ltl neutral = operator == Operator.AND ? Ltl.TRUE : Ltl.FALSE;
    Set<Ltl> plain = new LinkedHashSet<>();
    Set<Ltl> temporal = new LinkedHashSet<>();
    for (Ltl operand : operands) {
      for (Ltl part : operand.operator() == operator ? operand.operands() : List.of(operand)) {
        if (isConstant(part) && !part.equals(neutral)) {
          return part;
        } else if (!isConstant(part)) {
          (part.isTemporal() ? temporal : plain).add(part);
        }
      }
    }
    List<Ltl> parts = new ArrayList<>(plain);
    parts.addAll(temporal);
    return intern(Ltl.of(operator, parts));
  }

  private Ltl unary(Operator operator, Ltl body) {
    if (isConstant(body) || isFairness(body)) {
      return body;
    } else if (operator != Operator.NEXT && body.operator() == operator) {
      return body;
    } else if (body.isTemporal()
        && (body.operator() == Operator.AND || body.operator() == Operator.OR)) {
      // G distributes over and, F over or, and anything lets go of a fairness formula.
      boolean distributes =
          operator == (body.operator() == Operator.AND ? Operator.ALWAYS : Operator.EVENTUALLY);
      List<Ltl> outside = new ArrayList<>();
      List<Ltl> inside = new ArrayList<>();
      for (Ltl operand : body.operands()) {
        if (isFairness(operand) || (distributes && operand.isTemporal())) {
          outside.add(unary(operator, operand));
        } else {
          inside.add(operand);
        }
      }
      if (!outside.isEmpty()) {
        outside.add(unary(operator, junction(body.operator(), inside)));
        return junction(body.operator(), outside);
      }
    }
    return intern(Ltl.of(operator, List.of(body)));
  }

  private Ltl binary(Operator operator, Ltl left, Ltl right) {
    if (operator == Operator.UNTIL && left.equals(Ltl.TRUE)) {
      return unary(Operator.EVENTUALLY, right);
    } else if (operator == Operator.RELEASE && left.equals(Ltl.FALSE)) {
      return unary(Operator.ALWAYS, right);
    }
    return left.equals(right) ? left : intern(Ltl.of(operator, List.of(left, right)));
  }

  private static boolean isConstant(Ltl formula) {
    return formula.operator() == Operator.TRUE || formula.operator() == Operator.FALSE;
  }

  private Ltl intern(Ltl formula) {
    limit.add(formula.operands().size());
    Ltl twin = known.putIfAbsent(formula, formula);
    if (twin == null && formula.isTemporal() && hasFairnessShape(formula)) {
      fairness.add(formula);
    }
    return twin == null ? formula : twin;
  }

  private boolean hasFairnessShape(Ltl formula) {
    Ltl first = formula.operands().get(0);
    return switch (formula.operator()) {
      case AND, OR -> fairness.containsAll(formula.operands());
      case ALWAYS, EVENTUALLY ->
          first.operator() == dualOf(formula.operator()) && !first.operands().get(0).isTemporal();
      default -> false;
    };
  }
}
