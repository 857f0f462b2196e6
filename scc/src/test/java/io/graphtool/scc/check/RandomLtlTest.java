package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.Execution;
import io.graphtool.scc.check.Counterexample.Step;
import io.graphtool.scc.ltl.Ltl;
import io.graphtool.scc.ltl.RandomFormulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random formulas on random systems, against the definitions, on lassos. */
class RandomLtlTest {
  private static final int CASES = Integer.getInteger("ltl.cases", 2500);
  private static final int LONGEST_LASSO = 6;
  private static final List<String> ACTIONS = List.of("go", "stay", "wait");

  private record Move(int source, String action, int target) {}

  /** In the state s, p holds if s is odd, and q if s is below 2. */
  private record Machine(List<Move> moves, boolean stutters, String weak, String strong)
      implements TransitionSystem<Integer> {
    static Machine of(Random random) {
      int states = 1 + random.nextInt(4);
      List<Move> moves = new ArrayList<>();
      for (int state = 0; state < states; state++) {
        for (int i = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2); i > 0; i--) {
          moves.add(new Move(state, ACTIONS.get(random.nextInt(3)), random.nextInt(states)));
        }
      }
      return new Machine(moves, random.nextBoolean(), rarely(random), rarely(random));
    }

    private static String rarely(Random random) {
      return random.nextInt(3) == 0 ? ACTIONS.get(random.nextInt(3)) : "never";
    }

    @Override
    public List<Integer> initialStates() {
      return List.of(0);
    }

    @Override
    public void successors(Integer state, Steps<Integer> steps) {
      moves.stream().filter(m -> m.source == state).forEach(m -> steps.add(m.action, m.target));
    }

    List<Move> from(int state) {
      List<Move> out = moves.stream().filter(move -> move.source == state).toList();
      return out.isEmpty() && stutters ? List.of(new Move(state, "", state)) : out;
    }

    LtlChecker<Integer> checker() {
      LtlChecker<Integer> checker =
          LtlChecker.of(this)
              .withProposition("p", state -> state % 2 == 1)
              .withProposition("q", state -> state < 2)
              .withActions("go")
              .withWeakFairness(weak)
              .withStrongFairness(strong);
      return stutters ? checker.withStuttering() : checker;
    }

    boolean isFair(Word word) {
      List<Move> cycle = word.moves.subList(word.loopStart, word.moves.size());
      return cycle.stream().anyMatch(move -> move.action.equals(weak) || !enables(move, weak))
          && (cycle.stream().anyMatch(move -> move.action.equals(strong))
              || cycle.stream().noneMatch(move -> enables(move, strong)));
    }

    private boolean enables(Move move, String action) {
      return from(move.source).stream().anyMatch(other -> other.action.equals(action));
    }

    /** Tries every lasso that extends a path. */
    boolean allSatisfy(Ltl formula, List<Move> path, int state) {
      for (int start = 0; start < path.size(); start++) {
        Word word = new Word(path, start);
        if (path.get(start).source == state && isFair(word) && !word.holds(formula, 0)) {
          return false;
        }
      }
      for (Move move : path.size() < LONGEST_LASSO ? from(state) : List.<Move>of()) {
        List<Move> longer = new ArrayList<>(path);
        longer.add(move);
        if (!allSatisfy(formula, longer, move.target)) {
          return false;
        }
      }
      return true;
    }
  }

  private record Word(List<Move> moves, int loopStart) {
    int after(int position) {
      return position + 1 < moves.size() ? position + 1 : loopStart;
    }

    boolean holds(Ltl formula, int at) {
      List<Ltl> operands = formula.operands();
      IntPredicate a = position -> holds(operands.get(0), position);
      IntPredicate b = position -> holds(operands.get(1), position);
      return switch (formula.operator()) {
        case TRUE -> true;
        case FALSE -> false;
        case PROPOSITION ->
            switch (formula.name()) {
              case "p" -> moves.get(at).source % 2 == 1;
              case "q" -> moves.get(at).source < 2;
              default -> moves.get(at).action.equals(formula.name());
            };
        case NOT -> !a.test(at);
        case AND -> operands.stream().allMatch(operand -> holds(operand, at));
        case OR -> operands.stream().anyMatch(operand -> holds(operand, at));
        case IMPLIES -> !a.test(at) || b.test(at);
        case EQUIVALENT -> a.test(at) == b.test(at);
        case XOR -> a.test(at) != b.test(at);
        case NEXT -> a.test(after(at));
        case EVENTUALLY -> until(position -> true, a, at);
        case ALWAYS -> !until(position -> true, a.negate(), at);
        case UNTIL -> until(a, b, at);
        case WEAK_UNTIL -> until(a, b, at) || !until(position -> true, a.negate(), at);
        case RELEASE -> !until(a.negate(), b.negate(), at);
        case STRONG_RELEASE -> until(b, a.and(b), at);
      };
    }

    private boolean until(IntPredicate meanwhile, IntPredicate goal, int from) {
      for (int position : IntStream.iterate(from, this::after).limit(moves.size()).toArray()) {
        if (goal.test(position)) {
          return true;
        } else if (!meanwhile.test(position)) {
          return false;
        }
      }
      return false;
    }
  }

  @Test
  void everyCounterexampleIsOneAndNoShortOneIsMissed() {
    int violated = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Machine machine = Machine.of(random);
      Ltl formula = RandomFormulas.next(random, List.of("p", "q", "go"), 2 + seed % 11);
      Optional<Counterexample<Integer>> found =
          machine.checker().findViolation(formula, Execution.threads(1));
      String what = formula + " on " + machine;
      if (found.isPresent()) {
        Word word = replay(found.get(), machine);
        assertThat(machine.isFair(word)).as(what).isTrue();
        assertThat(word.holds(formula, 0)).as(what).isFalse();
        violated++;
      } else {
        assertThat(machine.allSatisfy(formula, List.of(), 0)).as(what).isTrue();
      }
    }
    assertThat(violated).isBetween(CASES / 3, 2 * CASES / 3);
  }

  private static Word replay(Counterexample<Integer> run, Machine machine) {
    List<Step<Integer>> steps = new ArrayList<>(run.prefix());
    steps.addAll(run.cycle());
    steps.add(run.cycle().get(0));
    assertThat(steps.get(0).state()).isZero();
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i + 1 < steps.size(); i++) {
      String action = steps.get(i).action();
      moves.add(
          new Move(steps.get(i).state(), action == null ? "" : action, steps.get(i + 1).state()));
      assertThat(machine.from(steps.get(i).state())).contains(moves.get(i));
    }
    return new Word(moves, run.prefix().size());
  }
}
