package io.graphtool.io;

import java.util.List;
import java.util.stream.Stream;

/** What specifications allow, and what the collections and the exporters of each format write. */
final class CollectionDialects {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  private CollectionDialects() {}

  static List<Dialect> all() {
    return Stream.of(numbered(), steinLib(), matrices(), graphMl(), gml(), gexf(), pajek())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Dialect> numbered() {
    return List.of(
        Dialect.of("lower.col", "p edge 4 6 | e 2 1 | e 4 1 | e 4 2", "4: 2-1 4-1 4-2"),
        Dialect.of("listed-twice.col", "p edge 2 1 | e 1 2 | e 2 1", "2: 1-2 2-1"),
        Dialect.of("cut-lower.col", "p edge 4 6 | e 2 1 | e 3 1 | e 3 2", "4: 2-1 3-1 3-2")
            .warning("cut short"),
        Dialect.of("cut-upper.col", "p edge 4 6 | e 1 2 | e 1 3 | e 1 4", "4: 1-2 1-3 1-4")
            .warning("cut short"),
        Dialect.of("cut-both-ways.col", "p edge 3 6 | e 1 2 | e 2 1 | e 2 3", "3: 1-2 2-1 2-3")
            .warning("cut short"),
        Dialect.of(
            "solved.col", "p edge 2 1 | d 2 L2 | e 1 2 | s col 2 | b 2 | l 1 1 | l 2 2", "2: 1-2"),
        Dialect.of("solved.asn", "p asn 2 1 | n 1 | a 1 2 -4 | s -4 | f 1 2 1", "2: 1>2=-4"),
        Dialect.of("free.min", "p min 2 2 | a 1 2 free free 3 | a 2 1 0 9 4", "2: 1>2=3 2>1=4"),
        Dialect.of("unweighted.gr", "p sp 2 2 | a 1 2 | a 2 1", "2: 1>2 2>1"),
        Dialect.of("titled.algs4", "My graph | 3 | 1 | 0 1 5", "3: 0>1=5").warning("skipped"),
        Dialect.of("titled.tra", "My model | 3 2 2 | 0 0 1 1 | 0 1 2 1", "3: 0>1 0>2")
            .warning("skipped"),
        Dialect.of("cut.algs4", "2 | 2 | 0 1 5 | 1 0", "2: 0>1=5 1>0").warning("no weight"));
  }

  private static List<Dialect> steinLib() {
    String start = "SECTION Graph | Nodes 3 | ";
    return List.of(
        Dialect.of("two-costs.stp", start + "Edges 2 | A 1 2 4 5 | END", "3: 1>2=4 2>1=5"),
        Dialect.of(
            "lines.stp", start + "Arcs 2 | A 2 3 7 | AA 1 2 4 5 | END", "3: 2>3=7 1>2=4 2>1=5"),
        Dialect.of("twins.stp", start + "Edges 2 | A 1 2 4 5 | END", "3: 1>2 2>1")
            .with(PLAIN.withWeight("none")),
        Dialect.of(
            "remarks.stp",
            start + "Edges 2#m | HopLimit 3 # h | E 1 2 4#x | E 2 3 # y | END",
            "3: 1-2=4 2-3"),
        Dialect.of("points.stp", start + "END | SECTION Coordinates | DD 1 0 0 | END", "3:")
            .warning("geometric"));
  }

  private static List<Dialect> matrices() {
    String banner = "%%MatrixMarket matrix ";
    ReadOptions nonZeros = PLAIN.withWeight("none").withoutZeroEdges();
    return List.of(
        Dialect.of("full.mtx", banner + "array real general | 1 1 | 0", "1: 1>1")
            .with(PLAIN.withWeight("none"))
            .warning("withoutZeroEdges"),
        Dialect.of("non-zero.mtx", banner + "array real general | 2 2 | 0 | 3 | 0 | 0", "2: 2>1")
            .with(nonZeros),
        Dialect.of(
                "imaginary.mtx",
                banner + "coordinate complex general | 2 2 2 | 1 2 0 0 | 2 1 0 1",
                "2: 2>1")
            .with(nonZeros));
  }

  private static List<Dialect> graphMl() {
    String nodes = "<graph edgedefault='directed'><node id='a'/><node id='b'/> | ";
    String end = "</graph></graphml>";
    String streets =
        "<graphml><key id='0' attr.name='lanes' attr.type='string'/><key id='1' attr.name='length'/>"
            + nodes
            + "<edge source='a' target='b'><data key='0'>2</data><data key='1'>7.5</data></edge>"
            + end;
    String drawn =
        "<graphml><key id='d' for='edge' yfiles.type='edgegraphics'/>"
            + nodes
            + "<edge source='a' target='b'><data key='d'><y:PolyLineEdge><y:Path/>"
            + "<y:EdgeLabel>6<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge>"
            + end;
    return List.of(
        Dialect.of(
            "hyperedge.graphml",
            "<graphml>"
                + nodes
                + "<hyperedge><data key='weight'>3</data><endpoint node='b'/><endpoint node='a'/>"
                + "</hyperedge>"
                + end,
            "2: b-a=3"),
        Dialect.of(
                "domains.graphml",
                "<graphml><key id='h' for='hyperedge' attr.name='weight'><default>3</default></key>"
                    + nodes
                    + "<edge source='a' target='b'/>"
                    + "<hyperedge><endpoint node='b'/><endpoint node='a'/></hyperedge>"
                    + end,
                "2: a>b b-a=3")
            .warning("missing"),
        Dialect.of("twice.graphml", "<graphml>" + nodes + "<node id='a'/>" + end, "2:")
            .warning("same id"),
        Dialect.of(
                "two-weights.graphml",
                "<graphml>"
                    + nodes
                    + "<edge source='a' target='b'><data key='weight'>3</data>"
                    + "<data key='Weight'>4</data></edge>"
                    + end,
                "2: a>b=3")
            .warning("rename the one"),
        Dialect.of("streets.graphml", streets, "2: a>b").warning("withWeight(\"length\")"),
        Dialect.of("drawn.graphml", drawn, "2: a>b").warning("withWeight(\"label\")"),
        Dialect.of("labelled.graphml", drawn, "2: a>b=6").with(PLAIN.withWeight("label")));
  }

  private static List<Dialect> gml() {
    String loop = " edge [ source 1 target 1 ] ]";
    return List.of(
        Dialect.of(
            "latin.gml",
            "graph [ node [ id 1 label \"&Auml;&yuml;&x;\" ]" + loop,
            "1: Äÿ&x;-Äÿ&x;"),
        Dialect.of(
            "escaped.gml",
            "graph [ node [ id 1 label \"\\\"a\\\" b\" ]" + loop,
            "1: \"a\" b-\"a\" b"),
        Dialect.of(
            "folder.gml", "graph [ node [ id 1 label \"C:\\\" note \"x\" ]" + loop, "1: C:\\-C:\\"),
        Dialect.of("padded.gml", "graph [ node [ id +01 ]" + loop, "1: 1-1"),
        Dialect.of(
                "capitals.gml",
                "graph [ node [ id 1 ID 9 ] edge [ source 1 Source \"web\" TARGET 1 weight 2 Weight 3 ] ]",
                "1: 1-1=2")
            .warning("rename the one"));
  }

  private static List<Dialect> gexf() {
    String nodes = "<nodes><node id='0' label='a'/><node id='1' label='b'/></nodes> | ";
    String valued =
        "<gexf><graph defaultedgetype='directed'><attributes class='edge'>"
            + "<attribute id='0' title='Weight'><default>4</default></attribute>"
            + "<attribute id='1' title='km'/></attributes> | "
            + nodes
            + "<edges><edge source='0' target='1'/><edge source='1' target='0' weight='9'>"
            + "<attvalues><attvalue for='0' value='2'/><attvalue for='0' value='3'/>"
            + "<attvalue for='1' value='7'/></attvalues></edge></edges></graph></gexf>";
    return List.of(
        Dialect.of(
                "types.gexf",
                "<?xml version='1.0'?> | <gexf><meta><creator>graphml</creator></meta><graph>"
                    + nodes
                    + "<edges><edge source='0' target='1' weight='3'><viz:color r='1'/></edge>"
                    + "<edge source='1' target='0' type='directed'/>"
                    + "<edge source='1' target='1' type='mutual'/></edges></graph></gexf>",
                "2: a-b=3 b>a b-b")
            .warning("missing"),
        Dialect.of("changing.gexf", valued, "2: a>b=4 b>a=2").warning("over time"),
        Dialect.of("km.gexf", valued, "2: a>b b>a=7")
            .with(PLAIN.withWeight("km"))
            .warning("missing"),
        Dialect.of(
            "nested.gexf",
            "<gexf><graph><nodes><node id='p' label='x'><nodes><node id='q' label='x'/></nodes>"
                + "<edges><edge source='q' target='p'/></edges></node></nodes></graph></gexf>",
            "2: q-p"));
  }

  private static List<Dialect> pajek() {
    return List.of(
        Dialect.of(
            "mixed.net",
            "% x | *Vertices 3 | 2 \"b &#233;\" 0.1 0.2 | 1 a | 3 \"c | *Arcs | 1 2 5 c Red"
                + " | 2 3 w 2 | *Edges :2 \"r\" | 3 1 -2 [1-4] | 1 3 | 1: 2 2 [5]",
            "3: a>b é=5 b é>c c-a=-2 a-c b é-b é"),
        Dialect.of(
            "lists.net",
            "*vertices 3 | 1 x | 2 x | 3 y | *Arcslist | 1 2 3 | 2 3 | -3 -1 | *Edgeslist | 1 3 | 2",
            "3: 1>2 1>3 2>3 3>1 1-3"),
        Dialect.of(
            "matrix.net",
            "*Vertices 3 | *Matrix | 0 2 0 | 1 1 3 | 0 | 0 0",
            "3: 1>2=2 2>1 2>2 2>3=3"),
        Dialect.of("two-mode.net", "*Vertices 3 1 | *Matrix | 4 0 9", "3: 1-2=4")
            .warning("ignored"),
        Dialect.of(
                "project.paj",
                "*Partition p | *Vertices 1 | 7 | *Network a | *Vertices 2 | *Edges | 1 2 |  | "
                    + "*Vector v | *Vertices 2 | 1 | 2 | *Network b | *Vertices 2 | *Arcs | 2 1",
                "2: 1-2")
            .warning("first network"));
  }
}
