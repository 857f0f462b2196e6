package io.graphtool.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphtool.io.internal.source.Limits;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What attributes say of a graph is understood or reported, in DOT, GraphML, GEXF and GML. */
class MarkupTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final String GML_NODES = "graph [ node [ id 1 ] node [ id 2 ] ";

  /** A file whose warning has a remedy, and its graph once the first remedy is followed. */
  record Hint(Dialect before, String after) {}

  /** {@link DialectsTest} reads these, and those of the hints, in every way of saving them. */
  static List<Dialect> dialects() {
    return Stream.of(dot(), others(), hints().map(Hint::before).toList())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Dialect> dot() {
    return List.of(
        Dialect.of(
            "jdeps.dot",
            """
            digraph "classes" {
                // Path: target/classes
               "a" -> "b (classes)";
               "b" -> "sun.misc (JDK internal API (jdk.unsupported))";
               "b" -> "a (classes)";
            }""",
            "3: a>b b>sun.misc b>a"),
        Dialect.of(
            "filtered.dot",
            "digraph \"x.jar\" { \"a\" -> \"b (x.jar)\"; \"b\" -> \"a\"; }",
            "2: a>b b>a"),
        Dialect.of(
            "summary.dot",
            "digraph \"summary\" { \"m\" -> \"n (n.jar)\"; \"n\" -> \"base (base)\"; }",
            "3: m>n n>base"),
        Dialect.of(
            "towns.dot",
            "digraph \"summary\" { \"Paris\" -> \"Paris (Texas)\"; }",
            "2: Paris>Paris (Texas)"),
        Dialect.of(
            "keys.dot",
            "graph { a -- b [key=0 weight=7] b -- c [weight=2] edge [weight=9]"
                + " b -- a [key=0 color=red] a -- b [key=1] a -- b [key=1 weight=4] }",
            "3: a-b=7 b-c=2 a-b=4"),
        Dialect.of("arc-keys.dot", "digraph { a -> b [key=0] b -> a [key=0] }", "2: a>b b>a"),
        Dialect.of(
            "reopened.dot",
            "graph { subgraph s { edge [weight=5] } edge [weight=2] subgraph s { a -- b } b -- c }",
            "3: a-b=5 b-c=2"),
        Dialect.of(
            "namesakes.dot",
            "digraph { subgraph p { subgraph s { a } } subgraph q { x -> subgraph s { b } } }",
            "3: x>b"),
        Dialect.of("usual-dir.dot", "graph { a -- b [dir=none] a -- b [dir=both] }", "2: a-b a-b"),
        Dialect.of("layout.dot", "graph { a -- b [penwidth=2 minlen=3 label=x] }", "2: a-b"),
        Dialect.of("invisible.dot", "digraph { a -> b [style=invis] }", "2: a>b").warning("invis"),
        Dialect.of("odd-dir.dot", "digraph { a -> b [dir=up] }", "2: a>b").warning("'dir=up'"));
  }

  private static List<Dialect> others() {
    return List.of(
        Dialect.of("no.gml", GML_NODES + "directed \"no\" edge [ source 1 target 2 ] ]", "2: 1-2"),
        Dialect.of("odd.gml", GML_NODES + "directed 2 edge [ source 1 target 2 ] ]", "2: 1-2")
            .warning("'directed=2'"),
        Dialect.of(
                "words.gml", GML_NODES + "edge [ source 1 target 2 weight \"heavy\" ] ]", "2: 1-2")
            .with(PLAIN.withoutWeights()),
        Dialect.of("typed.graphml", graphMl("<data key='Type'>Undirected</data>"), "2: a>b")
            .warning("'Type=Undirected'"),
        Dialect.of("gephi.gexf", gexf("Gephi 0.10"), "2: a-b=3 b-a"));
  }

  static Stream<Hint> hints() {
    return Stream.of(
        hint("cost.dot", "graph { a -- b [year=1999 cost=20] }", "2: a-b", "cost", "2: a-b=20"),
        hint(
            "partly-numbers.dot",
            "graph { a -- b [label=1 km=-4] b -- c [label=x km=5] }",
            "3: a-b b-c",
            "km",
            "3: a-b=-4 b-c=5"),
        hint(
            "arrows.dot",
            "digraph { a -> b [dir=back] b -> c [dir=both] c -> d [dir=none] }",
            "4: b>a b-c c-d",
            "dir=back",
            "4: a>b b>c c>d"),
        hint("arrow.dot", "graph { a -- b [dir=forward] }", "2: a>b", "dir=forward", "2: a-b"),
        hint(
            "some.dot",
            "graph { a -- b [weight=5] b -- c }",
            "3: a-b=5 b-c",
            "missing on 1 of 2 edges",
            "3: a-b b-c"),
        hint("some.gexf", gexf("NetworkX"), "2: a-b=3 b-a", "missing on 1 of 2", "2: a-b b-a"),
        hint("unused.graphml", graphMl("<data key='km'>50</data>"), "2: a>b", "km", "2: a>b=50"),
        hint(
            "no-default.graphml",
            graphMl("").replace(" edgedefault='directed'", ""),
            "2: a>b",
            "edgedefault",
            "2: a-b"),
        hint(
            "nested.json",
            "[{\"from\": 1, \"to\": 2, \"style\": {\"width\": 2}, \"road\": {\"km\": 7}}]",
            "2: 1>2",
            "road.km",
            "2: 1>2=7"),
        hint(
            "nested.gml",
            GML_NODES + "edge [ source 1 target 2 graphics [ width 2 ] road [ km 7 ] ] ]",
            "2: 1-2",
            "road.km",
            "2: 1-2=7"));
  }

  static Hint hint(String name, String lines, String graph, String warning, String after) {
    return new Hint(Dialect.of(name, lines, graph).warning(warning), after);
  }

  private static String graphMl(String data) {
    return "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/>"
        + "<graph edgedefault='directed'><node id='a'/><node id='b'/><edge source='a' target='b'>"
        + data
        + "</edge></graph></graphml>";
  }

  private static String gexf(String creator) {
    return "<gexf><meta><creator>"
        + creator
        + "</creator></meta><graph><nodes><node id='a'/><node id='b'/></nodes><edges>"
        + "<edge source='a' target='b' weight='3'/><edge source='b' target='a'/>"
        + "</edges></graph></gexf>";
  }

  @ParameterizedTest
  @MethodSource("hints")
  void followingAHintGivesTheOtherReadingAndNoWarning(Hint hint) throws IOException {
    SmallFile sample = hint.before.sample();
    Remedy remedy = sample.read().diagnostics().get(0).remedies().get(0);
    Object argument = remedy.arguments().get(0);
    ReadOptions followed =
        switch (remedy.option()) {
          case WEIGHT -> PLAIN.withWeight((String) argument);
          case DIRECTED -> PLAIN.withDirected((Boolean) argument);
          default -> throw new AssertionError(remedy);
        };
    NamedGraph graph = sample.with(followed).read();
    assertThat(SmallFile.describe(graph)).isEqualTo(hint.after);
    assertThat(graph.warnings()).isEmpty();
  }

  static Stream<SmallFile> filesWithData() {
    return Stream.of(
        SmallFile.of(
            "x.dot", "digraph { a; node [town=Ely]; b [label=B]; a -> b [weight=2 road=A10] }"),
        SmallFile.of(
            "x.gml",
            GML_NODES.replace("id 2", "id 2 town \"Ely\" label \"B\"")
                + "edge [ source 1 target 2 value 2 road \"A10\" ] ]"),
        SmallFile.of(
            "x.graphml",
            """
            <graphml><key id='t' for='node' attr.name='town'><default>Ely</default></key>
            <key id='g' for='node' yfiles.type='nodegraphics'/><graph edgedefault='directed'>
            <node id='a'/><node id='b'><data key='g'><y:Shape><y:NodeLabel>B</y:NodeLabel></y:Shape></data></node>
            <edge source='a' target='b'><data key='road'>A10</data></edge></graph></graphml>"""),
        SmallFile.of(
            "x.gexf",
            """
            <gexf><graph><attributes class='node'><attribute id='0' title='town'/></attributes><nodes>
            <node id='a'/><node id='b' label='B'><attvalues><attvalue for='0' value='Ely'/></attvalues></node>
            </nodes><edges><edge source='a' target='b' weight='2' road='A10'/></edges></graph></gexf>"""),
        SmallFile.of(
            "x.json",
            """
            {"links": [{"source": "a", "target": "b", "weight": 2, "road": "A10"}],
             "nodes": [{"id": "a"}, {"id": "b", "label": "B", "metadata": {"town": "Ely"}}]}"""));
  }

  @ParameterizedTest
  @MethodSource("filesWithData")
  void keepsTheDataOfNodesAndEdgesOnRequest(SmallFile file) throws IOException {
    NamedGraph graph = file.with(PLAIN.withAllColumns()).read();
    assertThat(graph.edgeData().columnNames()).containsExactly("road");
    assertThat(graph.edgeData().get("road", 0)).isEqualTo("A10");
    assertThat(graph.vertexData().columnNames()).containsExactlyInAnyOrder("town", "label");
    assertThat(graph.vertexData().get("town", 1)).isEqualTo("Ely");
    assertThat(graph.vertexData().get("label", 1)).isEqualTo("B");
  }

  @Test
  void refusesXmlTextPastTheLimitInsteadOfCuttingIt() throws IOException {
    String padded = " ".repeat(Limits.LINE_BYTES + 100_000) + "5";
    assertThat(SmallFile.of("x.graphml", graphMl("<data key='w'>" + padded + "</data>")).outcome())
        .startsWith("x.graphml:1: the text of an element is longer than the limit of 16 MiB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"x\": ~[",
        "graph ~{",
        "graph [ ~x [ ",
        "graph [ node [ ~x [ ",
        "<graphml>~<x>"
      })
  void namesTheLimitOfNestingAndWhatToDo(String startAndBracket) throws IOException {
    String[] parts = startAndBracket.split("~", -1);
    assertThat(SmallFile.of("x", parts[0] + parts[1].repeat(300)).outcome())
        .isEqualTo(
            "x:1: brackets or elements nest deeper than the limit of 200;"
                + " check that each is closed, or remove the deep parts");
  }
}
