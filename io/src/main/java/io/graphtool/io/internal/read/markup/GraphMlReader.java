package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.text.Marks;
import io.graphtool.io.internal.text.XmlTokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads GraphML. Vertices are named by their ids, nested graphs are flattened, and ports are
 * ignored. The text that yEd draws on a node or an edge is its attribute {@code label}.
 */
public final class GraphMlReader {
  private static final Set<String> EDGE_SYNTAX =
      Set.of("source", "target", "sourceport", "targetport", "directed");
  private static final int TOP_GRAPH_DEPTH = 2;

  private final Reading reading;
  private final DeclaredNodes nodes;
  private final AttributedEdges edges;

  private final DeclaredAttributes ofNodes = new DeclaredAttributes();
  private final DeclaredAttributes ofEdges = new DeclaredAttributes();
  private final DeclaredAttributes ofHyperedges = new DeclaredAttributes();

  /** For each of yEd's keys of drawings, the element that holds the text. */
  private final Map<String, String> labelElements = new HashMap<>();

  private boolean escapesNames;
  private int graphCount;
  private boolean undirectedGraph;
  private boolean warnedOfNoDirection;

  private GraphMlReader(Reading reading) {
    this.reading = reading;
    this.nodes = new DeclaredNodes(reading);
    this.edges = new AttributedEdges(reading);
  }

  public static void read(Reading reading) {
    GraphMlReader reader = new GraphMlReader(reading);
    XmlCursor.read(reading, "graphml", xml -> reader.readChildren(xml, Direction.UNSTATED));
    reader.finish();
  }

  private void finish() {
    if (graphCount == 0) {
      throw new BadInput("the file has no graph element", "export the graph again");
    }
    edges.finish(undirectedGraph);
    if (graphCount > 1) {
      reading.warn(0, "only the first of " + graphCount + " graphs is read");
    }
    nodes.warnOfRepeatedOrUndeclared();
  }

  private void readChildren(XmlCursor xml, Direction inherited) throws XMLStreamException {
    while (xml.nextChild()) {
      readElement(xml, inherited);
    }
  }

  private void readElement(XmlCursor xml, Direction inherited) throws XMLStreamException {
    switch (xml.element()) {
      case "key" -> readKey(xml);
      case "graph" -> readGraph(xml, inherited);
      case "node" -> readNode(xml, inherited);
      case "edge" -> readEdge(xml, inherited);
      case "hyperedge" -> readHyperedge(xml, inherited);
      case "locator" ->
          throw new BadInput("a locator points to another file", "put its content in its place");
      default -> xml.skip();
    }
  }

  private void readGraph(XmlCursor xml, Direction inherited) throws XMLStreamException {
    boolean top = xml.depth() == TOP_GRAPH_DEPTH;
    if (top && graphCount++ > 0) {
      xml.skip();
      return;
    }
    Direction direction =
        switch (xml.keyword("edgedefault")) {
          case "" -> inherited;
          case "directed" -> Direction.DIRECTED;
          case "undirected" -> Direction.UNDIRECTED;
          default -> throw xml.unknown("edgedefault", "directed or undirected");
        };
    if (top) {
      undirectedGraph = direction == Direction.UNDIRECTED;
    }
    readChildren(xml, direction);
  }

  /** Our writer escapes the names that cannot be ids, and says so by a key. */
  private String nameOf(String id) {
    return escapesNames ? XmlTokens.unescape(id) : id;
  }

  private void readKey(XmlCursor xml) throws XMLStreamException {
    String id = xml.attribute("id");
    String domain = xml.keyword("for");
    String name = xml.attribute("attr.name");
    String drawing = xml.keyword("yfiles.type");
    if (drawing.equals("nodegraphics") || drawing.equals("edgegraphics")) {
      labelElements.put(id, drawing.replace("graphics", "label"));
      name = "label";
    }
    escapesNames |= id.equals(Marks.GRAPHML_NAME_KEY);
    String value = xml.textOf("default");
    boolean all = domain.isEmpty() || domain.equals("all");
    if (all || domain.equals("node")) {
      ofNodes.add(id, name, value);
    }
    // Files use the keys of edges on hyperedges too, but each has its own defaults.
    if (all || domain.endsWith("edge")) {
      ofEdges.add(id, name, domain.equals("hyperedge") ? "" : value);
      ofHyperedges.add(id, name, domain.equals("edge") ? "" : value);
    }
  }

  private void readNode(XmlCursor xml, Direction inherited) throws XMLStreamException {
    int vertex = nodes.declare(nameOf(xml.required("id")));
    Map<String, String> attributes = ofNodes.defaults();
    while (xml.nextChild()) {
      String key = xml.attribute("key");
      if (!xml.element().equals("data") || key.equals(Marks.GRAPHML_NAME_KEY)) {
        readElement(xml, inherited);
      } else if (reading.data.keepsAny()) {
        attributes.put(ofNodes.nameOf(key), readData(xml, key));
      } else {
        attributes.put(ofNodes.nameOf(key), "");
        xml.skip();
      }
    }
    reading.data.vertexAttributes(vertex, attributes, Set.of());
  }

  private String readData(XmlCursor xml, String key) throws XMLStreamException {
    String labelElement = labelElements.get(key);
    return labelElement != null ? xml.textOf(labelElement) : xml.text();
  }

  private void readEdge(XmlCursor xml, Direction inherited) throws XMLStreamException {
    long line = xml.line();
    int source = nodes.ids.add(nameOf(xml.required("source")));
    int target = nodes.ids.add(nameOf(xml.required("target")));
    Direction direction =
        switch (xml.keyword("directed")) {
          case "" -> inherited;
          case "true", "1" -> Direction.DIRECTED;
          case "false", "0" -> Direction.UNDIRECTED;
          default -> throw xml.unknown("directed", "true or false");
        };
    if (direction == Direction.UNSTATED) {
      warnOfNoDirection(line);
    }
    Map<String, String> attributes = ofEdges.defaults();
    xml.copyAttributes(EDGE_SYNTAX, attributes);
    while (xml.nextChild()) {
      readEdgeChild(xml, inherited, attributes);
    }
    edges.add(source, target, direction == Direction.UNDIRECTED, attributes, line);
  }

  private void warnOfNoDirection(long line) {
    if (!warnedOfNoDirection && reading.settings.directed == null) {
      warnedOfNoDirection = true;
      reading.warn(
          line,
          "the graph has no edgedefault, so its edges are taken as directed",
          "{} takes them both ways",
          Remedy.of(DIRECTED, false));
    }
  }

  /** A hyperedge with two ends and no direction is another way to write an edge. */
  private void readHyperedge(XmlCursor xml, Direction inherited) throws XMLStreamException {
    long line = xml.line();
    IntArrayList ends = new IntArrayList();
    boolean plain = true;
    Map<String, String> attributes = ofHyperedges.defaults();
    while (plain && xml.nextChild()) {
      if (xml.element().equals("endpoint")) {
        ends.add(nodes.ids.add(nameOf(xml.required("node"))));
        plain = ends.size() <= 2 && Set.of("", "undir").contains(xml.keyword("type"));
      }
      readEdgeChild(xml, inherited, attributes);
    }
    if (!plain || ends.size() != 2) {
      throw new BadInput(
          "a hyperedge is an edge only if it has two undirected ends", "replace it by edges");
    }
    edges.add(ends.getInt(0), ends.getInt(1), true, attributes, line);
  }

  private void readEdgeChild(XmlCursor xml, Direction inherited, Map<String, String> attributes)
      throws XMLStreamException {
    if (!xml.element().equals("data")) {
      readElement(xml, inherited);
      return;
    }
    String key = xml.attribute("key");
    String text = readData(xml, key);
    if (!text.isEmpty() && (ofEdges.has(key) || !ofNodes.has(key))) {
      attributes.put(ofEdges.nameOf(key), text);
    }
  }
}
