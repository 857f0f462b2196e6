package io.graphtool.tlc.internal;

import io.graphtool.scc.ltl.Ltl;
import io.graphtool.scc.ltl.Ltl.Operator;
import java.util.List;
import tlc2.tool.Action;

/** A temporal property, or one conjunct of it: as TLC has it, and translated. */
record Claim(Action source, Ltl formula) {
  /**
   * Returns whether current TLC warns of missing fairness if stuttering violates this. It does if
   * the negation has a {@code []} within a {@code <>}, or a conjunct or disjunct {@code []<>P}.
   */
  boolean callsForFairness() {
    return recursOrPersists(formula, true, false, true);
  }

  /**
   * Looks at a part of the negation.
   *
   * @param negated whether it stands under an odd number of negations
   * @param promised whether it stands within what amounts to a {@code <>}
   * @param outermost whether it stands within no temporal operator
   */
  private static boolean recursOrPersists(
      Ltl part, boolean negated, boolean promised, boolean outermost) {
    List<Ltl> operands = part.operands();
    Operator operator = part.operator();
    boolean box = operator == (negated ? Operator.EVENTUALLY : Operator.ALWAYS);
    boolean diamond = operator == (negated ? Operator.ALWAYS : Operator.EVENTUALLY);
    if (box && (promised || (outermost && isDiamondOfPredicate(operands.get(0), negated)))) {
      return true;
    }
    boolean stillOutermost = outermost && !box && !diamond;
    for (int i = 0; i < operands.size(); i++) {
      boolean flips = operator == Operator.NOT || (operator == Operator.IMPLIES && i == 0);
      if (recursOrPersists(operands.get(i), negated != flips, promised || diamond, stillOutermost)
          || (operator == Operator.EQUIVALENT
              && recursOrPersists(operands.get(i), !negated, promised, stillOutermost))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDiamondOfPredicate(Ltl part, boolean negated) {
    if (part.operator() == Operator.NOT) {
      return isDiamondOfPredicate(part.operands().get(0), !negated);
    }
    return part.operator() == (negated ? Operator.ALWAYS : Operator.EVENTUALLY)
        && !part.operands().get(0).isTemporal();
  }
}
