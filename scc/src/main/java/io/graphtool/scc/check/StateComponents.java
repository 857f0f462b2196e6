package io.graphtool.scc.check;

import static java.util.Objects.requireNonNull;

import io.graphtool.core.Execution;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.states.NumberedSpace;
import io.graphtool.scc.internal.states.PathTree;
import io.graphtool.scc.internal.states.StateTable;
import io.graphtool.scc.internal.ufscc.Ufscc;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The strong components of a model's reachable states, found without storing a transition. Besides
 * the state table it keeps 4 bytes a state. Immutable and thread-safe. A state that is not
 * reachable gets an {@link IllegalArgumentException}.
 *
 * <p>Members and bottom components are listed when first asked for, by one more pass over the model
 * on the calling thread. That keeps a reference a state and a list a component. States and
 * components come in the order in which a breadth-first search meets them.
 *
 * @param <S> the type of a state
 */
public final class StateComponents<S> {
  /** The members of each component by its root, and the roots of those that a transition leaves. */
  private record Listing<S>(Int2ObjectMap<List<S>> members, BitVector leftRoots) {}

  private final NumberedSpace<S> space;

  /** By state number: a smaller number of the same component, or else minus its size. */
  private final int[] links;

  private final int componentCount;
  private final int largestSize;
  private @Nullable Listing<S> listing;

  StateComponents(NumberedSpace<S> space, Ufscc search) {
    this.space = space;
    links = new int[space.numberBound()];
    int count = 0;
    int largest = 0;
    for (int state = 0; state < links.length; state++) {
      if (search.isVisited(state)) {
        int root = search.representative(state);
        if (root == state) {
          count++;
        } else {
          links[state] = root;
        }
        links[root]--;
        largest = Math.max(largest, -links[root]);
      }
    }
    componentCount = count;
    largestSize = largest;
  }

  /** Returns the number of reachable states. */
  public int stateCount() {
    return space.stateCount();
  }

  /** Returns the number of components. */
  public int componentCount() {
    return componentCount;
  }

  /** Returns the number of states in the largest component, or 0 if there is no state. */
  public int largestSize() {
    return largestSize;
  }

  /** Returns the number of states in a state's component. */
  public int sizeOf(S state) {
    return -links[rootOf(state)];
  }

  /** Returns whether each of two states reaches the other. */
  public boolean sameComponent(S first, S second) {
    return rootOf(first) == rootOf(second);
  }

  /** Returns the states of a state's component. */
  public List<S> members(S state) {
    return Collections.unmodifiableList(listing().members.get(rootOf(state)));
  }

  /** Returns whether no transition leaves a state's component. */
  public boolean isBottom(S state) {
    return !listing().leftRoots.contains(rootOf(state));
  }

  /** Returns the members of each component. */
  public List<List<S>> components() {
    return listing().members.values().stream().map(Collections::unmodifiableList).toList();
  }

  /** Returns the members of each component that no transition leaves. A deadlock is one. */
  public List<List<S>> bottomComponents() {
    return components().stream().filter(members -> isBottom(members.get(0))).toList();
  }

  private synchronized Listing<S> listing() {
    if (listing == null) {
      Listing<S> found =
          new Listing<>(new Int2ObjectLinkedOpenHashMap<>(), new BitVector(links.length));
      try (Workers workers = Workers.of(Execution.threads(1))) {
        new PathTree(space, workers)
            .search(
                state -> true,
                (state, row) -> {
                  add(state, requireNonNull(row), found);
                  return false;
                },
                Integer.MAX_VALUE);
      }
      listing = found;
    }
    return listing;
  }

  private void add(int number, int[] row, Listing<S> found) {
    int root = rootOfNumber(number);
    found.members.computeIfAbsent(root, unused -> new ArrayList<>(-links[root]));
    found.members.get(root).add(space.state(number));
    for (int i = 0; i < row.length; i += 2) {
      if (rootOfNumber(row[i]) != root) {
        found.leftRoots.add(root);
      }
    }
  }

  private int rootOf(S state) {
    int number = space.find(state);
    if (number == StateTable.ABSENT) {
      throw new IllegalArgumentException("the state " + state + " is not reachable");
    }
    return rootOfNumber(number);
  }

  private int rootOfNumber(int number) {
    return links[number] < 0 ? number : links[number];
  }
}
