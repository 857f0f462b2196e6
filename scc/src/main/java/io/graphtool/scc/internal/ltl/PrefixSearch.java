package io.graphtool.scc.internal.ltl;

import io.graphtool.core.internal.runtime.Interrupts;
import io.graphtool.scc.ltl.Ltl;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Finds a shortest finite run that satisfies a tableau's formula however it goes on: one that leads
 * to the node which asks for nothing more. It is a breadth-first search of the product.
 */
final class PrefixSearch {
  private static final int START = -1;

  private final LabelledGraph graph;
  private final Tableau tableau;
  private final int finalNode;

  /** By node, the states that were reached with it. */
  private final BitSet[] seen;

  // The queue: each entry's state and node, the entry before it, and the step taken from that.
  private final IntArrayList states = new IntArrayList();
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList steps = new IntArrayList();

  private PrefixSearch(LabelledGraph graph, Tableau tableau, int finalNode) {
    this.graph = graph;
    this.tableau = tableau;
    this.finalNode = finalNode;
    seen = new BitSet[tableau.nodeCount()];
    Arrays.setAll(seen, node -> new BitSet());
  }

  /**
   * The cycle of the run is a step from its last state to itself, so states need such a step.
   * Labels must fix every proposition, as the positions ask for none.
   */
  static Optional<Run<Position>> find(LabelledGraph graph, Tableau tableau) {
    for (int node = 0; node < tableau.nodeCount(); node++) {
      for (Tableau.Transition way : tableau.transitionsOf(node)) {
        if (way.target() == node && way.guard().equals(Ltl.TRUE) && way.postponed().isEmpty()) {
          return new PrefixSearch(graph, tableau, node).search();
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Run<Position>> search() {
    for (int state : graph.initialStates()) {
      enqueue(state, 0, START, START);
    }
    for (int entry = 0; entry < states.size(); entry++) {
      Interrupts.check();
      int state = states.getInt(entry);
      for (int step = 0; step < graph.stepCount(state); step++) {
        int target = graph.target(state, step);
        for (Tableau.Transition way : tableau.transitionsOf(nodes.getInt(entry))) {
          if (!graph.allows(graph.label(state, step), way.guard())) {
            continue;
          } else if (target == state && way.target() == finalNode) {
            return Optional.of(runTo(entry, step));
          }
          enqueue(target, way.target(), entry, step);
        }
      }
    }
    return Optional.empty();
  }

  private void enqueue(int state, int node, int parent, int step) {
    if (!seen[node].get(state)) {
      seen[node].set(state);
      states.add(state);
      nodes.add(node);
      parents.add(parent);
      steps.add(step);
    }
  }

  private Run<Position> runTo(int last, int loop) {
    List<Position> positions = new ArrayList<>();
    for (int entry = last, step = loop; entry != START; entry = parents.getInt(entry)) {
      positions.add(new Position(states.getInt(entry), step, Ltl.TRUE));
      step = steps.getInt(entry);
    }
    Collections.reverse(positions);
    return new Run<>(positions, positions.size() - 1);
  }
}
