package io.graphtool.cli.command;

import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import io.graphtool.scc.StrongComponents;
import java.util.Arrays;

/** Strong components as the files of {@code scc} number them: by their places in the order. */
final class TopologicalNumbering {
  private final StrongComponents components;
  private final int[] order;
  private final int[] places;

  TopologicalNumbering(StrongComponents components) {
    this.components = components;
    order = components.topologicalOrder();
    places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
  }

  int componentOf(int vertex) {
    return places[components.componentOf(vertex)];
  }

  /** Returns the library's number for the component at a place. */
  int componentAt(int place) {
    return order[place];
  }

  /** Returns the arcs between the components, sorted. */
  EdgeList condensation() {
    Digraph arcs = components.condensation();
    int[] sources = new int[(int) arcs.arcCount()];
    int[] targets = new int[sources.length];
    for (int place = 0, end = 0; place < order.length; place++) {
      int start = end;
      for (int successor : arcs.successors(order[place])) {
        sources[end] = place;
        targets[end++] = places[successor];
      }
      Arrays.sort(targets, start, end);
    }
    return EdgeList.of(order.length, sources, targets);
  }
}
