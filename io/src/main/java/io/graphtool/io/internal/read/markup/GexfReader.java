package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads GEXF 1.0 to 1.3. Edges are undirected unless the file says otherwise, hierarchies are
 * flattened, and times are ignored. Vertices are named by their labels if each has one of its own,
 * and else by their ids.
 */
public final class GexfReader {
  private static final Set<String> EDGE_SYNTAX =
      Set.of("source", "target", "type", "start", "end", "timestamp");

  private final Reading reading;
  private final DeclaredNodes nodes;
  private final AttributedEdges edges;
  private final List<@Nullable String> labels = new ArrayList<>();

  private final DeclaredAttributes ofNodes = new DeclaredAttributes();
  private final DeclaredAttributes ofEdges = new DeclaredAttributes();
  private boolean sawGraph;
  private boolean undirectedGraph;
  private boolean weightChanges;

  private GexfReader(Reading reading) {
    this.reading = reading;
    this.nodes = new DeclaredNodes(reading);
    this.edges = new AttributedEdges(reading);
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
    edges.finish(undirectedGraph);
    nodes.warnOfRepeatedOrUndeclared();
    if (weightChanges && reading.keepsWeights()) {
      reading.warn(0, "some weights change over time; each edge has the first that it lists");
    }
    DeclaredNodes.nameByLabelsOrIds(reading, labels, nodes.ids);
  }

  private void readChildren(XmlCursor xml) throws XMLStreamException {
    while (xml.nextChild()) {
      readElement(xml);
    }
  }

  private void readElement(XmlCursor xml) throws XMLStreamException {
    switch (xml.element()) {
      case "meta" -> readMeta(xml);
      case "graph" -> readGraph(xml);
      case "attributes" -> readAttributes(xml);
      case "nodes", "edges" -> readChildren(xml);
      case "node" -> readNode(xml);
      case "edge" -> readEdge(xml);
      default -> xml.skip();
    }
  }

  private void readMeta(XmlCursor xml) throws XMLStreamException {
    if (xml.textOf("creator").startsWith("Gephi")) {
      edges.weight.expectOmittedOnes();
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
    DeclaredAttributes declared = xml.keyword("class").equals("edge") ? ofEdges : ofNodes;
    while (xml.nextChild()) {
      String id = xml.attribute("id");
      String title = xml.attribute("title");
      declared.add(id, title, xml.textOf("default"));
    }
  }

  private void readNode(XmlCursor xml) throws XMLStreamException {
    int vertex = nodes.declare(xml.required("id"));
    while (labels.size() <= vertex) {
      labels.add(null);
    }
    labels.set(vertex, xml.attribute("label"));
    Map<String, String> attributes = ofNodes.defaults();
    attributes.putAll(readValues(xml, ofNodes));
    reading.data.vertexAttributes(vertex, attributes, Set.of());
  }

  private void readEdge(XmlCursor xml) throws XMLStreamException {
    long line = xml.line();
    int source = nodes.ids.add(xml.required("source"));
    int target = nodes.ids.add(xml.required("target"));
    boolean undirected = isUndirected(xml, "type", undirectedGraph);
    Map<String, String> attributes = ofEdges.defaults();
    xml.copyAttributes(EDGE_SYNTAX, attributes);
    // The specification lets an attribute called weight overrule the edge's own.
    Map<String, String> values = readValues(xml, ofEdges);
    if (values.keySet().stream().anyMatch("weight"::equalsIgnoreCase)) {
      attributes.remove("weight");
    }
    attributes.putAll(values);
    edges.add(source, target, undirected, attributes, line);
  }

  /** Reads the children of a node or an edge, and returns the first value of each attribute. */
  private Map<String, String> readValues(XmlCursor xml, DeclaredAttributes declared)
      throws XMLStreamException {
    Map<String, String> values = new LinkedHashMap<>();
    while (xml.nextChild()) {
      if (!xml.element().equals("attvalues")) {
        readElement(xml);
        continue;
      }
      for (; xml.nextChild(); xml.skip()) {
        String id = xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
        String title = declared.nameOf(id);
        String value = xml.attribute("value");
        String first = value.isEmpty() ? null : values.putIfAbsent(title, value);
        weightChanges |=
            declared.equals(ofEdges)
                && first != null
                && !first.equals(value)
                && title.equalsIgnoreCase(edges.weight.name());
      }
    }
    return values;
  }
}
