package io.graphtool.scc.internal.emptiness;

import io.graphtool.core.ProgressListener;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.emptiness.Valuation.Choice;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The emptiness check for Emerson-Lei conditions, after Baier, Blahoudek, Duret-Lutz, Klein, Müller
 * and Strejček, <i>Generic emptiness check for fun and profit</i>.
 *
 * <p>A strong component is accepted if a cycle through all of its arcs is. If not, only a cycle
 * that avoids some arcs can be. Where the condition forces a {@code Fin}, those arcs go and the
 * rest is decomposed again. Only where it forces none does the search branch, on a disjunction that
 * the component violates. Streett and parity conditions never branch, and Rabin ones once a pair,
 * so they and their usual combinations take polynomial time. The general problem is NP-complete.
 */
public final class LassoSearch {
  private static final int REGIONS_BETWEEN_REPORTS = 1 << 12;

  private record Task(Region component, Choice choices) {}

  private final ColouredGraph graph;
  private final Condition condition;
  private final Workers workers;
  private final Valuation valuation;
  private final RegionView view;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private long regionCount;

  public LassoSearch(ColouredGraph graph, Condition condition, Workers workers) {
    this.graph = graph;
    this.condition = condition;
    this.workers = workers;
    valuation = new Valuation(condition, graph.marksOfColour);
    view = new RegionView(graph, workers);
  }

  /** Returns an accepted lasso from one of the vertices, or null if there is none. */
  public @Nullable ArcLasso from(int[] initialVertices) {
    BreadthFirstTree tree = new BreadthFirstTree(graph, workers);
    int[] colours = new int[graph.marksOfColour.length];
    Arrays.setAll(colours, colour -> colour);
    Choice whole = new Choice(condition.root(), true, null);
    if (!valuation.judge(colours, whole)) {
      return null;
    }
    for (int vertex : initialVertices) {
      tree.startAt(vertex);
    }
    tree.search(arc -> true, vertex -> false);
    decompose(new Region(tree.order(), valuation.usableColours(colours)), whole);
    while (!tasks.isEmpty()) {
      Task task = tasks.pop();
      if (isAccepted(task)) {
        return shortLasso(task.component, tree);
      }
    }
    return null;
  }

  /**
   * Also tries the waiting components that are accepted whole. They are disjoint, so it is cheap.
   */
  private ArcLasso shortLasso(Region accepted, BreadthFirstTree fromInitial) {
    LassoBuilder builder = new LassoBuilder(graph, view, fromInitial, workers);
    builder.tryIn(accepted, valuation.debt());
    for (Task task : tasks) {
      workers.checkCancelled();
      if (builder.mayImproveIn(task.component)) {
        valuation.judge(task.component.colours(), task.choices);
        if (valuation.acceptsWholeRegion()) {
          builder.tryIn(task.component, valuation.debt());
        }
      }
    }
    return builder.shortest();
  }

  /** Returns how many components have been judged, which is the measure of the work. */
  public long regionCount() {
    return regionCount;
  }

  /** If the component is not accepted whole, adds the tasks that look inside it. */
  private boolean isAccepted(Task task) {
    workers.checkCancelled();
    if (++regionCount % REGIONS_BETWEEN_REPORTS == 0) {
      workers.progress().report("checking components", regionCount, ProgressListener.UNKNOWN_TOTAL);
    }
    Region component = task.component;
    boolean feasible = valuation.judge(component.colours(), task.choices);
    if (valuation.acceptsWholeRegion()) {
      return true;
    }
    if (feasible) {
      int[] usable = valuation.usableColours(component.colours());
      if (usable.length < component.colours().length) {
        decompose(new Region(component.vertices(), usable), task.choices);
      } else {
        int operand = condition.left(valuation.openDisjunction());
        tasks.push(new Task(component, new Choice(operand, false, task.choices)));
        tasks.push(new Task(component, new Choice(operand, true, task.choices)));
      }
    }
    return false;
  }

  private void decompose(Region region, Choice choices) {
    view.show(region);
    List<Region> components = view.cyclicComponents();
    for (int i = components.size() - 1; i >= 0; i--) {
      tasks.push(new Task(components.get(i), choices));
    }
  }
}
