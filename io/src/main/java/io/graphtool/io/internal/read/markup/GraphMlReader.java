package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads GraphML. Vertices are named by their ids, nested graphs are flattened, and ports are
 * ignored. The text that yEd draws on an edge is its attribute {@code label}.
 */
public final class GraphMlReader {
  private static final Set<String> NUMBER_TYPES = Set.of("int", "long", "float", "double");
  private static final Set<String> EDGE_DOMAINS = Set.of("", "all", "edge", "hyperedge");
  private static final int TOP_GRAPH_DEPTH = 2;

  private final Reading reading;
  private final DeclaredNodes nodes;
  private final WeightAttribute weight;
  private final Batch batch = new Batch();

  /** The names of the keys by their ids; empty for a key that is not for edges. */
  private final Map<String, String> keyNames = new HashMap<>();

  private final Set<String> drawingKeys = new HashSet<>();
  private String defaultWeight = "";
  private String defaultHyperedgeWeight = "";
  private int graphCount;
  private boolean undirectedGraph;

  private GraphMlReader(Reading reading) {
    this.reading = reading;
    this.nodes = new DeclaredNodes(reading);
    this.weight = new WeightAttribute(reading);
  }

  public static void read(Reading reading) {
    GraphMlReader reader = new GraphMlReader(reading);
    XmlCursor.read(reading, "graphml", xml -> reader.readChildren(xml, false));
    reader.finish();
  }

  private void finish() {
    if (graphCount == 0) {
      throw new BadInput("the file has no graph element", "export the graph again");
    }
    reading.deliver(batch);
    reading.setUndirected(undirectedGraph);
    weight.finish();
    if (graphCount > 1) {
      reading.warn(0, "only the first of " + graphCount + " graphs is read");
    }
    nodes.warnOfFaults();
  }

  private void readChildren(XmlCursor xml, boolean undirected) throws XMLStreamException {
    while (xml.nextChild()) {
      readElement(xml, undirected);
    }
  }

  private void readElement(XmlCursor xml, boolean undirected) throws XMLStreamException {
    switch (xml.element()) {
      case "key" -> readKey(xml);
      case "graph" -> readGraph(xml, undirected);
      case "node" -> {
        nodes.declare(xml.required("id"));
        readChildren(xml, undirected);
      }
      case "edge" -> readEdge(xml, undirected);
      case "hyperedge" -> readHyperedge(xml, undirected);
      case "locator" ->
          throw new BadInput("a locator points to another file", "put its content in its place");
      default -> xml.skip();
    }
  }

  private void readGraph(XmlCursor xml, boolean inherited) throws XMLStreamException {
    boolean top = xml.depth() == TOP_GRAPH_DEPTH;
    if (top && graphCount++ > 0) {
      xml.skip();
      return;
    }
    boolean undirected =
        switch (xml.keyword("edgedefault")) {
          case "" -> inherited;
          case "directed" -> false;
          case "undirected" -> true;
          default -> throw xml.unknown("edgedefault", "directed or undirected");
        };
    undirectedGraph = top ? undirected : undirectedGraph;
    readChildren(xml, undirected);
  }

  private void readKey(XmlCursor xml) throws XMLStreamException {
    String id = xml.attribute("id");
    String domain = xml.keyword("for");
    if (!EDGE_DOMAINS.contains(domain)) {
      keyNames.putIfAbsent(id, "");
      xml.skip();
      return;
    }
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    if (xml.keyword("yfiles.type").equals("edgegraphics")) {
      drawingKeys.add(id);
      name = "label";
    }
    keyNames.put(id, name);
    if (NUMBER_TYPES.contains(xml.keyword("attr.type"))) {
      weight.noteNumber(name);
    }
    String fallback = xml.textOf("default");
    if (weight.matches(name) && !fallback.isEmpty()) {
      defaultWeight = domain.equals("hyperedge") ? defaultWeight : fallback;
      defaultHyperedgeWeight = domain.equals("edge") ? defaultHyperedgeWeight : fallback;
    }
  }

  private void readEdge(XmlCursor xml, boolean inherited) throws XMLStreamException {
    int source = nodes.ids.add(xml.required("source"));
    int target = nodes.ids.add(xml.required("target"));
    boolean undirected =
        switch (xml.keyword("directed")) {
          case "" -> inherited;
          case "true", "1" -> false;
          case "false", "0" -> true;
          default -> throw xml.unknown("directed", "true or false");
        };
    String value = xml.attribute(weight.name());
    value = !value.isEmpty() && weight.takes() ? value : defaultWeight;
    while (xml.nextChild()) {
      value = readEdgeChild(xml, inherited, value);
    }
    add(source, target, undirected, value);
  }

  /** A hyperedge with two ends and no direction is another way to write an edge. */
  private void readHyperedge(XmlCursor xml, boolean inherited) throws XMLStreamException {
    IntArrayList ends = new IntArrayList();
    boolean plain = true;
    String value = defaultHyperedgeWeight;
    while (plain && xml.nextChild()) {
      if (xml.element().equals("endpoint")) {
        ends.add(nodes.ids.add(xml.required("node")));
        plain = ends.size() <= 2 && Set.of("", "undir").contains(xml.keyword("type"));
      }
      value = readEdgeChild(xml, inherited, value);
    }
    if (!plain || ends.size() != 2) {
      throw new BadInput(
          "a hyperedge is an edge only if it has two undirected ends", "replace it by edges");
    }
    add(ends.getInt(0), ends.getInt(1), true, value);
  }

  /** Returns the weight that this child gives, or else {@code value}. */
  private String readEdgeChild(XmlCursor xml, boolean inherited, String value)
      throws XMLStreamException {
    if (!xml.element().equals("data")) {
      readElement(xml, inherited);
      return value;
    }
    String key = xml.attribute("key");
    String name = keyNames.getOrDefault(key, key);
    String text = drawingKeys.contains(key) ? xml.textOf("edgelabel") : xml.text();
    if (weight.matches(name)) {
      return text.isEmpty() ? value : text;
    }
    if (!name.isEmpty()) {
      weight.noteIfNumber(name, text);
    }
    return value;
  }

  private void add(int source, int target, boolean undirected, String value) {
    int edge = batch.add(source, target);
    batch.undirected.set(edge, undirected);
    if (!value.isEmpty()) {
      Numbers.parse(value, batch.weights, edge);
    }
    reading.deliverIfFull(batch);
  }
}
