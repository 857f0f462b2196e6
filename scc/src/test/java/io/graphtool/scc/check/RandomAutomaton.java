package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Digraph;
import io.graphtool.scc.check.Lasso.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** A small seeded automaton, with an oracle and a replay that share no code with the product. */
final class RandomAutomaton implements LongStateSpace {
  /** A condition, and its meaning as a test of the literals that a cycle meets. */
  private record Rule(Acceptance acceptance, IntPredicate accepts) {}

  private final Random random;
  private final int markCount;
  private final int stateCount;
  private final int[] initial;
  private final int[] offsets;
  private final int[] targets;
  private final long[] stateMarks;
  private final long[] arcMarks;
  private final Rule rule;

  RandomAutomaton(int seed, int maxStates) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    markCount = 1 + random.nextInt(4);
    stateCount = 1 + random.nextInt(maxStates);
    initial = random.ints(random.nextInt(20) == 0 ? 0 : 1 + seed % 3, 0, stateCount).toArray();
    offsets = new int[stateCount + 1];
    int maxDegree = 2 + random.nextInt(3);
    for (int state = 0; state < stateCount; state++) {
      offsets[state + 1] = offsets[state] + random.nextInt(maxDegree + 1);
    }
    targets = random.ints(offsets[stateCount], 0, stateCount).toArray();
    stateMarks = randomMarks(stateCount, seed % 4 < 2);
    arcMarks = randomMarks(targets.length, seed % 4 > 0);
    Rule plain = randomRule(1 + random.nextInt(10), random.nextInt(4) == 0);
    rule = seed % 7 == 0 ? withPairs(plain) : seed % 7 == 1 ? padded(plain) : plain;
  }

  /** A disjunction wide enough to be filtered, at the top of the condition or below it. */
  private Rule withPairs(Rule other) {
    Rule pairs = new Rule(Acceptance.none(), met -> false);
    for (int i = 0; i < 8; i++) {
      int fin = random.nextInt(markCount);
      int inf = i % 4 > 0 ? fin : random.nextInt(markCount);
      pairs =
          new Rule(
              pairs.acceptance.or(Acceptance.fin(fin).and(Acceptance.inf(inf))),
              pairs.accepts.or(met -> (met >> fin & 1) == 0 && (met >> inf & 1) != 0));
    }
    return random.nextBoolean()
        ? pairs
        : new Rule(pairs.acceptance.and(other.acceptance), pairs.accepts.and(other.accepts));
  }

  /** The same rule, made long enough to be restricted, by marks that no arc has. */
  private Rule padded(Rule plain) {
    Acceptance never = Acceptance.none();
    Acceptance always = Acceptance.all();
    for (int i = 0; i < 300; i++) {
      never = never.or(Acceptance.inf(10 + i % 50).and(Acceptance.fin(10 + i / 50)));
      always =
          always.and(Acceptance.infWithout(10 + i % 50).or(Acceptance.finWithout(10 + i / 50)));
    }
    return new Rule(plain.acceptance.or(never).and(always), plain.accepts);
  }

  private long[] randomMarks(int count, boolean any) {
    long[] marks = new long[count];
    Arrays.setAll(marks, i -> any ? random.nextInt(1 << markCount) & random.nextInt() : 0);
    return marks;
  }

  private Rule randomRule(int atoms, boolean onlyInf) {
    if (atoms > 1) {
      int leftAtoms = 1 + random.nextInt(atoms - 1);
      Rule left = randomRule(leftAtoms, onlyInf);
      Rule right = randomRule(atoms - leftAtoms, onlyInf);
      return random.nextInt(5) < 3
          ? new Rule(left.acceptance.and(right.acceptance), left.accepts.and(right.accepts))
          : new Rule(left.acceptance.or(right.acceptance), left.accepts.or(right.accepts));
    }
    int mark = random.nextInt(markCount);
    IntPredicate with = met -> (met >> mark & 1) != 0;
    IntPredicate without = met -> (met >> (markCount + mark) & 1) != 0;
    return switch (onlyInf ? 5 : random.nextInt(16)) {
      case 0 -> new Rule(Acceptance.all(), met -> true);
      case 1 -> new Rule(Acceptance.none(), met -> false);
      case 2 -> new Rule(Acceptance.infWithout(mark), without);
      case 3, 4 -> new Rule(Acceptance.finWithout(mark), without.negate());
      case 5, 6, 7, 8, 9 -> new Rule(Acceptance.inf(mark), with);
      default -> new Rule(Acceptance.fin(mark), with.negate());
    };
  }

  Acceptance acceptance() {
    return rule.acceptance;
  }

  MarkedDigraph explicit() {
    MarkedDigraph graph = MarkedDigraph.of(Digraph.of(offsets, targets), initial);
    graph = isBlank(stateMarks) ? graph : graph.withVertexMarks(Marks.ofBits(stateMarks));
    return isBlank(arcMarks) ? graph : graph.withArcMarks(Marks.ofBits(arcMarks));
  }

  private static boolean isBlank(long[] marks) {
    return Arrays.stream(marks).allMatch(bits -> bits == 0);
  }

  @Override
  public long[] initialStates() {
    return Arrays.stream(initial).asLongStream().toArray();
  }

  @Override
  public void successors(long state, Transitions transitions) {
    for (int arc = offsets[(int) state]; arc < offsets[(int) state + 1]; arc++) {
      transitions.add(targets[arc], arcMarks[arc]);
    }
  }

  @Override
  public long marks(long state) {
    return stateMarks[(int) state];
  }

  /** The low bits are the marks of the arc, and the high bits those that it lacks. */
  private int literals(int source, int arc) {
    int marks = (int) (stateMarks[source] | arcMarks[arc]);
    return marks | (~marks & (1 << markCount) - 1) << markCount;
  }

  /** Tries each set of literals as the one that a cycle stays within. */
  boolean hasAcceptedRun() {
    long[] anyWay = closure(-1);
    long reachable = 0;
    for (int state : initial) {
      reachable |= anyWay[state];
    }
    for (int allowed = 0; allowed < 1 << (2 * markCount); allowed++) {
      long[] reach = closure(allowed);
      for (int state = 0; state < stateCount; state++) {
        int met = (reachable >> state & 1) == 0 ? 0 : literalsAround(state, reach, allowed);
        if (met != 0 && rule.accepts.test(met)) {
          return true;
        }
      }
    }
    return false;
  }

  private int literalsAround(int state, long[] reach, int allowed) {
    int met = 0;
    for (int source = 0; source < stateCount; source++) {
      for (int arc = offsets[source]; arc < offsets[source + 1]; arc++) {
        boolean onCycle = (reach[state] >> source & reach[targets[arc]] >> state & 1) != 0;
        met |= onCycle && (literals(source, arc) & ~allowed) == 0 ? literals(source, arc) : 0;
      }
    }
    return met;
  }

  private long[] closure(int allowed) {
    long[] reach = new long[stateCount];
    for (int source = 0; source < stateCount; source++) {
      reach[source] = 1L << source;
      for (int arc = offsets[source]; arc < offsets[source + 1]; arc++) {
        reach[source] |= (literals(source, arc) & ~allowed) == 0 ? 1L << targets[arc] : 0;
      }
    }
    for (int via = 0; via < stateCount; via++) {
      for (int source = 0; source < stateCount; source++) {
        reach[source] |= (reach[source] >> via & 1) == 0 ? 0 : reach[via];
      }
    }
    return reach;
  }

  void replay(Lasso<? extends Number> lasso) {
    List<Step<? extends Number>> steps = new ArrayList<>(lasso.prefix());
    steps.addAll(lasso.cycle());
    steps.add(lasso.cycle().get(0));
    assertThat(initial).contains(steps.get(0).state().intValue());
    int met = 0;
    for (int i = 0; i < lasso.length(); i++) {
      int source = steps.get(i).state().intValue();
      int arc = offsets[source] + steps.get(i).transition();
      assertThat(arc).isBetween(offsets[source], offsets[source + 1] - 1);
      assertThat(targets[arc]).isEqualTo(steps.get(i + 1).state().intValue());
      met |= i < lasso.prefix().size() ? 0 : literals(source, arc);
    }
    assertThat(rule.accepts.test(met)).as("%s accepts %s", rule.acceptance, lasso).isTrue();
  }
}
