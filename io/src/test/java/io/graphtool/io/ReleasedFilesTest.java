package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Weights;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The files in {@code released} are as version 0.1.0 wrote them. Never write them anew. */
class ReleasedFilesTest {
  private static final NamedGraph NAMED =
      NamedGraph.mixed(
          EdgeList.of(
              8,
              new int[] {0, 2, 4, 6},
              new int[] {1, 3, 5, 7},
              Weights.of(new double[] {1.5, -2, Double.POSITIVE_INFINITY, 1e21})),
          VertexNames.of(
              List.of(
                  "New York", "@acme/ui", "+4912", "a\"b\\c", "Zürich", "'=x", "_x0020_", "007")),
          edge -> edge != 1);

  private static final NamedGraph NUMBERED =
      NamedGraph.undirected(
          EdgeList.of(
              3, new int[] {1, 2}, new int[] {0, 1}, Weights.of(new long[] {5, -(1L << 53) - 1})),
          VertexNames.numbered(3, 1));

  @ParameterizedTest
  @EnumSource(names = {"DIMACS", "CSV", "TSV", "JSON", "GRAPHML", "DOT"})
  void theyReadBackWhole(OutputFormat format) throws IOException {
    NamedGraph named =
        format == OutputFormat.DIMACS ? NamedGraph.directed(NAMED.arcs(), NAMED.names()) : NAMED;
    assertThat(read("named", format)).isEqualTo(SmallFile.describe(named));
    assertThat(read("numbered", format)).isEqualTo(SmallFile.describe(NUMBERED));
    if (!format.isTable()) {
      assertThat(read("labelled", format)).isEqualTo(SmallFile.describe(NUMBERED));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DIMACS", "CSV", "TSV", "JSON", "GRAPHML", "DOT"})
  void theSameGraphsStillGiveTheSameBytes(OutputFormat format) throws IOException {
    GraphWriter numbered = GraphWriter.of(NUMBERED);
    assertThat(text(numbered, format)).isEqualTo(released("numbered", format));
    assertThat(text(numbered.withLabels("component", vertex -> 0), format))
        .isEqualTo(released("labelled", format));
    if (format != OutputFormat.GRAPHML) { // Its ids were against the schema.
      assertThat(text(GraphWriter.of(NAMED), format)).isEqualTo(released("named", format));
    }
  }

  private static String read(String name, OutputFormat format) throws IOException {
    NamedGraph graph = SmallFile.of("pipe", released(name, format).getBytes(UTF_8)).read();
    assertThat(graph.warnings()).isEmpty();
    return SmallFile.describe(graph);
  }

  private static String released(String name, OutputFormat format) throws IOException {
    String resource = "released/" + name + "." + format.extension();
    try (InputStream in = ReleasedFilesTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static String text(GraphWriter writer, OutputFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(out, format);
    return out.toString(UTF_8);
  }
}
