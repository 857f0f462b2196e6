package io.graphtool.scc.internal.ufscc;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.states.Expander;
import io.graphtool.scc.internal.states.NumberedSpace;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * On-the-fly parallel strong components (Bloemen, Laarman and van de Pol, <i>Multi-core on-the-fly
 * SCC decomposition</i>). Each thread runs a path-based {@link Search} in an order of its own, and
 * they share the cycles that they find through {@link PartialComponents}. A search that meets a set
 * on its own path has closed a cycle, even at a state that only another has visited; so several
 * threads can divide one large component between them. No transition is stored.
 *
 * <p>One addition to the paper keeps the stacks short. Once one state of a set has a transition
 * pending, the set <i>owes</i> its target a visit, and other states of the set drop theirs to it.
 * Only the first visitor of a state records debts or relies on them, so whoever finishes the state
 * that owes has paid.
 *
 * <p><b>Invariant.</b> A set lies within one strong component. A state is finished only when each
 * successor is in its set, in a complete one, or owed by another state of its set. So a set of
 * finished states is a component.
 *
 * <p><b>Progress.</b> Blocking, but only for the length of a merge. No search waits for another to
 * explore anything: it does the work again itself, and any one search can finish the whole graph.
 */
public final class Ufscc {
  private static final int GRAIN = 1 << 14;

  final PartialComponents sets;

  private final Supplier<Expander> newExpander;
  private final IntSupplier numberBound;
  private final int startCount;
  private final IntUnaryOperator starts;
  private final @Nullable LongConsumer onCycle;
  private final @Nullable Search[] searches;
  private volatile boolean complete;

  private Ufscc(
      Supplier<Expander> newExpander,
      IntSupplier numberBound,
      int startCount,
      IntUnaryOperator starts,
      @Nullable LongConsumer onCycle,
      int threadCount) {
    this.newExpander = newExpander;
    this.numberBound = numberBound;
    this.startCount = startCount;
    this.starts = starts;
    this.onCycle = onCycle;
    sets = new PartialComponents(onCycle != null);
    searches = new Search[Math.min(threadCount, Status.MAX_SEARCHES)];
    coverNewStates();
  }

  /**
   * Prepares to search an implicit graph.
   *
   * @param onCycle hears, from any thread, the marks of a set with a cycle whenever they have grown
   */
  public static Ufscc of(NumberedSpace<?> space, @Nullable LongConsumer onCycle, int threadCount) {
    int[] initial = space.initialStates();
    return new Ufscc(
        space::newExpander,
        space::numberBound,
        initial.length,
        index -> initial[index],
        onCycle,
        threadCount);
  }

  static Ufscc of(Digraph graph, int threadCount) {
    int vertexCount = graph.vertexCount();
    return new Ufscc(
        () -> new ArcExpander(graph), () -> vertexCount, vertexCount, v -> v, null, threadCount);
  }

  /** Returns the strong components of an explicit graph. */
  public static Partition components(Digraph graph, Workers workers) {
    Ufscc search = of(graph, workers.threadCount());
    search.run(() -> false, workers.grain(GRAIN) < graph.vertexCount(), workers);
    int[] smallest = new int[graph.vertexCount()];
    workers.forEachRange(
        smallest.length,
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            smallest[vertex] = search.representative(vertex);
          }
        });
    return Partition.ofSmallest(smallest, 0, workers);
  }

  /**
   * Searches until all is complete or {@code pause} says so, which each thread asks at each step.
   * Another call goes on from there.
   */
  public void run(BooleanSupplier pause, boolean inParallel, Workers workers) {
    workers.forEachTask(
        inParallel ? searches.length : 1,
        (worker, id) ->
            run(
                id,
                () -> {
                  workers.checkCancelled();
                  return pause.getAsBoolean();
                }));
    if (complete) {
      Arrays.fill(searches, null); // Their stacks make room for the result.
    }
  }

  void run(int id, BooleanSupplier pause) {
    Search search = searches[id];
    if (search == null) {
      search = new Search(id, this, newExpander.get());
      searches[id] = search;
    }
    while (!complete && !pause.getAsBoolean()) {
      if (!search.step()) {
        complete = true;
      }
    }
  }

  public boolean isComplete() {
    return complete;
  }

  /** Whether a state has been expanded. No search may be running. */
  public boolean isVisited(int state) {
    return sets.isVisited(state);
  }

  /** Returns the state with the smallest number in a state's set. */
  public int representative(int state) {
    return sets.find(state);
  }

  boolean keepsMarks() {
    return onCycle != null;
  }

  void judge(long marks) {
    if (onCycle != null) {
      onCycle.accept(marks);
    }
  }

  void coverNewStates() {
    sets.growTo(numberBound.getAsInt());
  }

  int startCount() {
    return startCount;
  }

  /** Every search takes every initial state, but each begins at another. */
  int start(int search, int turn) {
    long index = (long) startCount * search / searches.length + turn;
    return starts.applyAsInt((int) (index < startCount ? index : index - startCount));
  }

  private static final class ArcExpander extends Expander {
    private final Digraph graph;

    ArcExpander(Digraph graph) {
      this.graph = graph;
    }

    @Override
    public int expand(int vertex) {
      int count = graph.outDegree(vertex);
      int[] targets = targets(count);
      long firstArc = graph.firstArc(vertex);
      for (int i = 0; i < count; i++) {
        targets[i] = graph.target(firstArc + i);
      }
      return count;
    }
  }
}
