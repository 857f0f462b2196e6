package io.graphtool.tlc.model;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A formula about the {@link Machine}: its text in TLA+, and its meaning at a position. */
public record Temporal(String text, BiPredicate<Behavior, Integer> meaning) {
  public static final Temporal TRUE = new Temporal("TRUE", (behavior, i) -> true);
  public static final Temporal FALSE = new Temporal("FALSE", (behavior, i) -> false);

  public static Temporal in(int... values) {
    String set =
        Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    return new Temporal(
        "(x \\in {" + set + "})",
        (behavior, i) -> Arrays.stream(values).anyMatch(value -> value == behavior.at(i)));
  }

  public static Temporal step(Machine action) {
    return new Temporal(
        "<<" + action + ">>_x", (behavior, i) -> action.takes(behavior.at(i), behavior.after(i)));
  }

  private static Temporal enabled(Machine action) {
    return new Temporal(
        "(ENABLED " + action + ")", (behavior, i) -> action.isEnabled(behavior.at(i)));
  }

  public static Temporal weaklyFair(Machine action) {
    Temporal meaning =
        enabled(action).always().eventually().implies(step(action).infinitelyOften());
    return new Temporal("WF_x(" + action + ")", meaning.meaning);
  }

  public static Temporal stronglyFair(Machine action) {
    Temporal meaning = enabled(action).infinitelyOften().implies(step(action).infinitelyOften());
    return new Temporal("SF_x(" + action + ")", meaning.meaning);
  }

  public Temporal not() {
    return new Temporal("(~" + text + ")", meaning.negate());
  }

  public Temporal and(Temporal other) {
    return join("/\\", other, meaning.and(other.meaning));
  }

  public Temporal or(Temporal other) {
    return join("\\/", other, meaning.or(other.meaning));
  }

  public Temporal implies(Temporal other) {
    return join("=>", other, meaning.negate().or(other.meaning));
  }

  public Temporal iff(Temporal other) {
    return join("<=>", other, implies(other).and(other.implies(this)).meaning);
  }

  public Temporal leadsTo(Temporal other) {
    return join("~>", other, implies(other.eventually()).always().meaning);
  }

  public Temporal always() {
    return new Temporal(
        "([]" + text + ")",
        (behavior, i) -> behavior.positionsFrom(i).allMatch(k -> meaning.test(behavior, k)));
  }

  public Temporal eventually() {
    return new Temporal("(<>" + text + ")", not().always().not().meaning);
  }

  public Temporal infinitelyOften() {
    return eventually().always();
  }

  public boolean holdsOf(Behavior behavior) {
    return meaning.test(behavior, 0);
  }

  private Temporal join(String operator, Temporal other, BiPredicate<Behavior, Integer> joined) {
    return new Temporal("(" + text + " " + operator + " " + other.text + ")", joined);
  }

  @Override
  public String toString() {
    return text;
  }
}
