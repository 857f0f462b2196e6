package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.text.Marks;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What DOT's edge statements mean for the graph. Statements with the same ends and the same {@code
 * key} are one edge, and {@code dir} points an edge as its arrows are drawn.
 */
final class DotEdges {
  /** Graphviz's numeric attributes of an edge that are no measure of it. */
  private static final Set<String> LAYOUT =
      Set.of(
          ("arrowsize color constraint fillcolor fontcolor fontsize headlabel headport labelangle"
                  + " labeldistance labelfontsize layer minlen penwidth samehead sametail"
                  + " showboxes taillabel tailport")
              .split(" ", -1));

  private record Edge(int source, int target, Map<String, String> attributes, long line) {}

  private final Reading reading;
  private final AttributedEdges edges;
  private final boolean directed;

  /** All edges from the first with a key on, as a later statement may still change that one. */
  private final List<Edge> held = new ArrayList<>();

  private final Map<String, Integer> heldByKey = new HashMap<>();

  /** In a strict graph, the weight that was given to each pair of ends. */
  private final Long2ObjectMap<String> strictWeights = new Long2ObjectOpenHashMap<>();

  private boolean checksRepeats;
  private boolean warnedOfArrows;
  private boolean warnedOfInvisible;

  DotEdges(Reading reading, boolean directed, boolean strict) {
    this.reading = reading;
    this.edges = new AttributedEdges(reading, LAYOUT::contains);
    this.directed = directed;
    this.checksRepeats = strict && reading.keepsWeights();
  }

  /** Refuses a bad weight where it stands, which for a default is far from any edge. */
  void checkAttribute(String name, String value) {
    edges.weight.check(name, value);
  }

  void add(
      int source, int target, Map<String, String> defaults, Map<String, String> own, long line) {
    String key = own.get("key");
    Integer earlier =
        key == null ? null : heldByKey.putIfAbsent(pair(source, target) + " " + key, held.size());
    if (earlier != null) {
      Edge first = held.get(earlier);
      Map<String, String> merged = DotScope.overlay(first.attributes, own);
      held.set(earlier, new Edge(first.source, first.target, merged, first.line));
      return;
    }
    Edge edge = new Edge(source, target, DotScope.overlay(defaults, own), line);
    if (heldByKey.isEmpty()) {
      deliver(edge);
    } else {
      held.add(edge);
    }
  }

  void finish() {
    held.forEach(this::deliver);
    edges.finish(!directed);
  }

  private void deliver(Edge edge) {
    checkRepeat(edge);
    if (!warnedOfInvisible && edge.attributes.getOrDefault("style", "").contains("invis")) {
      warnedOfInvisible = true;
      reading.warn(edge.line, "edges with style=invis count like any other, though none is drawn");
    }
    String arrows = arrows(edge);
    boolean back = arrows.equals("back");
    edges.add(
        back ? edge.target : edge.source,
        back ? edge.source : edge.target,
        arrows.equals("both") || arrows.equals("none"),
        edge.attributes,
        edge.line);
  }

  /** Returns the edge's {@code dir}: forward, back, both or none. */
  private String arrows(Edge edge) {
    String usual = directed ? "forward" : "none";
    String dir = edge.attributes.getOrDefault("dir", "");
    if ("true".equals(edge.attributes.get(Marks.UNDIRECTED))) {
      return "none";
    }
    if (dir.isEmpty()
        || dir.equals(usual)
        || (dir.equals("both") && !directed)
        || reading.settings.directed != null) {
      return usual;
    }
    if (!List.of("forward", "back", "both", "none").contains(dir)) {
      edges.warnOfIgnored("dir", dir, edge.line);
      return usual;
    }
    // Some files use dir only to steer the layout, and most tools ignore it.
    if (!warnedOfArrows) {
      warnedOfArrows = true;
      reading.warn(
          edge.line,
          "an edge with dir=" + dir + " points as its arrows are drawn",
          "{} ignores dir",
          Remedy.of(DIRECTED, directed));
    }
    return dir;
  }

  private void checkRepeat(Edge edge) {
    if (!checksRepeats) {
      return;
    }
    String weight = edge.attributes.getOrDefault(edges.weight.name(), "1");
    String earlier = strictWeights.put(pair(edge.source, edge.target), weight);
    if (earlier != null && !earlier.equals(weight)) {
      reading.warn(
          edge.line, "this strict graph repeats an edge with another weight; both are kept");
      checksRepeats = false;
    }
  }

  /** The odd factor keeps pairs distinct, and spreads the hash codes of neighbouring ones. */
  private long pair(int source, int target) {
    boolean swap = !directed && source > target;
    return ((long) (swap ? target : source) << 32 | (swap ? source : target)) * 0x9E3779B97F4A7C15L;
  }
}
