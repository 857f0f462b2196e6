package io.graphtool.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.nio.BaseEventDrivenImporter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.csv.CSVImporter;
import org.jgrapht.nio.dimacs.DIMACSImporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.nio.graphml.SimpleGraphMLImporter;
import org.jgrapht.nio.json.JSONImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What we write, as JGraphT's importers see it with their default settings. */
class JGraphTImportersTest {
  private static final List<String> NAMES =
      List.of("New York", "Zürich", "a<b>&\"c\"", "x/y", "😀", "plain");
  private static final int[] SOURCES = {0, 0, 2, 4, 5};
  private static final int[] TARGETS = {1, 1, 3, 4, 0};

  /** What an importer has told of each vertex and each edge. */
  private final Map<Object, Map<String, String>> attributes = new HashMap<>();

  private final Graph<Integer, DefaultWeightedEdge> imported =
      new DirectedWeightedPseudograph<>(
          SupplierUtil.createIntegerSupplier(), SupplierUtil.createDefaultWeightedEdgeSupplier());

  static Stream<Weights> weights() {
    return Stream.of(
        Weights.of(new int[] {3, 4, -1, 0, 7}), Weights.of(new double[] {.5, 4, -1, 1e21, 1e-9}));
  }

  @ParameterizedTest
  @MethodSource("weights")
  void graphMl(Weights weights) throws IOException {
    read(new GraphMLImporter<>(), text(weights, OutputFormat.GRAPHML));
    assertThat(edges("label")).isEqualTo(expected(weights));
    assertKeptColumn("road_name");
  }

  @ParameterizedTest
  @MethodSource("weights")
  void graphMlByTheFastImporter(Weights weights) throws IOException {
    read(new SimpleGraphMLImporter<>(), text(weights, OutputFormat.GRAPHML));
    assertThat(edges("label")).isEqualTo(expected(weights));
  }

  @ParameterizedTest
  @MethodSource("weights")
  void json(Weights weights) throws IOException {
    read(new JSONImporter<>(), text(weights, OutputFormat.JSON));
    assertThat(edges("ID")).isEqualTo(expected(weights));
    assertKeptColumn("road name");
  }

  @ParameterizedTest
  @MethodSource("weights")
  void dot(Weights weights) throws IOException {
    read(new DOTImporter<>(), text(weights, OutputFormat.DOT));
    for (DefaultWeightedEdge edge : imported.edgeSet()) { // To this importer it is any attribute.
      imported.setEdgeWeight(edge, Double.parseDouble(attributes.get(edge).get("weight")));
    }
    assertThat(edges("ID")).isEqualTo(expected(weights));
    assertKeptColumn("road name");
  }

  @ParameterizedTest
  @MethodSource("weights")
  void dimacs(Weights weights) throws IOException {
    read(new DIMACSImporter<>(), text(weights, OutputFormat.DIMACS));
    imported.vertexSet().forEach(vertex -> attributes.put(vertex, Map.of("ID", NAMES.get(vertex))));
    assertThat(edges("ID")).isEqualTo(expected(weights));
  }

  @ParameterizedTest
  @MethodSource("weights")
  void tables(Weights weights) throws IOException {
    CSVImporter<Integer, DefaultWeightedEdge> importer = new CSVImporter<>(CSVFormat.EDGE_LIST);
    importer.setParameter(CSVFormat.Parameter.EDGE_WEIGHTS, true);
    importer.setDelimiter(weights.isIntegral() ? ',' : '\t');
    String table =
        ReleasedFilesTest.text(
            GraphWriter.of(graph(weights)),
            weights.isIntegral() ? OutputFormat.CSV : OutputFormat.TSV);
    read(importer, table.substring(table.indexOf('\n') + 1)); // This importer knows no header.
    assertThat(edges("ID")).isEqualTo(expected(weights));
  }

  private static NamedGraph graph(Weights weights) {
    return NamedGraph.directed(
        EdgeList.of(NAMES.size(), SOURCES, TARGETS, weights), VertexNames.of(NAMES));
  }

  private static String text(Weights weights, OutputFormat format) throws IOException {
    DataTable data = DataTable.ofRows(SOURCES.length).with("road name", edge -> "A " + edge);
    return ReleasedFilesTest.text(GraphWriter.of(graph(weights)).withEdgeData(data), format);
  }

  private <
          I extends
              BaseEventDrivenImporter<Integer, DefaultWeightedEdge>
                  & GraphImporter<Integer, DefaultWeightedEdge>>
      void read(I importer, String text) {
    importer.addVertexAttributeConsumer(
        (key, value) -> attributesOf(key.getFirst()).put(key.getSecond(), value.getValue()));
    importer.addEdgeAttributeConsumer(
        (key, value) -> attributesOf(key.getFirst()).put(key.getSecond(), value.getValue()));
    importer.importGraph(imported, new StringReader(text));
  }

  private Map<String, String> attributesOf(Object element) {
    return attributes.computeIfAbsent(element, any -> new HashMap<>());
  }

  private void assertKeptColumn(String name) {
    assertThat(imported.edgeSet().stream().map(edge -> attributes.get(edge).get(name)))
        .containsExactly("A 0", "A 1", "A 2", "A 3", "A 4");
  }

  private List<String> edges(String nameKey) {
    List<String> edges = new ArrayList<>();
    for (DefaultWeightedEdge edge : imported.edgeSet()) {
      edges.add(
          attributes.get(imported.getEdgeSource(edge)).get(nameKey)
              + " > "
              + attributes.get(imported.getEdgeTarget(edge)).get(nameKey)
              + " "
              + imported.getEdgeWeight(edge));
    }
    return edges;
  }

  private static List<String> expected(Weights weights) {
    List<String> edges = new ArrayList<>();
    for (int edge = 0; edge < SOURCES.length; edge++) {
      edges.add(
          NAMES.get(SOURCES[edge])
              + " > "
              + NAMES.get(TARGETS[edge])
              + " "
              + weights.getDouble(edge));
    }
    return edges;
  }
}
