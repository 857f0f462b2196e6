package io.graphtool.scc.check;

import io.graphtool.scc.internal.emptiness.Condition;
import io.graphtool.scc.internal.emptiness.ConditionTree;

/**
 * Which infinite runs count: an Emerson-Lei condition, that is, {@code Inf} and {@code Fin} of
 * marks, joined by and and or. A mark on a state stands on every transition out of it. Marks are
 * numbered from 0, and the named conditions number them as the HOA format does.
 *
 * <p>Immutable and thread-safe. Joining takes constant time, and a condition may nest to any depth.
 * A negative mark or count gets an {@link IllegalArgumentException}.
 */
public final class Acceptance {
  private final ConditionTree tree;

  private Acceptance(ConditionTree tree) {
    this.tree = tree;
  }

  /** Accepts every infinite run. */
  public static Acceptance all() {
    return new Acceptance(ConditionTree.TRUE);
  }

  /** Accepts no run. */
  public static Acceptance none() {
    return new Acceptance(ConditionTree.FALSE);
  }

  /** Accepts a run that passes the mark infinitely often. */
  public static Acceptance inf(int mark) {
    return new Acceptance(ConditionTree.inf(checkMark(mark), false));
  }

  /** Accepts a run that passes the mark finitely often. */
  public static Acceptance fin(int mark) {
    return new Acceptance(ConditionTree.fin(checkMark(mark), false));
  }

  /** Accepts a run with infinitely many steps that lack the mark: {@code Inf(!mark)}. */
  public static Acceptance infWithout(int mark) {
    return new Acceptance(ConditionTree.inf(checkMark(mark), true));
  }

  /** Accepts a run whose steps all have the mark from some point on: {@code Fin(!mark)}. */
  public static Acceptance finWithout(int mark) {
    return new Acceptance(ConditionTree.fin(checkMark(mark), true));
  }

  /** Returns {@code Inf(0)}. */
  public static Acceptance buchi() {
    return inf(0);
  }

  /** Returns {@code Inf(0) & Inf(1) & …}. */
  public static Acceptance generalizedBuchi(int markCount) {
    Acceptance condition = all();
    for (int mark = 0; mark < checkCount(markCount); mark++) {
      condition = condition.and(inf(mark));
    }
    return condition;
  }

  /** Returns {@code (Fin(0) & Inf(1)) | (Fin(2) & Inf(3)) | …}. */
  public static Acceptance rabin(int pairCount) {
    Acceptance condition = none();
    for (int pair = 0; pair < checkCount(pairCount); pair++) {
      condition = condition.or(fin(2 * pair).and(inf(2 * pair + 1)));
    }
    return condition;
  }

  /** Returns {@code (Fin(0) | Inf(1)) & (Fin(2) | Inf(3)) & …}. */
  public static Acceptance streett(int pairCount) {
    Acceptance condition = all();
    for (int pair = 0; pair < checkCount(pairCount); pair++) {
      condition = condition.and(fin(2 * pair).or(inf(2 * pair + 1)));
    }
    return condition;
  }

  /**
   * Accepts a run if the least mark that it passes infinitely often is even: {@code Inf(0) |
   * (Fin(1) & (Inf(2) | …))}. If there is no such mark, {@code markCount} stands in for it.
   */
  public static Acceptance parityMinEven(int markCount) {
    Acceptance condition = checkCount(markCount) % 2 == 0 ? all() : none();
    for (int mark = markCount - 1; mark >= 0; mark--) {
      condition = mark % 2 == 0 ? inf(mark).or(condition) : fin(mark).and(condition);
    }
    return condition;
  }

  /** Accepts the runs that both conditions accept. */
  public Acceptance and(Acceptance other) {
    return new Acceptance(tree.and(other.tree));
  }

  /** Accepts the runs that either condition accepts. */
  public Acceptance or(Acceptance other) {
    return new Acceptance(tree.or(other.tree));
  }

  /** Spells the condition as the HOA format does. */
  @Override
  public String toString() {
    return tree.toString();
  }

  ConditionTree tree() {
    return tree;
  }

  Condition compile() {
    return new Condition(tree);
  }

  /** For models whose marks are the bits of a long, where a larger mark must be a mistake. */
  Condition compileForBits() {
    Condition condition = compile();
    if (condition.largestMark() >= Long.SIZE) {
      throw new IllegalArgumentException(
          "a state space has the marks 0 to 63, but the condition names "
              + condition.largestMark()
              + "; a MarkedDigraph has no such limit");
    }
    return condition;
  }

  private static int checkMark(int mark) {
    if (mark < 0) {
      throw new IllegalArgumentException("marks are numbered from 0, but this one is " + mark);
    }
    return mark;
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("a negative count: " + count);
    }
    return count;
  }
}
