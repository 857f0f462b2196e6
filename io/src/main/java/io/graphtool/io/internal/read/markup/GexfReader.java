package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads GEXF 1.0 to 1.3. Edges are undirected unless the file says otherwise, hierarchies are
 * flattened, and times are ignored. Vertices are named by their labels if each has one of its own,
 * and else by their ids.
 */
public final class GexfReader {
  private final Reading reading;
  private final DeclaredNodes nodes;
  private final WeightAttribute weight;
  private final Batch batch = new Batch();
  private final List<@Nullable String> labels = new ArrayList<>();

  /** The titles of the edges' attributes, by their ids. */
  private final Map<String, String> titles = new HashMap<>();

  private String defaultWeight = "";
  private boolean sawGraph;
  private boolean undirectedGraph;
  private boolean weightChanges;

  private GexfReader(Reading reading) {
    this.reading = reading;
    this.nodes = new DeclaredNodes(reading);
    this.weight = new WeightAttribute(reading);
  }

  public static void read(Reading reading) {
    GexfReader reader = new GexfReader(reading);
    XmlCursor.read(reading, "gexf", reader::readChildren);
    reader.finish();
  }

  private void finish() {
    if (!sawGraph) {
      throw new BadInput("the file has no graph element", "export the graph again");
    }
    reading.deliver(batch);
    reading.setUndirected(undirectedGraph);
    weight.finish();
    nodes.warnOfFaults();
    if (weightChanges && reading.keepsWeights()) {
      reading.warn(0, "some weights change over time; each edge has the first that it lists");
    }
    reading.nameVertices(DeclaredNodes.labelsOrIds(labels, nodes.ids));
  }

  private void readChildren(XmlCursor xml) throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "graph" -> readGraph(xml);
        case "attributes" -> readAttributes(xml);
        case "nodes", "edges" -> readChildren(xml);
        case "node" -> readNode(xml);
        case "edge" -> readEdge(xml);
        default -> xml.skip();
      }
    }
  }

  private void readGraph(XmlCursor xml) throws XMLStreamException {
    if (sawGraph) {
      throw new BadInput("there is a second graph element", "keep one graph in a file");
    }
    sawGraph = true;
    undirectedGraph = isUndirected(xml, "defaultedgetype", true);
    readChildren(xml);
  }

  /** The short words are those of version 1.0. */
  private static boolean isUndirected(XmlCursor xml, String attribute, boolean fallback) {
    return switch (xml.keyword(attribute)) {
      case "" -> fallback;
      case "directed", "dir" -> false;
      case "undirected", "mutual", "simple", "sim", "double", "dou" -> true;
      default -> throw xml.unknown(attribute, "directed, undirected or mutual");
    };
  }

  private void readAttributes(XmlCursor xml) throws XMLStreamException {
    if (!xml.keyword("class").equals("edge")) {
      xml.skip();
      return;
    }
    while (xml.nextChild()) {
      String id = xml.attribute("id");
      String title = xml.attribute("title").isEmpty() ? id : xml.attribute("title");
      titles.put(id, title);
      String fallback = xml.textOf("default");
      if (weight.matches(title) && !fallback.isEmpty()) {
        defaultWeight = fallback;
      }
    }
  }

  private void readNode(XmlCursor xml) throws XMLStreamException {
    int vertex = nodes.declare(xml.required("id"));
    while (labels.size() <= vertex) {
      labels.add(null);
    }
    labels.set(vertex, xml.attribute("label"));
    readChildren(xml);
  }

  private void readEdge(XmlCursor xml) throws XMLStreamException {
    int source = nodes.ids.add(xml.required("source"));
    int edge = batch.add(source, nodes.ids.add(xml.required("target")));
    batch.undirected.set(edge, isUndirected(xml, "type", undirectedGraph));
    String value = defaultWeight;
    for (String name : List.of("label", "weight")) {
      value = offer(name, xml.attribute(name)) ? xml.attribute(name) : value;
    }
    // The specification lets an attribute called weight overrule the edge's own.
    String overruling = "";
    while (xml.nextChild()) {
      if (xml.element().equals("attvalues")) {
        overruling = readValues(xml, overruling);
      } else {
        xml.skip();
      }
    }
    value = overruling.isEmpty() ? value : overruling;
    if (!value.isEmpty()) {
      Numbers.parse(value, batch.weights, edge);
    }
    reading.deliverIfFull(batch);
  }

  /** Returns the edge's first weight, which is {@code earlier} unless that is empty. */
  private String readValues(XmlCursor xml, String earlier) throws XMLStreamException {
    String first = earlier;
    for (; xml.nextChild(); xml.skip()) {
      String id = xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
      String value = xml.attribute("value");
      if (offer(titles.getOrDefault(id, id), value)) {
        first = first.isEmpty() ? value : first;
        weightChanges |= !first.equals(value);
      }
    }
    return first;
  }

  /** Returns whether a value of an edge is its weight. */
  private boolean offer(String name, String value) {
    boolean isWeight = !value.isEmpty() && weight.matches(name);
    if (!isWeight) {
      weight.noteIfNumber(name, value);
    }
    return isWeight;
  }
}
