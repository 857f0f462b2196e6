package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.text.Marks;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The edges of a format in which an edge has named attributes. What those say of its weight and its
 * direction is either taken or reported.
 *
 * <p>A reader that knows each edge's direction at once calls {@link #add}. GML and JSON may say
 * last of all whether the graph is directed, so their readers call {@link #hold} and then {@link
 * #settleDirections}.
 */
final class AttributedEdges {
  final WeightAttribute weight;

  /** The edges that have not been delivered. */
  final Batch batch = new Batch();

  private final Reading reading;

  /** The held edges that say for themselves whether they are directed. */
  private final BitSet decided = new BitSet();

  /** The attributes, in lower case, that give the weight or the direction. */
  private final Set<String> namesInGraph =
      new HashSet<>(List.of("directed", "undirected", "dir", Marks.UNDIRECTED));

  private boolean warnedOfDirection;

  AttributedEdges(Reading reading) {
    this(reading, name -> false);
  }

  /** An attribute for which {@code isLayout} holds only serves the drawing. */
  AttributedEdges(Reading reading, Predicate<String> isLayout) {
    this.reading = reading;
    this.weight = new WeightAttribute(reading, isLayout);
    if (!reading.settings.ignoresWeights()) {
      namesInGraph.add(weight.name().toLowerCase(Locale.ROOT));
    }
  }

  /** Names the attribute that the format uses where an edge has no {@code weight}. */
  void weighByDefault(String name) {
    if (reading.settings.weight == null) {
      weight.fallBackOn(name);
      namesInGraph.add(name);
    }
  }

  /** Adds an edge whose direction the format's own syntax gives. */
  void add(int source, int target, boolean undirected, Map<String, String> attributes, long line) {
    int edge = append(source, target, attributes, line);
    batch.undirected.set(edge, undirected);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      Direction stated = Direction.statedBy(attribute.getKey(), attribute.getValue());
      if (stated != Direction.UNSTATED && stated != Direction.of(undirected)) {
        warnOfIgnored(attribute.getKey(), attribute.getValue(), line);
      }
    }
    reading.deliverIfFull(batch);
  }

  /** Adds an edge that has the graph's direction, unless its attributes give it another. */
  void hold(int source, int target, Map<String, String> attributes, long line) {
    int edge = append(source, target, attributes, line);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      Direction stated = directionOf(attribute.getKey(), attribute.getValue(), line);
      if (stated.isKnown() && !decided.get(edge)) {
        decided.set(edge);
        batch.undirected.set(edge, stated == Direction.UNDIRECTED);
      }
    }
  }

  private int append(int source, int target, Map<String, String> attributes, long line) {
    int edge = batch.add(source, target);
    weight.read(attributes, batch.weights, edge, line);
    reading.data.edgeAttributes(batch, edge, attributes, namesInGraph);
    return edge;
  }

  /** Returns what an attribute says about direction, with a warning if that is not understood. */
  Direction directionOf(String name, String value, long line) {
    Direction stated = Direction.statedBy(name, value);
    if (stated == Direction.UNKNOWN) {
      warnOfIgnored(name, value, line);
    }
    return stated;
  }

  void warnOfIgnored(String name, String value, long line) {
    if (!warnedOfDirection && reading.settings.directed == null) {
      warnedOfDirection = true;
      reading.warn(
          line,
          BadInput.quote(name + "=" + value) + " seems to give a direction, but is ignored",
          "{} or {} sets that of every edge",
          Remedy.of(DIRECTED, true),
          Remedy.of(DIRECTED, false));
    }
  }

  /** Gives the graph's direction to the held edges that have none of their own. */
  void settleDirections(boolean undirected) {
    for (int edge = 0; undirected && edge < batch.size; edge++) {
      batch.undirected.set(edge, !decided.get(edge) || batch.undirected.get(edge));
    }
  }

  /** Delivers the last edges; {@code undirected} is what a graph without edges counts as. */
  void finish(boolean undirected) {
    reading.deliver(batch);
    reading.setUndirected(undirected);
    weight.finish();
  }
}
