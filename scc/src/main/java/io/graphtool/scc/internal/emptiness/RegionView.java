package io.graphtool.scc.internal.emptiness;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.scc.internal.plan.Decomposition;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shows one region of a graph at a time. Moving on costs only the size of the two regions. */
final class RegionView {
  /** Receives an arc with the places of its ends in the region's list of vertices. */
  interface ArcVisitor {
    void visit(int place, int arc, int targetPlace);
  }

  private static final int OUTSIDE = -1;
  private static final int GRAIN = 1 << 13;

  private final ColouredGraph graph;
  private final Workers workers;
  private final int[] placeOfVertex;
  private final boolean[] colourShown;
  private final boolean[] colourSeen;
  private Region region = new Region(new int[0], new int[0]);

  RegionView(ColouredGraph graph, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    placeOfVertex = new int[graph.digraph.vertexCount()];
    Arrays.fill(placeOfVertex, OUTSIDE);
    colourShown = new boolean[graph.marksOfColour.length];
    colourSeen = new boolean[graph.marksOfColour.length];
  }

  void show(Region next) {
    for (int vertex : region.vertices()) {
      placeOfVertex[vertex] = OUTSIDE;
    }
    for (int colour : region.colours()) {
      colourShown[colour] = false;
    }
    region = next;
    for (int place = 0; place < next.vertices().length; place++) {
      placeOfVertex[next.vertices()[place]] = place;
    }
    for (int colour : next.colours()) {
      colourShown[colour] = true;
    }
  }

  int[] vertices() {
    return region.vertices();
  }

  int placeOf(int vertex) {
    return placeOfVertex[vertex];
  }

  void forEachArc(ArcVisitor visitor) {
    for (int place = 0; place < region.vertices().length; place++) {
      workers.checkCancelled();
      int vertex = region.vertices()[place];
      for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
        if (contains(arc)) {
          visitor.visit(place, arc, placeOfVertex[graph.target(arc)]);
        }
      }
    }
  }

  /** Whether an arc that starts in the region belongs to it. */
  boolean contains(int arc) {
    return colourShown[graph.colour(arc)] && placeOfVertex[graph.target(arc)] != OUTSIDE;
  }

  /** Returns the region's strong components that have a cycle, the nearest first. */
  List<Region> cyclicComponents() {
    Partition parts = Decomposition.auto(isWholeGraph() ? graph.digraph : copy(), workers);
    int[] starts = parts.starts();
    int[] places = parts.members();
    List<Region> components = new ArrayList<>();
    IntArrayList colours = new IntArrayList();
    for (int part = 0; part < parts.partCount(); part++) {
      int end = starts[part + 1];
      for (int i = starts[part]; i < end && colours.size() < region.colours().length; i++) {
        workers.checkCancelled();
        addInnerColours(places[i], parts, colours);
      }
      if (!colours.isEmpty()) {
        int[] vertices = Arrays.copyOfRange(places, starts[part], end);
        Arrays.setAll(vertices, i -> region.vertices()[vertices[i]]);
        components.add(new Region(vertices, colours.toIntArray()));
        while (!colours.isEmpty()) {
          colourSeen[colours.popInt()] = false;
        }
      }
    }
    return components;
  }

  private void addInnerColours(int place, Partition parts, IntArrayList colours) {
    int vertex = region.vertices()[place];
    for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
      if (!colourSeen[graph.colour(arc)]
          && contains(arc)
          && parts.partOf(placeOfVertex[graph.target(arc)]) == parts.partOf(place)) {
        colourSeen[graph.colour(arc)] = true;
        colours.add(graph.colour(arc));
      }
    }
  }

  /** True of a graph that is numbered breadth-first, as explored ones are. */
  private boolean isWholeGraph() {
    int vertex = 0;
    while (vertex < placeOfVertex.length && placeOfVertex[vertex] == vertex) {
      vertex++;
    }
    return vertex == placeOfVertex.length && region.colours().length == colourShown.length;
  }

  /** Returns the region as a graph of its own, with places for vertices. */
  Digraph copy() {
    int[] vertices = region.vertices();
    int[] offsets = new int[vertices.length + 1];
    workers.forEachRange(
        vertices.length,
        GRAIN,
        (worker, from, to) -> {
          for (int place = from; place < to; place++) {
            offsets[place + 1] = countArcs(vertices[place]);
          }
        });
    for (int place = 0; place < vertices.length; place++) {
      offsets[place + 1] += offsets[place];
    }
    int[] targets = new int[offsets[vertices.length]];
    workers.forEachRange(
        vertices.length,
        GRAIN,
        (worker, from, to) -> {
          for (int place = from; place < to; place++) {
            copyArcs(vertices[place], targets, offsets[place]);
          }
        });
    return Digraph.of(offsets, targets);
  }

  private int countArcs(int vertex) {
    int count = 0;
    for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
      count += contains(arc) ? 1 : 0;
    }
    return count;
  }

  private void copyArcs(int vertex, int[] targets, int position) {
    for (int arc = graph.firstArc(vertex), end = graph.firstArc(vertex + 1); arc < end; arc++) {
      if (contains(arc)) {
        targets[position++] = placeOfVertex[graph.target(arc)];
      }
    }
  }
}
