package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads GML: nested lists of keys and values. A graph is undirected unless it says {@code directed
 * 1}, which it may say last, so the edges are held until the end. Vertices are named by their
 * labels if each has one of its own, and else by their ids.
 */
public final class GmlReader {
  private final Reading reading;
  private final GmlLexer lexer;
  private final AttributedEdges edges;
  private final NameTable ids = new NameTable();
  private final BitSet declared = new BitSet();
  private final List<@Nullable String> labels = new ArrayList<>();
  private final List<@Nullable String> labelsWithoutId = new ArrayList<>();
  private final LongArrayList firstLines = new LongArrayList();
  private boolean directed;

  private GmlReader(Reading reading) {
    this.reading = reading;
    this.lexer = new GmlLexer(new Characters(reading));
    this.edges = new AttributedEdges(reading, GmlReader::isLayout);
    edges.weighByDefault("value");
  }

  public static void read(Reading reading) {
    GmlReader reader = new GmlReader(reading);
    try {
      reader.readFile();
    } catch (BadInput bad) {
      throw bad.at(reader.lexer.line());
    }
    reader.finish();
  }

  private void readFile() {
    int graphCount = 0;
    while (!lexer.atEnd()) {
      if (lexer.key().equalsIgnoreCase("graph") && lexer.atList() && graphCount++ == 0) {
        readGraph();
      } else {
        lexer.value(0);
      }
    }
    if (graphCount == 0) {
      throw new BadInput("the file has no 'graph ['", "export the graph again");
    } else if (graphCount > 1) {
      reading.warn(0, "only the first of " + graphCount + " graphs is read");
    }
  }

  private void readGraph() {
    for (lexer.openList(1); !lexer.takeListEnd(); ) {
      String key = lexer.key();
      if (key.equalsIgnoreCase("node") && lexer.atList()) {
        readNode();
      } else if (key.equalsIgnoreCase("edge") && lexer.atList()) {
        readEdge();
      } else {
        Direction stated = edges.directionOf(key, lexer.value(1), lexer.line());
        directed = stated.isKnown() ? stated == Direction.DIRECTED : directed;
      }
    }
  }

  private void readNode() {
    Map<String, String> attributes = new LinkedHashMap<>();
    readList("", List.of("id"), attributes, 2);
    String id = Attributes.remove(attributes, "id");
    String label = Attributes.remove(attributes, "label");
    if (id == null) {
      labelsWithoutId.add(label); // The format allows it, for a node that no edge can name.
      return;
    }
    int vertex = vertex(id, lexer.line());
    if (declared.get(vertex)) {
      throw new BadInput("two nodes have the id " + BadInput.quote(id), "give each its own");
    }
    declared.set(vertex);
    labels.set(vertex, label);
    reading.data.vertexAttributes(vertex, attributes, Set.of());
  }

  private void readEdge() {
    long line = lexer.line();
    Map<String, String> attributes = new LinkedHashMap<>();
    readList("", List.of("source", "target"), attributes, 2);
    String source = Attributes.remove(attributes, "source");
    String target = Attributes.remove(attributes, "target");
    if (source == null || target == null) {
      throw new BadInput("the edge lacks its source or its target", "give it both");
    }
    edges.hold(vertex(source, line), vertex(target, line), attributes, line);
  }

  /** Reads a list. The keys of a list within it get that list's as a prefix: {@code graphics.x}. */
  private void readList(String prefix, List<String> idKeys, Map<String, String> into, int depth) {
    for (lexer.openList(depth); !lexer.takeListEnd(); ) {
      String key = prefix + lexer.key();
      if (lexer.atList()) {
        readList(Attributes.prefixOf(key), idKeys, into, depth + 1);
        continue;
      }
      String lower = key.toLowerCase(Locale.ROOT);
      String value = idKeys.contains(lower) ? lexer.id() : lexer.value(depth);
      String first = into.putIfAbsent(key, value);
      if (first != null
          && !first.equals(value)
          && (idKeys.contains(key) || key.equals(edges.weight.name()))) {
        throw new BadInput("the key " + BadInput.quote(key) + " has two values", "remove one");
      }
    }
  }

  private static boolean isLayout(String key) {
    String lower = key.toLowerCase(Locale.ROOT);
    return lower.contains("graphics.") || lower.startsWith("edgeanchor.");
  }

  private int vertex(String id, long line) {
    int vertex = ids.add(id);
    if (vertex == labels.size()) {
      labels.add(null);
      firstLines.add(line);
    }
    return vertex;
  }

  private void finish() {
    int undeclared = declared.nextClearBit(0);
    if (undeclared < ids.vertexCount()) {
      throw new BadInput(
              "no node has the id " + BadInput.quote(ids.nameOf(undeclared)),
              "add it, or correct the edge")
          .at(firstLines.getLong(undeclared));
    }
    int unusedId = 0;
    for (String label : labelsWithoutId) {
      while (!ids.addNew(Integer.toString(unusedId))) {
        unusedId++;
      }
      labels.add(label);
    }
    DeclaredNodes.nameByLabelsOrIds(reading, labels, ids);
    edges.settleDirections(!directed);
    edges.finish(!directed);
  }
}
