package io.graphtool.scc.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.generate.DiningPhilosophers;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.SccAlgorithm;
import io.graphtool.scc.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCheckerTest {
  private static final Execution THREE = Execution.threads(3);

  /** Equal hashes for all, and a value that tells them apart. */
  private record Colliding(long value) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Colliding that && value == that.value;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private static LongStateSpace fromZero(BiConsumer<Long, LongStateSpace.Transitions> successors) {
    return new LongStateSpace() {
      @Override
      public long[] initialStates() {
        return new long[] {0, 0};
      }

      @Override
      public void successors(long state, LongStateSpace.Transitions transitions) {
        successors.accept(state, transitions);
      }
    };
  }

  private static LongStateSpace philosophers(int count) {
    DiningPhilosophers table = new DiningPhilosophers(count);
    return fromZero((state, transitions) -> table.forEachSuccessor(state, transitions::add));
  }

  /** A grid with no end, and no cycle. */
  private static LongStateSpace endless(Runnable onEachState) {
    return fromZero(
        (state, transitions) -> {
          onEachState.run();
          transitions.add(state + 1);
          transitions.add(state + (1L << 32));
        });
  }

  private static <S> StateSpace<S> wrapped(
      LongStateSpace model, LongFunction<S> wrap, ToLongFunction<S> unwrap) {
    return new StateSpace<>() {
      @Override
      public Iterable<S> initialStates() {
        return Arrays.stream(model.initialStates()).mapToObj(wrap).toList();
      }

      @Override
      public void successors(S state, StateSpace.Transitions<S> transitions) {
        model.successors(
            unwrap.applyAsLong(state), (next, marks) -> transitions.add(wrap.apply(next), marks));
      }

      @Override
      public long marks(S state) {
        return model.marks(unwrap.applyAsLong(state));
      }
    };
  }

  static Stream<Named<Function<LongStateSpace, ModelChecker<?>>>> tables() {
    return Stream.of(
        Named.of("longs", ModelChecker::ofLongs),
        Named.of("hashed", model -> ModelChecker.of(wrapped(model, Long::toString, Long::valueOf))),
        Named.of(
            "ordered",
            model ->
                ModelChecker.ofOrdered(
                    wrapped(model, state -> new long[] {state}, state -> state[0]),
                    Arrays::compare)));
  }

  static Stream<Named<BiConsumer<ModelChecker<?>, Execution>>> calls() {
    Acceptance any = Acceptance.all();
    return Stream.of(
        Named.of("countStates", ModelChecker::countStates),
        Named.of("explore", ModelChecker::explore),
        Named.of(
            "invariant", (checker, threads) -> checker.findBrokenInvariant(s -> true, threads)),
        Named.of("strongComponents", ModelChecker::strongComponents),
        Named.of("findLasso", (checker, execution) -> checker.findLasso(any, execution)),
        Named.of(
            "breadthFirst", (checker, threads) -> checker.findLassoBreadthFirst(any, threads)));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void philosophersAreOneComponentAndADeadlock(Function<LongStateSpace, ModelChecker<?>> table) {
    ModelChecker<?> checker = table.apply(philosophers(9));
    int states = 19_682; // 3^9 - 1
    assertThat(checker.countStates(THREE)).isEqualTo(states);
    StateComponents<?> components = checker.strongComponents(THREE);
    assertThat(components.stateCount()).isEqualTo(states);
    assertThat(components.componentCount()).isEqualTo(2);
    assertThat(components.largestSize()).isEqualTo(states - 1);
    assertThat(StrongComponents.of(checker.explore(THREE).digraph()).largestSize())
        .isEqualTo(states - 1);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyTableGivesTheRightVerdicts(Function<LongStateSpace, ModelChecker<?>> table) {
    for (int seed = 0; seed < 100; seed++) {
      RandomAutomaton automaton = new RandomAutomaton(seed, 12);
      assertThat(hasVerifiedLasso(table.apply(automaton), automaton.acceptance()))
          .isEqualTo(automaton.hasAcceptedRun());
    }
  }

  private static <S> boolean hasVerifiedLasso(ModelChecker<S> checker, Acceptance acceptance) {
    var lasso = checker.findLasso(acceptance, THREE);
    lasso.ifPresent(found -> checker.verify(found, acceptance));
    return lasso.isPresent();
  }

  @Test
  void statesWithEqualHashesStayApart() {
    StateSpace<Colliding> model = wrapped(philosophers(5), Colliding::new, Colliding::value);
    assertThat(ModelChecker.of(model).countStates(THREE)).isEqualTo(242);
  }

  @Test
  void everyLongIsAState() {
    long[] ring = {0, -1, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 32, 0xFFFF_FFFFL};
    List<Long> order = Arrays.stream(ring).boxed().toList();
    StateGraph<Long> graph =
        ModelChecker.ofLongs(fromZero((s, out) -> out.add(ring[(order.indexOf(s) + 1) % 6])))
            .explore();
    for (int vertex = 0; vertex < ring.length; vertex++) {
      assertThat(graph.stateOf(vertex)).isEqualTo(ring[vertex]);
      assertThat(graph.vertexOf(ring[vertex])).isEqualTo(vertex);
    }
    assertThat(graph.vertexOf(1L)).isEqualTo(-1);
  }

  @Test
  void theExploredGraphDoesNotDependOnTheThreads() {
    ModelChecker<Long> checker = ModelChecker.ofLongs(philosophers(8));
    StateGraph<Long> alone = checker.explore(Execution.threads(1));
    StateGraph<Long> shared = checker.explore(Execution.threads(4));
    for (int vertex = 0; vertex < alone.stateCount(); vertex++) {
      assertThat(shared.stateOf(vertex)).isEqualTo(alone.stateOf(vertex));
      assertThat(shared.digraph().successors(vertex)).isEqualTo(alone.digraph().successors(vertex));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 70})
  void ufsccAgreesWithTarjan(int threads) {
    try (Workers workers = Workers.fineGrained(Execution.threads(threads))) {
      for (int seed = 0; seed < 20; seed++) {
        ModelChecker<Long> checker = ModelChecker.ofLongs(new RandomAutomaton(seed, 5000));
        StateGraph<Long> graph = checker.explore(Execution.threads(1));
        StrongComponents expected = StrongComponents.of(graph.digraph(), SccAlgorithm.TARJAN);
        StateComponents<Long> found = checker.onTheFly(3, workers).strongComponents();
        assertThat(found.componentCount()).isEqualTo(expected.componentCount());
        for (int component = 0; component < expected.componentCount(); component++) {
          int[] members = expected.members(component);
          Long first = graph.stateOf(members[0]);
          assertThat(found.sizeOf(first)).isEqualTo(members.length);
          assertThat(
                  Arrays.stream(members)
                      .allMatch(v -> found.sameComponent(first, graph.stateOf(v))))
              .isTrue();
        }
      }
    }
  }

  @Test
  void aLongPathAndAWideStarNeedNoStack() {
    int size = 300_000;
    ModelChecker<Long> ring =
        ModelChecker.ofLongs(fromZero((state, out) -> out.add((state + 1) % size)));
    assertThat(ring.findLasso(Acceptance.all(), THREE).orElseThrow().cycle()).hasSize(size);
    LongStateSpace star =
        fromZero(
            (state, out) -> {
              for (int leaf = 1; state == 0 && leaf < size; leaf++) {
                out.add(leaf);
              }
            });
    assertThat(ModelChecker.ofLongs(star).strongComponents(THREE).componentCount()).isEqualTo(size);
  }

  @Test
  void findsABugInAModelWithNoEnd() {
    AtomicInteger expansions = new AtomicInteger();
    LongStateSpace model =
        fromZero(
            (state, out) -> {
              expansions.incrementAndGet();
              out.add(state + 1);
              out.add(state / 2, state == 5000 ? 0b10 : 0b01);
            });
    ModelChecker<Long> checker = ModelChecker.ofLongs(model).withStateLimit(10_000_000);
    for (Acceptance bug : List.of(Acceptance.generalizedBuchi(2), Acceptance.rabin(1))) {
      expansions.set(0);
      Lasso<Long> lasso = checker.findLasso(bug, Execution.threads(1)).orElseThrow();
      assertThat(expansions.get()).isLessThan(50_000);
      checker.verify(lasso, bug);
      checker.verify(checker.findLasso(bug, THREE).orElseThrow(), bug);
    }
  }

  @Test
  void aLassoIsShortThoughTheSearchWandered() {
    LongStateSpace model =
        fromZero(
            (state, out) -> {
              out.add(state < 0 ? state : state + 1, state < 0 || state == 500 ? 1 : 0);
              out.add(state == 0 ? -1 : state == 501 ? 1 : state);
            });
    assertThat(ModelChecker.ofLongs(model).findLasso(Acceptance.buchi()).orElseThrow().length())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("calls")
  void theLimitIsExactAndNeverLooksLikeSuccess(BiConsumer<ModelChecker<?>, Execution> call) {
    ModelChecker<Long> path =
        ModelChecker.ofLongs(
            fromZero(
                (state, out) -> {
                  if (state < 2999) {
                    out.add(state + 1);
                  }
                }));
    call.accept(path.withStateLimit(3000), THREE);
    for (ModelChecker<Long> cut :
        List.of(
            path.withStateLimit(2999),
            path.withStateLimit(0),
            ModelChecker.ofLongs(endless(() -> {})).withStateLimit(20_000))) {
      assertThatThrownBy(() -> call.accept(cut, THREE)).isInstanceOf(StateLimitException.class);
    }
  }

  @Test
  void aBugWithinTheLimitIsStillReported() {
    LongStateSpace model =
        fromZero(
            (state, out) -> {
              out.add(state + 1);
              out.add(0, state == 10 ? 1 : 0);
            });
    assertThat(
            ModelChecker.ofLongs(model)
                .withStateLimit(50)
                .findLassoBreadthFirst(Acceptance.buchi()))
        .hasValueSatisfying(lasso -> assertThat(lasso.length()).isEqualTo(11));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void anInterruptOrAFaultEndsTheCall(BiConsumer<ModelChecker<?>, Execution> call) {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(() -> call.accept(doingAtState5000(caller::interrupt), THREE))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    Runnable fault =
        () -> {
          throw new ArithmeticException("the model's own");
        };
    assertThatThrownBy(() -> call.accept(doingAtState5000(fault), THREE))
        .hasMessage("the model's own");
  }

  private static ModelChecker<Long> doingAtState5000(Runnable action) {
    AtomicInteger count = new AtomicInteger();
    return ModelChecker.ofLongs(
            endless(
                () -> {
                  if (count.incrementAndGet() == 5000) {
                    action.run();
                  }
                }))
        .withStateLimit(5_000_000);
  }

  @ParameterizedTest
  @MethodSource("calls")
  void progressRises(BiConsumer<ModelChecker<?>, Execution> call) {
    List<Long> counts = new ArrayList<>();
    Execution execution =
        THREE.withProgress(
            (phase, done, total) -> {
              if (phase.equals("exploring")) {
                counts.add(done);
              }
            });
    ModelChecker<Long> checker = ModelChecker.ofLongs(endless(() -> {})).withStateLimit(20_000);
    assertThatThrownBy(() -> call.accept(checker, execution))
        .isInstanceOf(StateLimitException.class);
    assertThat(counts).isSorted().anyMatch(count -> count > 2000 && count < 15_000);
  }

  /** 0 leads to the cycle 1, 2 and to the dead end 3; the cycle leads to the loop at 4. */
  private static ModelChecker<Long> twoEnds() {
    long[][] successors = {{1, 3}, {2}, {1, 4}, {}, {4}};
    return ModelChecker.ofLongs(
        new LongStateSpace() {
          @Override
          public long[] initialStates() {
            return new long[] {0};
          }

          @Override
          public void successors(long state, Transitions transitions) {
            Arrays.stream(successors[(int) state]).forEach(transitions::add);
          }

          @Override
          public long marks(long state) {
            return state == 3 ? 1 : 0;
          }
        });
  }

  @Test
  void listsMembersAndBottomComponents() {
    StateComponents<Long> components = twoEnds().strongComponents(THREE);
    assertThat(components.components())
        .containsExactly(List.of(0L), List.of(1L, 2L), List.of(3L), List.of(4L));
    assertThat(components.members(2L)).containsExactly(1L, 2L);
    assertThat(components.bottomComponents()).containsExactly(List.of(3L), List.of(4L));
  }

  @Test
  void aDeadEndLoopsOnRequest() {
    assertThat(twoEnds().findLasso(Acceptance.buchi())).isEmpty();
    ModelChecker<Long> stuttering = twoEnds().withStuttering().withStateLimit(5);
    Lasso<Long> lasso = stuttering.findLasso(Acceptance.buchi()).orElseThrow();
    stuttering.verify(lasso, Acceptance.buchi());
    assertThat(lasso.cycle()).containsExactly(new Lasso.Step<>(3L, 0));
    assertThat(stuttering.findDeadlock())
        .contains(List.of(new Lasso.Step<>(0L, 1), new Lasso.Step<>(3L, -1)));
  }

  @Test
  void refusesAMarkThatNoLongHolds() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModelChecker.ofLongs(philosophers(3)).findLasso(Acceptance.fin(64)))
        .withMessageContaining("0 to 63");
  }
}
