package io.graphtool.scc.internal.ltl;

import io.graphtool.scc.ltl.Ltl;
import io.graphtool.scc.ltl.Ltl.Operator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits formulas in normal form into what must hold now and what must hold from the next position
 * on, by rules such as {@code a U b = b | (a & X(a U b))}.
 *
 * <p>The result is a disjunction of <i>terms</i>. A term is an ascending list of entries, and an
 * entry names a subformula and its {@link Role}.
 */
final class Expansion {
  /** What a term says of a subformula. */
  enum Role {
    /** It has no temporal operator, and holds now. */
    GUARD,
    /** It holds at the next position. */
    NEXT,
    /** It promises something, and the term puts that off. No run may do so for ever. */
    POSTPONED
  }

  private static final Role[] ROLES = Role.values();

  /** Comparing all pairs of terms is quadratic, and saves little in longer lists. */
  private static final int MAX_TERMS_TO_PRUNE = 64;

  private static final List<IntList> ALWAYS_TRUE = List.of(new IntArrayList());

  private final NormalForm normalForm;
  private final SizeLimit limit;
  private final Map<Ltl, Integer> numbers = new HashMap<>();
  private final List<Ltl> subformulas = new ArrayList<>();
  private final Map<Ltl, List<IntList>> termsOfFormula = new HashMap<>();

  Expansion(NormalForm normalForm, SizeLimit limit) {
    this.normalForm = normalForm;
    this.limit = limit;
  }

  static Role roleOf(int entry) {
    return ROLES[entry % ROLES.length];
  }

  Ltl formulaOf(int entry) {
    return subformulas.get(entry / ROLES.length);
  }

  @SuppressWarnings("EnumOrdinal") // Entries are never stored.
  int entry(Ltl formula, Role role) {
    Integer number = numbers.putIfAbsent(formula, subformulas.size());
    if (number == null) {
      number = subformulas.size();
      subformulas.add(formula);
    }
    return number * ROLES.length + role.ordinal();
  }

  /** Returns the terms of a conjunction. */
  List<IntList> termsOfAll(List<Ltl> formulas) {
    List<IntList> terms = ALWAYS_TRUE;
    for (Ltl formula : formulas) {
      terms = and(terms, termsOf(formula));
    }
    return terms;
  }

  private List<IntList> termsOf(Ltl formula) {
    List<IntList> terms = termsOfFormula.get(formula);
    if (terms == null) {
      terms = formula.isTemporal() ? expand(formula) : guard(formula);
      termsOfFormula.put(formula, terms);
    }
    return terms;
  }

  private List<IntList> guard(Ltl formula) {
    return switch (formula.operator()) {
      case TRUE -> ALWAYS_TRUE;
      case FALSE -> List.of();
      default -> only(formula, Role.GUARD);
    };
  }

  private List<IntList> expand(Ltl formula) {
    Ltl left = formula.operands().get(0);
    Ltl right = formula.operands().get(formula.operands().size() - 1);
    return switch (formula.operator()) {
      case AND, OR -> junction(formula);
      case NEXT -> only(left, Role.NEXT);
      case ALWAYS -> and(termsOf(left), later(formula));
      case EVENTUALLY -> orElse(left, later(formula));
      case UNTIL, WEAK_UNTIL -> orElse(right, and(termsOf(left), later(formula)));
      case RELEASE, STRONG_RELEASE -> and(termsOf(right), orElse(left, later(formula)));
      default -> throw new IllegalArgumentException("not in normal form: " + formula);
    };
  }

  /** The operands without a temporal operator make one guard, which keeps their order. */
  private List<IntList> junction(Ltl formula) {
    List<Ltl> operands = formula.operands();
    int plainCount = 0;
    while (!operands.get(plainCount).isTemporal()) {
      plainCount++;
    }
    Ltl plain = Ltl.of(formula.operator(), operands.subList(0, plainCount));
    List<Ltl> temporal = operands.subList(plainCount, operands.size());
    if (formula.operator() == Operator.AND) {
      return and(termsOf(plain), termsOfAll(temporal));
    }
    List<IntList> terms = new ArrayList<>();
    for (Ltl operand : temporal) {
      terms.addAll(termsOf(operand));
    }
    return orElse(plain, terms);
  }

  private List<IntList> later(Ltl formula) {
    return switch (formula.operator()) {
      case EVENTUALLY, UNTIL, STRONG_RELEASE ->
          and(only(formula, Role.NEXT), only(formula, Role.POSTPONED));
      default -> only(formula, Role.NEXT);
    };
  }

  private List<IntList> only(Ltl formula, Role role) {
    return List.of(IntArrayList.of(entry(formula, role)));
  }

  /**
   * A disjunction. If the present position decides the first formula, the other terms apply only
   * where it is false. That makes the tableau more deterministic, and so the product smaller.
   */
  private List<IntList> orElse(Ltl first, List<IntList> others) {
    Set<IntList> terms = new LinkedHashSet<>(termsOf(first));
    terms.addAll(first.isTemporal() ? others : and(others, termsOf(normalForm.of(first, true))));
    limit.add(terms.size());
    return pruned(terms);
  }

  private List<IntList> and(List<IntList> firsts, List<IntList> seconds) {
    Set<IntList> terms = new LinkedHashSet<>();
    for (IntList second : seconds) {
      IntList contrary = contraryGuards(second);
      for (IntList first : firsts) {
        limit.add(first.size() + second.size());
        if (union(first, contrary).size() == first.size() + contrary.size()) {
          terms.add(union(first, second));
        }
      }
    }
    return pruned(terms);
  }

  private IntList contraryGuards(IntList term) {
    IntArrayList contrary = new IntArrayList();
    for (int entry : term) {
      if (roleOf(entry) == Role.GUARD) {
        contrary.add(entry(normalForm.of(formulaOf(entry), true), Role.GUARD));
      }
    }
    contrary.unstableSort(null);
    return contrary;
  }

  /** Drops each term that asks for all that another does, and more. */
  private static List<IntList> pruned(Set<IntList> terms) {
    List<IntList> kept = new ArrayList<>();
    for (IntList term : terms) {
      if (terms.size() > MAX_TERMS_TO_PRUNE || !hasProperSubset(term, terms)) {
        kept.add(term);
      }
    }
    return kept;
  }

  private static boolean hasProperSubset(IntList term, Set<IntList> candidates) {
    for (IntList candidate : candidates) {
      int found = 0;
      for (int i = 0; i < term.size() && found < candidate.size(); i++) {
        found += term.getInt(i) == candidate.getInt(found) ? 1 : 0;
      }
      if (found == candidate.size() && found < term.size()) {
        return true;
      }
    }
    return false;
  }

  private static IntList union(IntList first, IntList second) {
    IntArrayList both = new IntArrayList(first.size() + second.size());
    for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
      int fromFirst = i < first.size() ? first.getInt(i) : Integer.MAX_VALUE;
      int fromSecond = j < second.size() ? second.getInt(j) : Integer.MAX_VALUE;
      both.add(Math.min(fromFirst, fromSecond));
      i += fromFirst <= fromSecond ? 1 : 0;
      j += fromSecond <= fromFirst ? 1 : 0;
    }
    return both;
  }
}
