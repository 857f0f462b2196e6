package io.graphtool.bench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.core.EdgeList;
import io.graphtool.io.GraphWriter;
import io.graphtool.io.NamedGraph;
import io.graphtool.io.OutputFormat;
import io.graphtool.io.VertexNames;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One graph in each format that the benchmark loads. */
enum SampleFormat {
  DIMACS("gr", Kind.NUMBERS, "p sp N M\n", "a U V W\n", 1),
  PACE("gr", Kind.NUMBERS, "p tw N M\n", "U V\n", 1),
  STEINLIB("stp", Kind.NUMBERS, "SECTION Graph\nNodes N\nEdges M\n", "E U V W\n", 1),
  MATRIX_MARKET(
      "mtx",
      Kind.NUMBERS,
      "%%MatrixMarket matrix coordinate integer general\nN N M\n",
      "U V W\n",
      1),
  METIS("graph", Kind.NUMBERS, "N M 1\n", "", 1),
  EDGE_LIST("txt", Kind.NUMBERS, "# a list\n", "U\tV\tW\n", 0),
  ALGS4("txt", Kind.NUMBERS, "N\nM\n", "U V W\n", 0),
  CSV("csv", Kind.NUMBERS, "source,target,weight\n", "U,V,W\n", 0),
  AUT("aut", Kind.NUMBERS, "des (0, M, N)\n", "(U, \"tau\", V)\n", 0),
  TRA("tra", Kind.NUMBERS, "N M\n", "U V W\n", 0),
  DRN("drn", Kind.NUMBERS, "@type: ctmc\n@nr_states\nN\n@model\n", "", 0),
  GALOIS("gr", Kind.NUMBERS, "", "", 0),
  NAMED_LIST("txt", Kind.NAMES, "", "vU vV W\n", 0),
  NAMED_CSV("csv", Kind.NAMES, "\"from\",\"to\",\"weight\"\n", "\"user U\",\"user V\",W\n", 0),
  GRAPHML("graphml", Kind.NESTED, "", "", 0),
  GML("gml", Kind.NESTED, "graph [ directed 1\n", "edge [ source U target V weight W ]\n", 0),
  DOT("dot", Kind.NESTED, "", "", 0),
  JSON("json", Kind.NESTED, "", "", 0),
  JSON_LINES("jsonl", Kind.NESTED, "", "{\"source\": U, \"target\": V, \"weight\": W}\n", 0),
  JSON_FRAME("frame", Kind.NESTED, "", "{\"id1\": U, \"id2\": V, \"weight\": W}\n", 0),
  PARQUET("parquet", Kind.COLUMNS, "", "", 0),
  ZSTD_DIMACS("gr.zst", Kind.PACKED, "", "", 0),
  XLSX(
      "xlsx",
      Kind.SHEET,
      "<w><sheetData>",
      "<row><c><v>U</v></c><c><v>V</v></c><c><v>W</v></c></row>",
      0);

  enum Kind {
    NUMBERS(1_000_000),
    NAMES(1_000_000),
    COLUMNS(1_000_000),
    PACKED(1_000_000),
    /** These are read on one thread, and take several times the bytes. */
    NESTED(100_000),
    /** A sheet has about a million rows. */
    SHEET(50_000);

    final int vertices;

    Kind(int vertices) {
      this.vertices = vertices;
    }
  }

  final String extension;
  final Kind kind;

  /** Lone capitals stand for the numbers of vertices and edges. */
  private final String header;

  /** Capitals stand for the two ends and the weight. */
  private final String row;

  private final int firstVertex;

  SampleFormat(String extension, Kind kind, String header, String row, int firstVertex) {
    this.extension = extension;
    this.kind = kind;
    this.header = header;
    this.row = row;
    this.firstVertex = firstVertex;
  }

  boolean isWeighted() {
    return this != PACE && this != AUT;
  }

  void write(EdgeList graph, Path file) throws IOException {
    if (kind == Kind.COLUMNS || kind == Kind.PACKED) {
      GraphWriter.of(graph).write(file);
      return;
    }
    try (OutputStream stream = Files.newOutputStream(file)) {
      Optional<OutputFormat> ours = OutputFormat.of(file);
      if (kind == Kind.NESTED && ours.isPresent()) {
        GraphWriter.of(graph).write(stream, ours.get());
      } else if (this == XLSX) {
        writeWorkbook(graph, stream);
      } else if (this == GALOIS) {
        writeGalois(graph, new Adjacency(graph, false), stream);
      } else {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        writeText(graph, out);
        out.flush();
      }
    }
  }

  private void writeText(EdgeList graph, Writer out) throws IOException {
    out.write(
        header
            .replaceAll("\\bN\\b", "" + graph.vertexCount())
            .replaceAll("\\bM\\b", "" + graph.edgeCount()));
    if (this == METIS || this == DRN) {
      writeLists(graph, new Adjacency(graph, this == METIS), out);
      return;
    }
    for (int vertex = 0; this == GML && vertex < graph.vertexCount(); vertex++) {
      out.write("node [ id " + vertex + " ]\n");
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      writeRow(graph, edge, out);
    }
    out.write(this == GML ? "]\n" : this == STEINLIB ? "END\nEOF\n" : "");
  }

  private void writeWorkbook(EdgeList graph, OutputStream stream) throws IOException {
    String relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml", "<Types/>",
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + relationships
                    + "'><sheets><sheet name='s' r:id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels", "<r><Relationship Id='1' Target='s.xml'/></r>");
    ZipOutputStream zip = new ZipOutputStream(stream);
    zip.setLevel(Deflater.BEST_SPEED);
    for (Map.Entry<String, String> part : parts.entrySet()) {
      zip.putNextEntry(new ZipEntry(part.getKey()));
      zip.write(part.getValue().getBytes(UTF_8));
    }
    zip.putNextEntry(new ZipEntry("xl/s.xml"));
    try (Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      writeText(graph, out);
      out.write("</sheetData></w>");
    }
  }

  private void writeRow(EdgeList graph, int edge, Writer out) throws IOException {
    for (int at = 0; at < row.length(); at++) {
      switch (row.charAt(at)) {
        case 'U' -> out.write(Long.toString(graph.source(edge) + (long) firstVertex));
        case 'V' -> out.write(Long.toString(graph.target(edge) + (long) firstVertex));
        case 'W' -> out.write(Long.toString(graph.weights().getLong(edge)));
        default -> out.write(row.charAt(at));
      }
    }
  }

  private void writeLists(EdgeList graph, Adjacency lists, Writer out) throws IOException {
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      out.write(this == DRN ? "state " + vertex + "\n\taction 0\n" : "");
      for (int at = lists.starts[vertex]; at < lists.starts[vertex + 1]; at++) {
        long target = lists.targets[at] + (long) firstVertex;
        out.write(
            this == DRN
                ? "\t\t" + target + " : " + lists.weights[at] + "\n"
                : target + " " + lists.weights[at] + " ");
      }
      out.write(this == DRN ? "" : "\n");
    }
  }

  private static void writeGalois(EdgeList graph, Adjacency lists, OutputStream out)
      throws IOException {
    int paddedEdges = graph.edgeCount() + graph.edgeCount() % 2;
    ByteBuffer bytes =
        ByteBuffer.allocate(32 + 8 * graph.vertexCount() + 4 * (paddedEdges + graph.edgeCount()));
    bytes.order(ByteOrder.LITTLE_ENDIAN).putLong(1).putLong(Integer.BYTES);
    bytes.putLong(graph.vertexCount()).putLong(graph.edgeCount());
    for (int vertex = 1; vertex <= graph.vertexCount(); vertex++) {
      bytes.putLong(lists.starts[vertex]);
    }
    bytes.asIntBuffer().put(lists.targets).position(paddedEdges).put(lists.weights);
    out.write(bytes.array());
  }

  /** The edges by source, and if symmetric also by target. */
  private static final class Adjacency {
    final int[] starts;
    final int[] targets;
    final int[] weights;

    Adjacency(EdgeList graph, boolean symmetric) {
      EdgeList arcs =
          symmetric
              ? NamedGraph.undirected(graph, VertexNames.numbered(graph.vertexCount(), 0)).arcs()
              : graph;
      starts = new int[arcs.vertexCount() + 1];
      targets = new int[arcs.edgeCount()];
      weights = new int[arcs.edgeCount()];
      for (int arc = 0; arc < arcs.edgeCount(); arc++) {
        starts[arcs.source(arc)]++;
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      for (int arc = 0; arc < arcs.edgeCount(); arc++) {
        int at = --starts[arcs.source(arc)];
        targets[at] = arcs.target(arc);
        weights[at] = (int) arcs.weights().getLong(arc);
      }
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
