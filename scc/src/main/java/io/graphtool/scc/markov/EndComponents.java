package io.graphtool.scc.markov;

import io.graphtool.core.DecisionProcess;
import io.graphtool.core.Execution;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.markov.EndComponentSolver;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The maximal end components of a Markov decision process. An end component is a set of states,
 * with one or more choices for each, such that those choices never leave the set and each state
 * reaches every other by them. Under any scheduler, a run that does not end in a deadlock almost
 * surely ends up in one. In a Markov chain they are the bottom components that have a cycle.
 *
 * <p>They are numbered from 0 in the order of their smallest states. A state lies in at most one,
 * and a state without a choice in none. The result depends on the process alone.
 *
 * <p>Finding them usually takes two or three runs of {@link io.graphtool.scc.StrongComponents}, and
 * at worst time {@code O(m sqrt m)} for {@code m} transitions. The result keeps 4 bytes a state and
 * 4 a component, and 4 more a member once members are asked for.
 *
 * <p>Immutable and thread-safe. A state or component out of range gets an {@link
 * IndexOutOfBoundsException}.
 */
public final class EndComponents {
  private final DecisionProcess process;
  private final int[] components;

  /** Where each component starts among the members, and the end. */
  private final int[] starts;

  /** Threads that race to fill it work out equal values. */
  private volatile int @Nullable [] members;

  /** Takes over an array that labels each state with the smallest one of its component. */
  private EndComponents(DecisionProcess process, int[] labels) {
    this.process = process;
    int count = 0;
    for (int state = 0; state < labels.length; state++) {
      if (labels[state] != EndComponentSolver.NONE) {
        labels[state] = labels[state] == state ? count++ : labels[labels[state]];
      }
    }
    components = labels;
    starts = new int[count + 1];
    for (int component : components) {
      starts[component + 1]++;
    }
    starts[0] = 0; // It has counted the states that are in none.
    for (int component = 0; component < count; component++) {
      starts[component + 1] += starts[component];
    }
  }

  /** Finds the maximal end components, on all cores. */
  public static EndComponents of(DecisionProcess process) {
    return of(process, Execution.allCores());
  }

  /** Finds the maximal end components. */
  public static EndComponents of(DecisionProcess process, Execution execution) {
    try (Workers workers = Workers.of(execution)) {
      return new EndComponents(process, EndComponentSolver.labelsOf(process, workers));
    }
  }

  /** Returns the number of maximal end components. */
  public int componentCount() {
    return starts.length - 1;
  }

  /** Returns the number of a state's component, or -1 if it is in none. */
  public int componentOf(int state) {
    return components[state];
  }

  /** Returns the number of states in a component. */
  public int size(int component) {
    return starts[Objects.checkIndex(component, componentCount()) + 1] - starts[component];
  }

  /** Returns the number of states in the largest component, or 0 if there is none. */
  public int largestSize() {
    int largest = 0;
    for (int component = 0; component < componentCount(); component++) {
      largest = Math.max(largest, size(component));
    }
    return largest;
  }

  /** Returns a copy of a component's states, in ascending order. */
  public int[] members(int component) {
    int size = size(component);
    int[] known = members;
    if (known == null) {
      known = new int[starts[componentCount()]];
      int[] cursors = starts.clone();
      for (int state = 0; state < components.length; state++) {
        if (components[state] != EndComponentSolver.NONE) {
          known[cursors[components[state]]++] = state;
        }
      }
      members = known;
    }
    return Arrays.copyOfRange(known, starts[component], starts[component] + size);
  }

  /**
   * Returns the choices of a state that belong to its component, in time linear in its transitions.
   *
   * @param state any state
   * @return their numbers in the process, ascending; none if the state is in no component
   */
  public int[] choices(int state) {
    int component = components[state];
    int first = process.firstChoice(state);
    int end = component == EndComponentSolver.NONE ? first : process.firstChoice(state + 1);
    int[] staying = new int[end - first];
    int count = 0;
    for (int choice = first; choice < end; choice++) {
      if (EndComponentSolver.staysIn(process, choice, components, component)) {
        staying[count++] = choice;
      }
    }
    return Arrays.copyOf(staying, count);
  }
}
