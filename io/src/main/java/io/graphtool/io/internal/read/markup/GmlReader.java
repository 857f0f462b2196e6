package io.graphtool.io.internal.read.markup;

import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Numbers;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.text.Entities;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads GML: nested lists of keys and values. A graph is undirected unless it says {@code directed
 * 1}, which it may say last, so the edges are held until the end. Vertices are named by their
 * labels if each has one of its own, and else by their ids.
 */
public final class GmlReader {
  private final Reading reading;
  private final Characters in;
  private final WeightAttribute weight;
  private final NameTable ids = new NameTable();
  private final Batch edges = new Batch();
  private final BitSet declared = new BitSet();

  /** The edges that say for themselves whether they are directed. */
  private final BitSet decided = new BitSet();

  private final List<@Nullable String> labels = new ArrayList<>();
  private final List<@Nullable String> labelsWithoutId = new ArrayList<>();
  private final LongArrayList firstLines = new LongArrayList();
  private boolean directed;

  private GmlReader(Reading reading) {
    this.reading = reading;
    this.in = new Characters(reading);
    this.weight = new WeightAttribute(reading);
  }

  public static void read(Reading reading) {
    GmlReader reader = new GmlReader(reading);
    try {
      reader.readFile();
    } catch (BadInput bad) {
      throw bad.at(reader.in.line());
    }
    reader.finish();
  }

  private void readFile() {
    int graphCount = 0;
    while (peek() != Characters.END) {
      if (key().equalsIgnoreCase("graph") && peek() == '[' && graphCount++ == 0) {
        readGraph();
      } else {
        value(0);
      }
    }
    if (graphCount == 0) {
      throw new BadInput("the file has no 'graph ['", "export the graph again");
    } else if (graphCount > 1) {
      reading.warn(0, "only the first of " + graphCount + " graphs is read");
    }
  }

  private void readGraph() {
    for (in.next(); !takeListEnd(); ) {
      String key = key().toLowerCase(Locale.ROOT);
      if (key.equals("node") && peek() == '[') {
        readNode();
      } else if (key.equals("edge") && peek() == '[') {
        readEdge();
      } else if (key.equals("directed")) {
        directed = isTrue(value(1));
      } else {
        value(1);
      }
    }
  }

  private void readNode() {
    GmlField idField = new GmlField("id");
    GmlField labelField = new GmlField("label");
    for (in.next(); !takeListEnd(); ) {
      String key = key();
      if (idField.isNamed(key)) {
        idField.setOnce(key, id());
      } else {
        String value = value(2);
        if (labelField.isNamed(key)) {
          labelField.set(key, value);
        }
      }
    }
    String id = idField.value;
    String label = labelField.value;
    if (id == null) {
      labelsWithoutId.add(label); // The format allows it, for a node that no edge can name.
      return;
    }
    int vertex = vertex(id, in.line());
    if (declared.get(vertex)) {
      throw new BadInput("two nodes have the id " + BadInput.quote(id), "give each its own");
    }
    declared.set(vertex);
    labels.set(vertex, label);
  }

  private void readEdge() {
    int edge = edges.add(-1, -1);
    GmlField source = new GmlField("source");
    GmlField target = new GmlField("target");
    GmlField cost = new GmlField(weight.name());
    String fallback = "";
    long line = in.line();
    for (in.next(); !takeListEnd(); ) {
      String key = key();
      if (source.isNamed(key) || target.isNamed(key)) {
        (source.isNamed(key) ? source : target).setOnce(key, id());
        continue;
      }
      String value = value(2);
      if (key.equalsIgnoreCase("directed")) {
        decided.set(edge);
        edges.undirected.set(edge, !isTrue(value));
      } else if (weight.matches(key)) {
        cost.setOnce(key, value);
      } else if (key.equalsIgnoreCase("value") && reading.settings.weight == null) {
        fallback = value;
      } else {
        weight.noteIfNumber(key, value);
      }
    }
    if (source.value == null || target.value == null) {
      throw new BadInput("the edge lacks its source or its target", "give it both");
    }
    edges.sources[edge] = vertex(source.value, line);
    edges.targets[edge] = vertex(target.value, line);
    String number = cost.value == null || cost.value.isEmpty() ? fallback : cost.value;
    if (!number.isEmpty() && weight.takes()) {
      Numbers.parse(number, edges.weights, edge);
    }
  }

  /** Returns the next value; as ids are integers, {@code +07} is {@code 7} unless it is quoted. */
  private String id() {
    int first = peek();
    String id = value(2);
    boolean padded = (first == '+' || first == '0') && id.length() > 1;
    long number = padded ? Sample.wholeNumber(id.substring(1)) : -1;
    return number < 0 ? id : Long.toString(number);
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
    reading.nameVertices(DeclaredNodes.labelsOrIds(labels, ids));
    for (int edge = 0; !directed && edge < edges.size; edge++) {
      edges.undirected.set(edge, !decided.get(edge) || edges.undirected.get(edge));
    }
    reading.deliver(edges);
    reading.setUndirected(!directed);
    weight.finish();
  }

  private static boolean isTrue(String value) {
    return !value.equals("0") && !value.equalsIgnoreCase("false");
  }

  private int peek() {
    for (in.skipSpace(); in.peek() == '#'; in.skipSpace()) {
      in.skipLine();
    }
    return in.peek();
  }

  private boolean takeListEnd() {
    if (peek() == Characters.END) {
      throw new BadInput("the file ends before a list's ']'", BadInput.FETCH_AGAIN);
    }
    return peek() == ']' && in.next() == ']';
  }

  private String key() {
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      String found = key.isEmpty() ? Character.toString(in.peek()) : key;
      throw new BadInput("expected a key, not " + BadInput.quote(found));
    }
    return key;
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (peek(); in.peek() > ' ' && "[]\"".indexOf(in.peek()) < 0; ) {
      word.append((char) in.next());
    }
    return word.toString();
  }

  /** Returns the next value; a list is passed, and gives an empty text. */
  private String value(int depth) {
    if (peek() == '"') {
      return string();
    }
    if (peek() != '[') {
      String word = word();
      if (word.isEmpty()) {
        throw new BadInput(
            "a key has no value", "give it one, or fetch the file again if it is cut short");
      }
      return word;
    }
    if (depth >= Limits.NESTING) {
      throw Limits.tooDeep();
    }
    for (in.next(); !takeListEnd(); value(depth + 1)) {
      key();
    }
    return "";
  }

  private String string() {
    long line = in.line();
    StringBuilder text = new StringBuilder();
    in.next();
    boolean escapes = false;
    for (int next; (next = in.next()) != '"'; text.append((char) next)) {
      if (next == Characters.END) {
        throw new BadInput("a quote is not closed", "close it").at(line);
      }
      escapes = escapes || (next == '\\' && in.peek() == '"' && closesLater());
      if (escapes && next == '\\' && (in.peek() == '"' || in.peek() == '\\')) {
        next = in.next();
      }
    }
    return Entities.decode(text.toString());
  }

  /**
   * GML has no escapes, so a text may end with a backslash; yet OGDF and TinkerPop escape quotes
   * with one. The quote at hand is taken as escaped if the next on its line looks like the end.
   */
  private boolean closesLater() {
    for (int offset = 1; ; offset++) {
      int next = in.peek(offset);
      if (next == Characters.END || Cursor.isLineEnd(next)) {
        return false;
      }
      if (next == '"') {
        return in.peek(offset + 1) <= ' ' || in.peek(offset + 1) == ']';
      }
      offset += next == '\\' ? 1 : 0;
    }
  }
}
