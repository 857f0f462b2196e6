package io.graphtool.scc.internal.ufscc;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.states.Expander;
import io.graphtool.scc.internal.states.NumberedSpace;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * On-the-fly parallel strong components (Bloemen, Laarman and van de Pol, <i>Multi-core on-the-fly
 * SCC decomposition</i>). Each thread runs a path-based {@link PathSearch} in an order of its own,
 * and they share the cycles that they find through {@link PartialComponents}. A search that meets a
 * set on its own path has closed a cycle, even at a state that only another has visited; so several
 * threads can divide one large component between them. No transition is stored.
 *
 * <p>Two additions to the paper keep the stacks short. A {@link RepeatBudget} limits the work that
 * the searches repeat. And a set needs only one pending transition to each unvisited state: the
 * first marks its target as <i>queued</i> by the set, and the set's other states then drop theirs.
 * Only the first search to expand a state marks or drops anything. Any later one follows all the
 * state's transitions, so a queued state has been visited by the time the set is finished.
 *
 * <p><b>Invariant.</b> A set lies within one strong component. A state is finished only when each
 * successor is in its set, in a complete one, or queued by another state of its set. So a set of
 * finished states is a component.
 *
 * <p><b>Progress.</b> Blocking. Any search may wait for the length of a merge, and all but search 0
 * wait while their budget is used up. Search 0 never waits for another to explore anything: it does
 * the work again itself, and can finish the whole graph alone.
 */
public final class Ufscc {
  private static final int GRAIN = 1 << 14;

  /** A graph with fewer vertices is done in the time that it takes to start the threads. */
  private static final int MIN_PARALLEL_VERTICES = 1 << 14;

  /** How long a search sleeps before it looks at its budget again. */
  private static final long BUDGET_WAIT_NANOS = 1_000_000;

  final PartialComponents sets;
  final RepeatBudget budget;

  private final Supplier<Expander> newExpander;
  private final IntSupplier numberBound;
  private final int startCount;
  private final IntUnaryOperator starts;
  private final @Nullable LongConsumer onCycle;
  private final @Nullable PathSearch[] searches;
  private volatile boolean complete;

  private Ufscc(
      Supplier<Expander> newExpander,
      IntSupplier numberBound,
      int startCount,
      IntUnaryOperator starts,
      @Nullable LongConsumer onCycle,
      int threadCount,
      int freeWork) {
    this.newExpander = newExpander;
    this.numberBound = numberBound;
    this.startCount = startCount;
    this.starts = starts;
    this.onCycle = onCycle;
    sets = new PartialComponents(onCycle != null);
    searches = new PathSearch[Math.min(threadCount, StatusWord.MAX_SEARCHES)];
    budget = new RepeatBudget(searches.length, freeWork);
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
        threadCount,
        RepeatBudget.FREE_WORK);
  }

  static Ufscc of(Digraph graph, int threadCount, int freeWork) {
    int vertexCount = graph.vertexCount();
    return new Ufscc(
        () -> new ArcExpander(graph),
        () -> vertexCount,
        vertexCount,
        v -> v,
        null,
        threadCount,
        freeWork);
  }

  /** Returns the strong components of an explicit graph. */
  public static Partition components(Digraph graph, Workers workers) {
    return components(graph, graph.vertexCount() >= MIN_PARALLEL_VERTICES, workers);
  }

  static Partition components(Digraph graph, boolean inParallel, Workers workers) {
    Ufscc search = of(graph, workers.threadCount(), RepeatBudget.FREE_WORK);
    search.run(() -> false, inParallel, workers);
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
   * Once it has said so to one thread, it must say so to all. Another call goes on from there.
   */
  public void run(BooleanSupplier pause, boolean inParallel, Workers workers) {
    workers.forEachTask(
        inParallel ? searches.length : 1,
        (worker, id) -> {
          while (!complete && !pause.getAsBoolean()) {
            workers.checkCancelled();
            if (!step(id)) {
              LockSupport.parkNanos(BUDGET_WAIT_NANOS);
            }
          }
        });
    if (complete) {
      Arrays.fill(searches, null); // Their stacks make room for the result.
    }
  }

  /** Takes one step of a search, or returns false if its budget does not allow one yet. */
  boolean step(int id) {
    PathSearch search = searches[id];
    if (search == null) {
      search = new PathSearch(id, this, newExpander.get());
      searches[id] = search;
    }
    if (search.mustWait()) {
      return false;
    }
    if (!search.step()) {
      complete = true;
    }
    return true;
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

  void reportCycle(long marks) {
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
