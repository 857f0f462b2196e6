package io.graphtool.scc.ltl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formula of linear temporal logic over named propositions, which is true or false of an infinite
 * run. Immutable and thread-safe. Two formulas are equal if they are built alike.
 *
 * <pre>{@code
 * Ltl response = Ltl.parse("G(request -> F grant)");
 * Ltl same = Ltl.proposition("request").implies(Ltl.proposition("grant").eventually()).always();
 * }</pre>
 *
 * <p>Operators may nest 250 deep, where a run of conjunctions or of disjunctions counts as one.
 * Beyond that, building a formula throws an {@link IllegalArgumentException}.
 *
 * @see io.graphtool.scc.check.LtlChecker
 */
public final class Ltl {
  /** Formulas are walked by recursion. Parsing 1,000 levels was seen to fill a stack of 1 MB. */
  static final int MAX_DEPTH = 250;

  private static final int ANY_NUMBER = -1;

  /** What stands at the top of a formula. */
  public enum Operator {
    /** Holds of every run. */
    TRUE("true", 0),
    /** Holds of no run. */
    FALSE("false", 0),
    /** Holds if the proposition does at the first position. */
    PROPOSITION("", 0),
    /** Negation. */
    NOT("!", 1),
    /** Conjunction, of any number of operands. */
    AND("&", ANY_NUMBER),
    /** Disjunction, of any number of operands. */
    OR("|", ANY_NUMBER),
    /** Implication. */
    IMPLIES("->", 2),
    /** Both operands hold, or neither. */
    EQUIVALENT("<->", 2),
    /** Exactly one operand holds. */
    XOR("xor", 2),
    /** {@code X a}: a holds at the next position. */
    NEXT("X ", 1),
    /** {@code F a}: a holds now or later. */
    EVENTUALLY("F ", 1),
    /** {@code G a}: a holds now and at all later positions. */
    ALWAYS("G ", 1),
    /** {@code a U b}: b holds at some position, and a at all before it. */
    UNTIL("U", 2),
    /** {@code a W b}: {@code a U b}, or a holds for ever. */
    WEAK_UNTIL("W", 2),
    /** {@code a R b}: b holds up to and including a position where a does, or for ever. */
    RELEASE("R", 2),
    /** {@code a M b}: {@code a R b}, and a holds at some position. */
    STRONG_RELEASE("M", 2);

    private final String symbol;
    private final int arity;

    Operator(String symbol, int arity) {
      this.symbol = symbol;
      this.arity = arity;
    }
  }

  /** The formula that every run satisfies. */
  public static final Ltl TRUE = new Ltl(Operator.TRUE, "", List.of());

  /** The formula that no run satisfies. */
  public static final Ltl FALSE = new Ltl(Operator.FALSE, "", List.of());

  private final Operator operator;
  private final String name;
  private final List<Ltl> operands;
  private final boolean temporal;
  private final int depth;
  private final int hash;

  private Ltl(Operator operator, String name, List<Ltl> operands) {
    this.operator = operator;
    this.name = name;
    this.operands = operands;
    boolean anyTemporal = operator.compareTo(Operator.NEXT) >= 0;
    int deepest = 0;
    int code = 31 * name.hashCode() + operator.symbol.hashCode();
    for (Ltl operand : operands) {
      anyTemporal |= operand.temporal;
      deepest = Math.max(deepest, operand.depth + 1);
      code = Integer.rotateLeft(code * 0x9E3779B9, 13) + operand.hash;
    }
    if (deepest > MAX_DEPTH) {
      throw tooDeep();
    }
    temporal = anyTemporal;
    depth = deepest;
    hash = code;
  }

  static IllegalArgumentException tooDeep() {
    return new IllegalArgumentException("the formula is nested more than " + MAX_DEPTH + " deep");
  }

  /**
   * Reads a formula in the syntax of <a href="https://spot.lre.epita.fr/tl.pdf">Spot</a>, without
   * its regular expressions. As there, a leading F, G or X is an operator, so {@code GFa} is {@code
   * G F a}. A proposition with such a name, or with other characters than letters, digits, dots and
   * underscores, goes in double quotes.
   *
   * @param text such as {@code G(request -> F grant)} or {@code []<>ready}
   * @return the formula
   * @throws IllegalArgumentException with the column and the cause, if the text is no formula
   */
  public static Ltl parse(String text) {
    return new LtlParser(text).parse();
  }

  /** Returns the proposition with this name, which may be any text. */
  public static Ltl proposition(String name) {
    return new Ltl(Operator.PROPOSITION, requireNonNull(name), List.of());
  }

  /**
   * Applies an operator. A conjunction of no operands is true, a disjunction false, and either of
   * one operand is that operand.
   *
   * @param operator any but {@link Operator#PROPOSITION}
   * @param operands as many as it takes
   * @return the formula
   * @throws IllegalArgumentException if the operator does not take that many operands
   */
  public static Ltl of(Operator operator, List<Ltl> operands) {
    if (operator.arity == ANY_NUMBER) {
      return junction(operator, operands);
    } else if (operator == Operator.PROPOSITION) {
      throw new IllegalArgumentException("a proposition needs a name: use Ltl.proposition");
    } else if (operands.size() != operator.arity) {
      throw new IllegalArgumentException(
          operator + " takes " + operator.arity + " operands, not " + operands.size());
    } else if (operands.isEmpty()) {
      return operator == Operator.TRUE ? TRUE : FALSE;
    }
    return new Ltl(operator, "", List.copyOf(operands));
  }

  private static Ltl junction(Operator operator, List<Ltl> operands) {
    if (operands.isEmpty()) {
      return operator == Operator.AND ? TRUE : FALSE;
    } else if (operands.size() == 1) {
      return requireNonNull(operands.get(0));
    }
    List<Ltl> flat = new ArrayList<>();
    for (Ltl operand : operands) {
      flat.addAll(operand.operator == operator ? operand.operands : List.of(operand));
    }
    return new Ltl(operator, "", List.copyOf(flat));
  }

  /** Returns {@code !this}. */
  public Ltl not() {
    return of(Operator.NOT, List.of(this));
  }

  /** Returns {@code this & other}. */
  public Ltl and(Ltl other) {
    return of(Operator.AND, List.of(this, other));
  }

  /** Returns {@code this | other}. */
  public Ltl or(Ltl other) {
    return of(Operator.OR, List.of(this, other));
  }

  /** Returns {@code this -> other}. */
  public Ltl implies(Ltl other) {
    return of(Operator.IMPLIES, List.of(this, other));
  }

  /** Returns {@code X this}. */
  public Ltl next() {
    return of(Operator.NEXT, List.of(this));
  }

  /** Returns {@code F this}. */
  public Ltl eventually() {
    return of(Operator.EVENTUALLY, List.of(this));
  }

  /** Returns {@code G this}. */
  public Ltl always() {
    return of(Operator.ALWAYS, List.of(this));
  }

  /** Returns {@code this U other}. */
  public Ltl until(Ltl other) {
    return of(Operator.UNTIL, List.of(this, other));
  }

  /** Returns what stands at the top of this formula. */
  public Operator operator() {
    return operator;
  }

  /** Returns the operands of {@link #operator}, from left to right. */
  public List<Ltl> operands() {
    return operands;
  }

  /** Returns the name of a proposition, or the empty string for any other formula. */
  public String name() {
    return name;
  }

  /** Returns whether a temporal operator occurs. If none does, the first position decides. */
  public boolean isTemporal() {
    return temporal;
  }

  /** Returns the names of the propositions that occur, from left to right. */
  public Set<String> propositions() {
    Set<String> names = new LinkedHashSet<>();
    collectPropositions(names, new HashSet<>());
    return Collections.unmodifiableSet(names);
  }

  private void collectPropositions(Set<String> names, Set<Ltl> seen) {
    if (operator == Operator.PROPOSITION) {
      names.add(name);
    } else if (seen.add(this)) {
      for (Ltl operand : operands) {
        operand.collectPropositions(names, seen);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Ltl that
            && hash == that.hash
            && operator == that.operator
            && name.equals(that.name)
            && operands.equals(that.operands));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Spells the formula so that {@link #parse} reads it back. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    spell(text, false);
    return text.toString();
  }

  private void spell(StringBuilder text, boolean isOperand) {
    if (operator == Operator.PROPOSITION) {
      text.append(LtlLexer.spelling(name));
    } else if (operands.size() < 2) {
      text.append(operator.symbol);
      for (Ltl operand : operands) {
        operand.spell(text, true);
      }
    } else {
      text.append(isOperand ? "(" : "");
      for (int i = 0; i < operands.size(); i++) {
        text.append(i == 0 ? "" : " " + operator.symbol + " ");
        operands.get(i).spell(text, true);
      }
      text.append(isOperand ? ")" : "");
    }
  }
}
