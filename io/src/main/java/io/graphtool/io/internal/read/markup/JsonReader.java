package io.graphtool.io.internal.read.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.graphtool.io.VertexNames;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads node-link JSON as NetworkX, D3 and Cytoscape write it, or a bare list of edges. Members may
 * come in any order, so the edges are held until the end.
 */
public final class JsonReader {
  private final Reading reading;
  private final TextInput input;
  private final JsonParser json;
  private final AttributedEdges edges;
  private final NameTable nodes = new NameTable();

  /** What the edges call their ends: ids, or in D3's older form positions among the nodes. */
  private final NameTable ends = new NameTable();

  private final IntArrayList firstLines = new IntArrayList();
  private boolean hasNodes;
  private boolean nodesHaveIds;
  private boolean hasEdges;
  private boolean undirected;

  private JsonReader(Reading reading, TextInput input, JsonParser json) {
    this.reading = reading;
    this.input = input;
    this.json = json;
    this.edges = new AttributedEdges(reading);
  }

  public static void read(Reading reading) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING + 1).build())
            .build();
    TextInput input = new TextInput(reading, UTF_8);
    try (JsonParser json = factory.createParser(input)) {
      JsonReader reader = new JsonReader(reading, input, json);
      try {
        reader.readDocument();
      } catch (JsonProcessingException e) {
        throw new BadInput(
                "the JSON is not well-formed: " + BadInput.brief(e.getOriginalMessage()),
                "correct it, or fetch the file again if it is cut short")
            .at(json.currentLocation().getLineNr());
      } catch (BadInput bad) {
        throw bad.at(json.currentLocation().getLineNr());
      }
      reader.finish();
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
  }

  private void readDocument() throws IOException {
    if (next() == JsonToken.START_ARRAY) {
      readEdges();
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      readGraph();
    }
    if (!hasEdges) {
      throw new BadInput(
          "the JSON has no list called edges or links", "export the graph in node-link form");
    }
    if (json.nextToken() != null) {
      throw new BadInput("more JSON follows the graph", "keep one graph in a file");
    }
  }

  private void readGraph() throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName().toLowerCase(Locale.ROOT);
      boolean list = next() == JsonToken.START_ARRAY;
      if (list && (key.equals("nodes") || key.equals("vertices"))) {
        readNodes();
      } else if (list && (key.equals("edges") || key.equals("links"))) {
        readEdges();
      } else if (json.isExpectedStartObjectToken()
          && (key.equals("graph") || key.equals("elements"))) {
        readGraph();
      } else if (key.equals("directed") && json.currentToken().isBoolean()) {
        undirected = !json.getBooleanValue();
      } else {
        skipValue();
      }
    }
  }

  private void readNodes() throws IOException {
    hasNodes = true;
    while (next() != JsonToken.END_ARRAY) {
      Map<String, String> node = readRecord(List.of("id"));
      nodesHaveIds |= node.containsKey("id");
      String name =
          node.getOrDefault(
              "id", node.getOrDefault("key", node.getOrDefault("name", "" + nodes.vertexCount())));
      if (!nodes.addNew(name)) {
        throw new BadInput(
            "two nodes are called " + BadInput.quote(name), "give each an id of its own");
      }
    }
  }

  private void readEdges() throws IOException {
    hasEdges = true;
    while (next() != JsonToken.END_ARRAY) {
      Map<String, String> record = readRecord(List.of("source", "target", "weight"));
      String source =
          record.containsKey("source") ? record.remove("source") : record.remove("from");
      String target = record.containsKey("target") ? record.remove("target") : record.remove("to");
      if (source == null || target == null) {
        throw new BadInput(
            "the edge lacks its source or its target", "give it both, as texts or numbers");
      }
      edges.hold(ends.add(source), ends.add(target), record, json.currentLocation().getLineNr());
      while (firstLines.size() < ends.vertexCount()) {
        firstLines.add(json.currentLocation().getLineNr());
      }
    }
  }

  /**
   * Returns the plain members of an object; the values of a list, or one value, take these keys.
   */
  private Map<String, String> readRecord(List<String> keysByPosition) throws IOException {
    Map<String, String> record = new LinkedHashMap<>();
    if (json.isExpectedStartObjectToken()) {
      readMembers(record);
    } else if (json.isExpectedStartArrayToken()) {
      for (int index = 0; next() != JsonToken.END_ARRAY; index++) {
        if (json.isExpectedStartObjectToken()) {
          readMembers(record);
        } else {
          readValue(index < keysByPosition.size() ? keysByPosition.get(index) : "", record);
        }
      }
    } else {
      readValue(keysByPosition.get(0), record);
    }
    return record;
  }

  private void readMembers(Map<String, String> record) throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (next() == JsonToken.START_OBJECT && (key.equals("data") || key.equals("attributes"))) {
        readMembers(record);
      } else {
        readValue(key.toLowerCase(Locale.ROOT), record);
      }
    }
  }

  private void readValue(String key, Map<String, String> record) throws IOException {
    if (json.currentToken().isStructStart()) {
      skipValue();
    } else if (json.currentToken() != JsonToken.VALUE_NULL) {
      record.putIfAbsent(key, json.getText());
    }
  }

  private void skipValue() throws IOException {
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = next();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private JsonToken next() throws IOException {
    input.endOfToken();
    JsonToken token = json.nextToken();
    if (token == null) {
      throw new BadInput("the file ends before the graph does", BadInput.FETCH_AGAIN);
    }
    if (json.getParsingContext().getNestingDepth() > Limits.NESTING) {
      throw Limits.tooDeep();
    }
    return token;
  }

  private void finish() {
    if (hasNodes) {
      int[] vertices = resolveEnds();
      Batch batch = edges.batch;
      for (int edge = 0; edge < batch.size; edge++) {
        batch.sources[edge] = vertices[batch.sources[edge]];
        batch.targets[edge] = vertices[batch.targets[edge]];
      }
    }
    reading.nameVertices(hasNodes ? nodes : ends);
    edges.settleDirections(undirected);
    edges.finish(undirected);
  }

  private int[] resolveEnds() {
    int[] byName = new int[ends.vertexCount()];
    int[] byPosition = new int[ends.vertexCount()];
    VertexNames positions = VertexNames.numbered(nodes.vertexCount(), 0);
    int unknown = -1;
    boolean positional = true;
    for (int end = byName.length - 1; end >= 0; end--) {
      byName[end] = nodes.vertexOf(ends.nameOf(end));
      byPosition[end] = positions.vertexOf(ends.nameOf(end));
      unknown = byName[end] < 0 ? end : unknown;
      positional &= byPosition[end] >= 0 && !(nodesHaveIds && byName[end] >= 0);
    }
    if (unknown >= 0 && !positional) {
      throw new BadInput(
              "no node has the id " + BadInput.quote(ends.nameOf(unknown)),
              "add it, or correct the edge")
          .at(firstLines.getInt(unknown));
    }
    return unknown < 0 ? byName : byPosition;
  }
}
