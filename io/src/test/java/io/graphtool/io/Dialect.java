package io.graphtool.io;

import java.util.List;
import java.util.stream.Stream;

/** A file with one quirk, the graph that it holds, and a part of the warning that it earns. */
record Dialect(SmallFile sample, String graph, String warning) {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  static Stream<Dialect> all() {
    return Stream.of(
            dimacs(),
            matrices(),
            metis(),
            lists(),
            tables(),
            nested(),
            states(),
            MarkupTest.dialects(),
            JsonTest.dialects(),
            TsplibTest.dialects(),
            CollectionDialects.all())
        .flatMap(List::stream);
  }

  static Dialect of(String name, String lines, String graph) {
    return new Dialect(SmallFile.of(name, lines), graph, "");
  }

  Dialect warning(String part) {
    return new Dialect(sample, graph, part);
  }

  Dialect with(ReadOptions options) {
    return new Dialect(sample.with(options), graph, warning);
  }

  private static List<Dialect> dimacs() {
    return List.of(
        of(
            "road.gr",
            "c x | p sp 4 3 | a 1 2 7 | c y | a 2 1 -3 | a 3 3 0",
            "4: 1>2=7 2>1=-3 3>3=0"),
        of("spaced.gr", "P SP 2 2 |   A  1\t02   +5  | a 2 1", "2: 1>2=5 2>1").warning("no weight"),
        of(
            "wide.gr",
            "p sp 123456789 3 | a 1 2 3 | a 12345678 123456789 9223372036854775807 | a 1 10000000 1",
            "123456789: 1>2=3 12345678>123456789=9223372036854775807 1>10000000"),
        of(
            "widening.gr",
            "p sp 2 3 | a 1 2 1 | a 1 2 4000000000 | a 1 2 .5",
            "2: 1>2=1.0 1>2=4.0E9 1>2=0.5"),
        of(
                "rounded.gr",
                "p sp 2 2 | a 1 2 9007199254740993 | a 1 2 inf",
                "2: 1>2=9.007199254740992E15 1>2=Infinity")
            .warning("rounded"),
        of("flow.max", "p max 2 1 | n 1 s | n 2 t | a 1 2 9", "2: 1>2=9"),
        of("cost.min", "p min 2 1 | n 1 4 | a 1 2 0 10 3", "2: 1>2=3"),
        of("twice.col", "p edge 3 4 | e 1 2 | e 2 3", "3: 1-2 2-3"),
        of("pace.gr", "c x | p tw 3 2 | 1 2 | c y | 2 3", "3: 1-2 2-3"),
        of("ordered.gr", "p ocr 1 2 1 7 | 1 | 3 | 2 | 1 3", "3: 1-3"),
        of("titled.gr", "My roads | p sp 2 1 | a 1 2 3", "2: 1>2=3").warning("skipped"),
        of("empty.gr", "p sp 0 0", "0:"),
        of("short.gr", "p sp 2 2 | a 1 2 3", "2: 1>2=3")
            .with(PLAIN.withLenientCounts())
            .warning("declares 2"),
        of("forced.gr", "p sp 2 1 | a 1 2 3", "2: 1-2")
            .with(PLAIN.withDirected(false).withoutWeights()),
        of(
            "magic.stp",
            "33D32945 STP File | SECTION Graph | Optimal 8 | Nodes 3 | Edges 1 | Arcs 1 | E 1 2 4 | A 2 3 5 | END | EOF",
            "3: 1-2=4 2>3=5"),
        of(
            "steiner.gr",
            "Section Graph | Nodes 3 | Edges 2 | E 1 2 4 | E 1 3 2 | End | SECTION Tree | 2 3 | E 2 3 9 | E 2 3 9 | END",
            "3: 1-2=4 1-3=2"));
  }

  private static List<Dialect> matrices() {
    String banner = "%%MatrixMarket matrix ";
    return List.of(
        of(
            "real.mtx",
            banner + "coordinate real general | % x | 2 2 2 | 1 2 -.5 | 2 1 1.5D+01",
            "2: 1>2=-0.5 2>1=15.0"),
        of(
            "huge.mtx",
            banner + "coordinate real general | 1 1 1 | 1 1 100000000000000000000",
            "1: 1>1=1.0E20"),
        of(
                "zero.mtx",
                banner + "coordinate integer skew-symmetric | 3 3 2 | 2 1 0 | 3 1 -4",
                "3: 2-1=0 3-1=-4")
            .warning("withoutZeroEdges"),
        of("dropped.mtx", banner + "array integer general | 2 2 | 0 | 3 | 4 | 0", "2: 2>1=3 1>2=4")
            .with(PLAIN.withoutZeroEdges()),
        of("lower.mtx", banner + "array integer symmetric | 2 2 | 1 | 2 | 3", "2: 1-1 2-1=2 2-2=3"),
        of(
            "skew.mtx",
            banner + "array integer skew-symmetric | 3 3 | 4 | 5 | 6",
            "3: 2-1=4 3-1=5 3-2=6"),
        of(
            "repository.mtx",
            "%MatrixMarket matrix coordinate pattern symmetric  | 2 2 1 | 2 1",
            "2: 2-1"),
        of("commented.mtx", banner + "coordinate pattern symmetric | %3 3 1 | 2 1", "3: 2-1"),
        of("valued.mtx", banner + "coordinate pattern general | 2 2 1 | 2 1 7", "2: 2>1")
            .warning("pattern"),
        of("complex.mtx", banner + "coordinate complex hermitian | 2 2 1 | 2 1 7 8", "2: 2-1")
            .with(PLAIN.withWeight("none")),
        of(
            "pasted.mtx",
            "%%MatrixMarket\u00A0matrix coordinate pattern\u00A0symmetric | 2 2 1 | 2 1",
            "2: 2-1"),
        of("bare.mtx", "3 3 1 | 2 1 5", "3: 2>1=5").warning("no banner"));
  }

  private static List<Dialect> metis() {
    return List.of(
        of("isolated", "% x | 4 2 | 2 4 | 1 |  | % y | 1", "4: 1-2 1-4"),
        of("trimmed.graph", "4 1 | 2 | 1", "4: 1-2"),
        of("weights.graph", "3 2 1 | 2 5 3 0.5 | 1 5 | 1 0.5", "3: 1-2=5.0 1-3=0.5"),
        of("all.graph", "2 1 111 2 | 9 8 7 2 5 | 9 8 7 1 5", "2: 1-2=5"),
        of("loop.graph", "2 2 | 1 2 | 1", "2: 1-1 1-2"),
        of("doubled.graph", "2 2 | 2 | 1", "2: 1-2"),
        of("oneway.graph", "3 2 | 2 | 3 | ", "3: 1-2 2-3").warning("one-way"),
        of("arcs.graph", "2 1 | 2 | 1", "2: 1>2 2>1").with(PLAIN.withDirected(true)),
        of("triangle", "3 3 | 2 3 | 1 3 | 1 2", "3: 1-2 1-3 2-3").warning("withFormat(EDGE_LIST)"),
        of("triangle.el", "3 3 | 2 3 | 1 3 | 1 2", "3: 3>3 2>3 1>3 1>2")
            .warning("withFormat(METIS)"));
  }

  private static List<Dialect> lists() {
    return List.of(
        of(
            "sparse.txt",
            "0 2000000000 | 5 99999999999 | 2000000000 5",
            "4: 0>2000000000 5>99999999999 2000000000>5"),
        of("zeros.txt", "1 7 | 7 1 | 007 7 | 7 07", "4: 1>7 7>1 007>7 7>07"),
        of("list.graph", "0 1 | 1 2", "3: 0>1 1>2"),
        of("names.txt", "p q 2 | c \"New York\" 3 # x | q c", "4: p>q=2 c>New York=3 q>c")
            .warning("no weight"),
        of(
            "snap.txt",
            "# Undirected graph: x | # Nodes: 3 Edges: 2 | # FromNodeId\tToNodeId | 1\t2 | 2\t9",
            "3: 1-2 2-9"),
        of("out.sym", "% sym posweighted | % 2 3 3 | 1 2  0.5 1234 | 2 3\t2", "3: 1-2=0.5 2-3=2.0"),
        of("out.bip", "% bip unweighted | 1 1 | 2 1", "3: L1-R1 L2-R1").warning("bipartite"),
        of("out.dynamic", "% asym dynamic | 1 2 +1 5 | 1 2 -1 6", "2: 1>2 1>2=-1")
            .warning("removals"),
        of("mixed-blanks.txt", "1 2\t5 | 2 3\t6", "3: 1>2=5 2>3=6"),
        of("counted.txt", "3 2 | 0 1 0.5 | 1 3 2.5", "3: 0>1=0.5 1>3=2.5")
            .warning("withHeader(false)"),
        of("contest.txt", "4 3 | 1 2 | 2 3 | 3 4", "4: 1>2 2>3 3>4").warning("withHeader(false)"),
        of("no-counts.txt", "4 3 | 1 2 | 2 3 | 3 4", "4: 4>3 1>2 2>3 3>4")
            .with(PLAIN.withHeader(false)),
        of(
                "networkx.edgelist",
                "a b {'color': 'red', 'weight': 2.5} | b c {}",
                "3: a>b=2.5 b>c=1.0")
            .warning("no weight"),
        of("hashtags.txt", "a b | #c d", "2: a>b").warning("as a comment"),
        of("arrows.txt", "1 -> 2 | 2 -> 3 5", "3: 1>2 2>3=5").warning("no weight"),
        of("comma.txt", "1 2 0,5 | 2 3 1,25", "3: 1>2=0.5 2>3=1.25"),
        of("fourth.txt", "1 2 9 4 | 2 3 9 5", "3: 1>2=4 2>3=5").with(PLAIN.withWeight("4")),
        of("twins.txt", "gene1 gene2 | abc def", "2: abc>def"),
        of("no-twins.txt", "node1 node2 | node3 node4", "4: node1>node2 node3>node4"),
        of("weighted.algs4", "3 | 2 |  0 1 0.5 | 1 0 0.25", "3: 0>1=0.5 1>0=0.25"),
        of("length.edgelist", "a b {'length': 2}", "2: a>b").warning("withWeight(\"length\")"),
        of("networkx.csv", "a,b,{'n': 1, 'weight': 2} | b,c,{}", "3: a>b=2 b>c")
            .warning("no weight"),
        of("friends.txt", "user friend | ann bob | bob cy", "3: ann>bob bob>cy")
            .warning("withHeader(false)"),
        of("from-zero.graph", "3 1 | 1 2 | 0 2 | 0 1", "4: 3>1 1>2 0>2 0>1").warning("METIS"),
        of("square.txt", "0 2 3 | 2 0 4 | 3 4 0", "4: 0>2=3 2>0=4 3>4=0")
            .with(PLAIN.withEndColumns("1", "2")),
        of("r-unnamed.txt", "V1 V2 | 1 7 8 | 2 8 9", "3: 7>8 8>9").warning("row names"),
        of("arcs-counted.txt", "3 6 0 | 2 3 | 1 3 | 1 2", "3: 1-2 1-3 2-3").warning("METIS"),
        of("union-find.txt", "5 | 4 3", "5: 4>3"));
  }

  private static List<Dialect> tables() {
    return List.of(
        of(
                "gephi.csv",
                "Source,Target,Type,id,Weight | a,b,Undirected,0,3 | b,c,Directed,1,",
                "3: a-b=3 b>c")
            .warning("no weight"),
        of(
            "r.csv",
            "\"\",\"from\",\"to\",\"type\",\"weight\" | \"1\",\"a\",\"b\",\"link\",2",
            "2: a>b=2"),
        of(
            "r-table.txt",
            "\"x\" \"y\" \"weight\" | \"1\" \"a\" \"b\" 2 | \"2\" \"b\" \"c\" 3",
            "3: a>b=2 b>c=3"),
        of("pandas.csv", ",u,v,weight | 0,5,6,1.5", "2: 5>6=1.5"),
        of(
            "reordered.tsv",
            "weight\tTarget\tSource | 2\tNew York\tSan José",
            "2: San José>New York=2"),
        of(
            "quoted.csv",
            "source,target,note | \"a, \"\"b\"\"\", c ,\"x | y,z\" | 5\" disk,\"d | e\",",
            "4: a, \"b\">c 5\" disk>d\ne"),
        of(
                "german.csv",
                "sep=; | Kanten;; | ;; | from;to;weight | a;b;1,5 | ;; | b;c;1.234,5 | c;a;2.000",
                "3: a>b=1.5 b>c=1234.5 c>a=2000.0")
            .warning("title"),
        of("doubtful.csv", "from;to;weight | a;b;1,234", "2: a>b=1.234")
            .warning("withDecimalComma"),
        of("thousands.csv", "from,to,weight | a,b,\"1,234\"", "2: a>b=1234")
            .with(PLAIN.withDecimalComma(false)),
        of("stated-comma.csv", "from,to,weight,n | 1,2,3,4 | 2,3,\"1,5\",4", "3: 1>2=3.0 2>3=1.5")
            .with(PLAIN.withDecimalComma(true)),
        of("headless.csv", "1,2,3 | 2,3,4", "3: 1>2=3 2>3=4"),
        of("spaced.csv", "1, 2, 3 | 2, 3, 4", "3: 1>2=3 2>3=4"),
        of("hashtags.csv", "# made by hand | source,target | #a,#b", "2: #a>#b"),
        of("numpy.csv", "# source,target,time,weight | 1,2,99,3", "2: 1>2=3"),
        of("distance.csv", "from,to,km | a,b,7", "2: a>b").warning("withWeight(\"km\")"),
        of("km.csv", "x,y,km | a,b,7", "2: b>a=7")
            .with(PLAIN.withWeight("KM").withEndColumns("y", "1")),
        of("unsure.csv", "cat,dog | fish,bird", "4: cat>dog fish>bird").warning("withHeader(true)"),
        of("repeated.csv", "from,to | a,b | from,to", "4: a>b from>to").warning("repeated header"),
        of("links.csv", "from,to | // a, note | //a/b,//c", "2: //a/b>//c"),
        of("floats.csv", "from,to | 1,2.0 | 2,3.0", "4: 1>2.0 2>3.0").warning("look alike"),
        of("curly.csv", "from,to | O'Neil,O\u2019Neil", "2: O'Neil>O\u2019Neil")
            .warning("look alike"),
        of("typo.csv", "from,to,type | a,b,Undirected | b,c,Undirectd", "3: a-b b>c")
            .warning("'Undirectd'"),
        of("weight-first.csv", "weight,who,whom | 5,a,b", "2: a>b=5"),
        of("keyed.csv", "id,u,v,weight | 0,7,8,5", "2: 7>8=5"),
        of("rivals.csv", "from_x,from_y,to_x,to_y | a,b,c,d", "2: a>c").warning("withEndColumns"),
        of("blanks.csv", "Source Target Span | a b \"[1, 2]\"", "2: a>b"),
        of("unnamed.csv", ",0,1 | 0,a,b | 1,b,c | 2,c,a", "3: a>b b>c c>a"),
        of("numbered.csv", "0,1,2 | 7,8,5 | 8,9,6", "5: 0>1=2 7>8=5 8>9=6")
            .warning("withHeader(true)"),
        of("header-only.csv", "source,target", "0:"));
  }

  private static List<Dialect> nested() {
    return List.of(
        of(
            "no-id.gml",
            "graph [ node [ ] node [ id 0 ] node [ ] edge [ source 0 target 0 ] ]",
            "3: 0-0"),
        of(
            "keys.graphml",
            """
            <?xml version="1.0"?><!DOCTYPE graphml SYSTEM "absent.dtd"><graphml>
            <key id="n" for="node" attr.name="weight"/><graph edgedefault="undirected">
            <key id="w" for="edge" attr.name="Weight"><default>4</default></key>
            <edge source="a&amp;" target="b"><data key="w"> 2 </data></edge>
            <node id="a&amp;"><data key="n">9<y:Shape/></data></node>
            <node id="b"><graph edgedefault="directed"><node id="c"/><edge source="c" target="c"/></graph></node>
            <edge source="b" target="c" directed="true"/></graph></graphml>""",
            "3: a&-b=2 c>c=4 b>c=4"),
        of(
                "loose.graphml",
                "<graphml><graph><edge source='a' target='b'/></graph><graph/></graphml>",
                "2: a>b")
            .warning("first of 2"),
        of(
            "labels.gml",
            "Creator \"x [\" | graph | [ # c | node [ id 1 label \"a &quot;&#233;\" graphics [ x 1 ] ] | node [ id 2 label \"b\" ] | edge [ source 1 target 2 value 3 ] | directed 1 ]",
            "2: a \"é>b=3"),
        of(
            "ids.gml",
            "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] edge [ source 2 target 1 value 9 weight 2 ] ]",
            "2: 2-1=2"),
        of(
                "fans.dot",
                "/* c */ digraph \"g\" { size=\"7,7\"; a:p:n -> {b; c b} -> d [weight=2] | {rank=same; e} // x | \"f\" + \"g\" -> <h<i>> }",
                "7: a>b=2 a>c=2 b>d=2 c>d=2 fg>h<i>")
            .warning("missing on 1 of 5"),
        of(
            "scopes.gv",
            "# 1 | Graph { edge [weight=3]; subgraph s { edge [weight=\"1e1\"] a--b } b--c; subgraph s {} -- -1.5 }",
            "4: a-b=10.0 b-c=3.0 a--1.5=3.0 b--1.5=3.0"),
        of("strict.dot", "strict graph { a -- b [weight=1] b -- a [weight=2] }", "2: a-b b-a=2")
            .warning("strict"),
        of("restated.dot", "strict graph { a -- b [weight=5] a -- b }", "2: a-b=5 a-b")
            .warning("strict"),
        of("repeated.dot", "strict graph { a -- b [weight=1] a -- b }", "2: a-b a-b")
            .warning("missing"),
        of(
            "tlc.dot",
            "strict digraph DiskGraph { | subgraph cluster_graph { | -34 [label=\"/\\\\ x = \\\"a\\\"\"] | -34 -> 7 [label=\"Inc\"]; | } | subgraph cluster_legend { Inc [label=\"Inc\"] }}",
            "2: -34>7"),
        of("labelled.dot", "digraph { a -> b [label=5] }", "2: a>b=5")
            .with(PLAIN.withWeight("label")),
        of(
            "networkx.json",
            "{\"links\": [{\"source\": 1, \"target\": \"b\", \"weight\": 2}], \"graph\": {}, | \"nodes\": [{\"id\": \"b\"}, {\"id\": 1}, {\"id\": 0}], \"directed\": false}",
            "3: 1-b=2"),
        of(
                "d3.json",
                "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0, \"value\": 4}]}",
                "2: b>a")
            .warning("withWeight(\"value\")"),
        of(
            "cytoscape.json",
            "{\"elements\": {\"edges\": [{\"data\": {\"source\": \"a\", \"target\": \"b\"}}]}}",
            "2: a>b"),
        of("pairs.json", "[[1, 2, 0.5], [2, 3]]", "3: 1>2=0.5 2>3=1.0").warning("missing"));
  }

  private static List<Dialect> states() {
    return List.of(
        of(
            "labels.aut",
            "des (0, 3, 4) | (0, \"f(a, 2), b\", 1) | (1,i,2) | ( 2 , \"7\" , 0 )",
            "4: 0>1 1>2 2>0"),
        of("random.aut", "des (0 1/2 1,1,3) | (0,\"a\",1 1/3 2)", "3: 0>1 0>2"),
        of(
            "chain.tra",
            "# Transitions (DTMC) | 3 3 | 0 1 0.5 | 0 2 1/2 go | 1 1 1",
            "3: 0>1=0.5 0>2=0.5 1>1=1.0"),
        of("choices", "3 2 2 | 0 0 1 1 east | 0 1 2 1", "3: 0>1 0>2"),
        of("lts.tra", "# Transitions (LTS) | 2 2 2 | 0 0 1 | 1 0 0 back", "2: 0>1 1>0"),
        of("rows.tra", "3 3 | 0 0.5:1 0.5:2 | 1 1:1 | 2", "3: 0>1=0.5 0>2=0.5 1>1=1.0"),
        of("pomdp.tra", "# Transitions (POMDP) | 2 1 1 2 | - - 0 - 0 | 0 0 1 1 1 go", "2: 0>1"),
        of("interval.tra", "2 1 | 0 1 [0.4,0.6]", "2: 0>1").with(PLAIN.withoutWeights()),
        of("mrmc.tra", "STATES 3 | TRANSITIONS 1 | 1 3 2", "3: 1>3=2"),
        of("storm.tra", "dTmC | 0 4 1 | 1 0 1", "5: 0>4 1>0"),
        of("automaton.tra", "ma | 0 ! | * 1 2 | * 0 3 | 1 a | * 0 1 | 2 !", "3: 0>1=2 0>0=3 1>0"),
        of(
            "model.drn",
            "// x | @type: MDP | @parameters |  | @placeholders | $0 : 1/4 | @nr_states | 2 | @nr_choices | 2 | @model | state 0 [0] init | \taction a [1] | \t\t1 : 0.75 | \t\t0 : $0 | state 1 | \taction 0 | \t\t1 : 1",
            "2: 0>1=0.75 0>0=0.25 1>1=1.0"),
        of(
                "parametric.drn",
                "@type: DTMC | @parameters | p | @nr_states | 1 | @model | state 0 | action 0 | 0 : (1-p) * 2",
                "1: 0>0")
            .with(PLAIN.withoutWeights()));
  }

  @Override
  public String toString() {
    return sample.name();
  }
}
