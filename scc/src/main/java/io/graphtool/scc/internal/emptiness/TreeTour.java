package io.graphtool.scc.internal.emptiness;

import io.graphtool.core.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A walk through a strong component that meets any number of literals with two searches in all. One
 * gives a tree of shortest paths out of a root, the other the shortest way back to it from each
 * vertex. The walk visits the arcs that it needs in the tree's preorder. To get to the next, it
 * heads back to the root until it stands on an ancestor of that arc, and then goes down the tree.
 *
 * <p>Vertices are known here by their places in the component.
 */
final class TreeTour {
  private final ColouredGraph graph;
  private final RegionView component;
  private final BreadthFirstTree tree;
  private final int[] parents;
  private final int[] subtreeSizes;
  private final int[] preorderRanks;
  private final int[] arcsTowardsRoot;
  private int position;

  /** Starts at {@code root}, and takes over {@code tree}. */
  TreeTour(ColouredGraph graph, RegionView component, BreadthFirstTree tree, int root) {
    this.graph = graph;
    this.component = component;
    this.tree = tree;
    position = component.placeOf(root);
    tree.clear();
    tree.startAt(root);
    tree.search(component::contains, vertex -> false);
    int[] order = tree.order();
    Arrays.setAll(order, i -> component.placeOf(order[i]));
    parents = new int[order.length];
    subtreeSizes = new int[order.length];
    preorderRanks = new int[order.length];
    Arrays.fill(subtreeSizes, 1);
    for (int i = order.length - 1; i > 0; i--) {
      int parent = component.placeOf(graph.source(entryArc(order[i])));
      parents[order[i]] = parent;
      preorderRanks[order[i]] = subtreeSizes[parent]; // So far, relative to the parent.
      subtreeSizes[parent] += subtreeSizes[order[i]];
    }
    for (int i = 1; i < order.length; i++) {
      preorderRanks[order[i]] += preorderRanks[parents[order[i]]];
    }
    int[] distances = distancesTo(position, component.copy().reversed());
    arcsTowardsRoot = new int[order.length];
    component.forEachArc(
        (place, arc, targetPlace) -> {
          if (distances[targetPlace] < distances[place]) {
            arcsTowardsRoot[place] = arc;
          }
        });
  }

  private static int[] distancesTo(int root, Digraph reversed) {
    int[] distances = new int[reversed.vertexCount()];
    Arrays.fill(distances, -1);
    distances[root] = 0;
    IntArrayList queue = IntArrayList.of(root);
    for (int head = 0; head < queue.size(); head++) {
      for (int predecessor : reversed.successors(queue.getInt(head))) {
        if (distances[predecessor] < 0) {
          distances[predecessor] = distances[queue.getInt(head)] + 1;
          queue.add(predecessor);
        }
      }
    }
    return distances;
  }

  /** Appends to {@code walk} arcs that meet all of the literals, and end at {@code end}. */
  void meet(UnmetLiterals unmet, int end, IntArrayList walk) {
    int[] preorder = new int[preorderRanks.length];
    for (int place = 0; place < preorder.length; place++) {
      preorder[preorderRanks[place]] = place;
    }
    for (int place : preorder) {
      int vertex = component.vertices()[place];
      for (int arc = graph.firstArc(vertex), last = graph.firstArc(vertex + 1); arc < last; arc++) {
        if (component.contains(arc) && unmet.countMetBy(graph.colour(arc)) > 0) {
          goTo(place, unmet, walk);
          take(arc, unmet, walk);
        }
      }
    }
    goTo(component.placeOf(end), unmet, walk);
  }

  private void goTo(int goal, UnmetLiterals unmet, IntArrayList walk) {
    while (!isAncestor(position, goal)) {
      take(arcsTowardsRoot[position], unmet, walk);
    }
    IntArrayList descent = new IntArrayList();
    for (int place = goal; place != position; place = parents[place]) {
      descent.add(entryArc(place));
    }
    while (!descent.isEmpty()) {
      take(descent.popInt(), unmet, walk);
    }
  }

  private void take(int arc, UnmetLiterals unmet, IntArrayList walk) {
    walk.add(arc);
    unmet.removeMetBy(graph.colour(arc));
    position = component.placeOf(graph.target(arc));
  }

  private boolean isAncestor(int ancestor, int place) {
    int offset = preorderRanks[place] - preorderRanks[ancestor];
    return offset >= 0 && offset < subtreeSizes[ancestor];
  }

  private int entryArc(int place) {
    return tree.entryArc(component.vertices()[place]);
  }
}
