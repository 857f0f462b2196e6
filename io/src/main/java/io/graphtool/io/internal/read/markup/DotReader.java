package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.collect.WeightColumn;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.text.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz's DOT. An edge to or from a subgraph stands for one to or from each vertex in it.
 * Attributes that only affect the drawing, such as {@code dir}, are ignored.
 */
public final class DotReader {
  /** What a statement's attributes say of its edges. */
  private record Attributes(String weight, boolean undirected) {}

  private final Reading reading;
  private final DotLexer lexer;
  private final NameTable names;
  private final WeightAttribute weight;
  private final Batch batch = new Batch();
  private final Map<String, IntSet> subgraphs = new HashMap<>();

  /** In a strict graph, the weight that was given to each pair of ends. */
  private final Long2ObjectMap<String> strictWeights = new Long2ObjectOpenHashMap<>();

  private boolean directed;
  private boolean strict;
  private boolean fromTlc;

  /** Whether the statements at hand draw TLC's legend, whose nodes are no states. */
  private boolean inLegend;

  private DotReader(Reading reading) {
    this.reading = reading;
    this.lexer = new DotLexer(new Characters(reading));
    this.names = reading.nameVertices(new NameTable());
    this.weight = new WeightAttribute(reading);
  }

  public static void read(Reading reading) {
    DotReader reader = new DotReader(reading);
    try {
      reader.readGraph();
    } catch (BadInput bad) {
      throw bad.at(reader.lexer.line());
    }
    reading.deliver(reader.batch);
    reader.weight.finish();
  }

  private void readGraph() {
    lexer.advance();
    strict = lexer.takeKeyword("strict");
    directed = lexer.takeKeyword("digraph");
    if (!directed && !lexer.takeKeyword("graph")) {
      throw lexer.expected("'graph' or 'digraph'");
    }
    reading.setUndirected(!directed);
    fromTlc = lexer.atId() && lexer.id().equals("DiskGraph");
    readBody(null, new Attributes("", false), 0);
    lexer.take(";");
    if (lexer.atKeyword("strict") || lexer.atKeyword("graph") || lexer.atKeyword("digraph")) {
      reading.warn(lexer.line(), "only the first graph is read");
    } else if (!lexer.atEnd()) {
      throw new BadInput("text follows the graph's closing '}'", "check that the braces match");
    }
  }

  /** Reads statements in braces, and adds the vertices that they name to any {@code members}. */
  private void readBody(@Nullable IntSet members, Attributes inherited, int depth) {
    if (depth > Limits.NESTING) {
      throw Limits.tooDeep();
    }
    lexer.expect("{");
    Attributes defaults = inherited;
    while (!lexer.take("}")) {
      if (lexer.takeKeyword("edge")) {
        defaults = readAttributes(defaults, true);
      } else if (lexer.takeKeyword("node") || lexer.takeKeyword("graph")) {
        readAttributes(defaults, false);
      } else if (!lexer.take(";")) {
        readStatement(members, defaults, depth);
      }
    }
  }

  private void readStatement(@Nullable IntSet members, Attributes defaults, int depth) {
    if (!lexer.atId() && !lexer.at("{")) {
      throw lexer.expected("a statement or '}'");
    }
    String first = atSubgraph() ? null : lexer.id();
    if (first != null && lexer.take("=")) {
      lexer.id();
      return;
    }
    List<int[]> chain = new ArrayList<>();
    chain.add(first == null ? readSubgraph(defaults, depth) : readNodes(first));
    while (lexer.at("->") || lexer.at("--")) {
      if (!lexer.take(directed ? "->" : "--")) {
        throw new BadInput(
            directed ? "a digraph's edges are written '->'" : "a graph's edges are written '--'");
      }
      chain.add(atSubgraph() ? readSubgraph(defaults, depth) : readNodes(lexer.id()));
    }
    Attributes attributes = readAttributes(defaults, chain.size() > 1);
    for (int link = 0; link < chain.size(); link++) {
      for (int vertex : chain.get(link)) {
        if (members != null) {
          members.add(vertex);
        }
        if (link + 1 < chain.size()) {
          addEdges(vertex, chain.get(link + 1), attributes);
        }
      }
    }
  }

  private boolean atSubgraph() {
    return lexer.at("{") || lexer.atKeyword("subgraph");
  }

  private int[] readSubgraph(Attributes defaults, int depth) {
    String name = lexer.takeKeyword("subgraph") && lexer.atId() ? lexer.id() : null;
    IntSet members =
        name == null
            ? new IntLinkedOpenHashSet()
            : subgraphs.computeIfAbsent(name, unused -> new IntLinkedOpenHashSet());
    boolean wasInLegend = inLegend;
    inLegend |= fromTlc && "cluster_legend".equals(name);
    if (name == null || lexer.at("{")) {
      readBody(members, defaults, depth + 1);
    }
    inLegend = wasInLegend;
    return members.toIntArray();
  }

  /** Reads {@code a:port, b, c}, of which the first name has been taken. */
  private int[] readNodes(String first) {
    IntArrayList vertices = new IntArrayList(1);
    for (String name = first; ; name = lexer.id()) {
      if (!inLegend) {
        vertices.add(names.add(name));
      }
      while (lexer.take(":")) {
        lexer.id();
      }
      if (!lexer.take(",")) {
        return vertices.toIntArray();
      }
    }
  }

  private Attributes readAttributes(Attributes defaults, boolean ofEdges) {
    Attributes attributes = defaults;
    while (lexer.take("[")) {
      while (!lexer.take("]")) {
        String key = lexer.id();
        long line = lexer.line();
        if (!lexer.at("=") && Numbers.isNumber(key)) {
          throw new BadInput(
              "the number " + BadInput.quote(key) + " stands where an attribute should",
              "write fractions with a point");
        }
        String value = lexer.take("=") ? lexer.id() : "true";
        attributes = ofEdges ? with(attributes, key, value, line) : attributes;
        if (!lexer.take(",")) {
          lexer.take(";");
        }
      }
    }
    return attributes;
  }

  private Attributes with(Attributes attributes, String key, String value, long line) {
    if (weight.matches(key)) {
      try {
        Numbers.parse(value.isEmpty() ? "1" : value, new WeightColumn(1), 0);
      } catch (BadInput bad) {
        throw bad.at(line); // The lexer may be lines ahead by the time the edge is made.
      }
      return new Attributes(value, attributes.undirected);
    }
    if (key.equals("label") || key.equals("len")) {
      weight.noteIfNumber(key, value);
    }
    return key.equals(Marks.UNDIRECTED)
        ? new Attributes(attributes.weight, value.equals("true"))
        : attributes;
  }

  private void addEdges(int source, int[] targets, Attributes attributes) {
    for (int target : targets) {
      int edge = batch.add(source, target);
      batch.undirected.set(edge, attributes.undirected);
      if (!attributes.weight.isEmpty()) {
        Numbers.parse(attributes.weight, batch.weights, edge);
      }
      checkStrict(source, target, attributes.weight.isEmpty() ? "1" : attributes.weight);
      reading.deliverIfFull(batch);
    }
  }

  private void checkStrict(int source, int target, String value) {
    // TLC gives no weights, and its graphs are too large to remember for nothing.
    if (!strict || fromTlc || !reading.keepsWeights()) {
      return;
    }
    boolean swap = !directed && source > target;
    // The odd factor keeps keys distinct, and spreads the hash codes of neighbouring pairs.
    long ends =
        ((long) (swap ? target : source) << 32 | (swap ? source : target)) * 0x9E3779B97F4A7C15L;
    String earlier = strictWeights.put(ends, value);
    if (earlier != null && !earlier.equals(value)) {
      reading.warn(
          lexer.line(), "this strict graph repeats an edge with another weight; both are kept");
      strict = false;
    }
  }
}
