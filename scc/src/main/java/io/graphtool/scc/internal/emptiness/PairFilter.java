package io.graphtool.scc.internal.emptiness;

import io.graphtool.scc.internal.emptiness.ConditionTree.Operator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rejects Rabin pairs that a component cannot satisfy, without a search for each.
 *
 * <p>The component is cut into <i>paths</i> that a cycle takes whole or not at all: their inner
 * vertices have one arc in and one out, not counting loops. Most paths are single arcs. If every
 * path with a pair's {@code Inf} mark has its {@code Fin} mark too, no cycle satisfies the pair.
 */
final class PairFilter {
  private final Condition condition;
  private final int[][] pathsWithSlot;

  /** For each path, the last pair that had one of its marks under {@code Fin}. */
  private final int[] forbiddenBy;

  PairFilter(ColouredGraph graph, RegionView component, Valuation valuation) {
    condition = valuation.condition;
    List<int[]> slotsOfPath = new ArrayList<>();
    for (IntList colours : coloursOfPaths(graph, component)) {
      IntArrayList slots = new IntArrayList();
      for (int[] ofColour : valuation.slotsOf(colours.toIntArray())) {
        slots.addElements(slots.size(), ofColour);
      }
      slotsOfPath.add(IntLists.sortedDistinct(slots.toIntArray()));
    }
    pathsWithSlot = IntLists.invert(slotsOfPath.toArray(new int[0][]), condition.slotCount());
    forbiddenBy = new int[slotsOfPath.size()];
    Arrays.fill(forbiddenBy, -1);
  }

  /** Returns false only if no cycle satisfies the node. Any conjunction counts as a pair. */
  boolean mayHold(int pair) {
    if (condition.operator(pair) != Operator.AND) {
      return true;
    }
    for (int operand : condition.operands(pair)) {
      if (isPlain(Operator.FIN, operand)) {
        for (int path : pathsWithMarkOf(operand)) {
          forbiddenBy[path] = pair;
        }
      }
    }
    for (int operand : condition.operands(pair)) {
      if (isPlain(Operator.INF, operand) && areForbidden(pathsWithMarkOf(operand), pair)) {
        return false;
      }
    }
    return true;
  }

  private boolean isPlain(Operator operator, int node) {
    return condition.operator(node) == operator && !condition.tree(node).complemented;
  }

  private int[] pathsWithMarkOf(int atom) {
    return pathsWithSlot[Condition.slotOf(condition.literal(atom))];
  }

  private boolean areForbidden(int[] paths, int pair) {
    for (int path : paths) {
      if (forbiddenBy[path] != pair) {
        return false;
      }
    }
    return true;
  }

  /** Paths with the same colours are listed once. */
  private static Set<IntList> coloursOfPaths(ColouredGraph graph, RegionView component) {
    int[] vertices = component.vertices();
    int[] degrees = new int[vertices.length];
    int[] exits = new int[vertices.length];
    component.forEachArc(
        (place, arc, targetPlace) -> {
          if (targetPlace != place) {
            degrees[place]++;
            degrees[targetPlace]++;
            exits[place] = arc;
          }
        });
    // In a strong component, two arcs are one in and one out. A ring has to be cut somewhere.
    degrees[0] = 0;
    Set<IntList> paths = new HashSet<>();
    IntArrayList colours = new IntArrayList();
    component.forEachArc(
        (place, arc, targetPlace) -> {
          if (degrees[place] != 2 || targetPlace == place) {
            colours.clear();
            colours.add(graph.colour(arc));
            for (int next = targetPlace; next != place && degrees[next] == 2; ) {
              colours.add(graph.colour(exits[next]));
              next = component.placeOf(graph.target(exits[next]));
            }
            if (!paths.contains(colours)) {
              paths.add(colours.clone());
            }
          }
        });
    return paths;
  }
}
