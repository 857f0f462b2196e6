package io.graphtool.io.internal.read;

import static io.graphtool.io.Remedy.Option.ENCODING;
import static io.graphtool.io.Remedy.Option.FORMAT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphtool.io.GraphFormat;
import io.graphtool.io.Remedy;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Bytes;
import io.graphtool.io.internal.source.Source;
import java.util.List;
import java.util.Map;

/** Refuses, by name, the files that people mistake for a graph that we read. */
final class ForeignFiles {
  private static final String UNPACK = "unpack it, and name the graph file in it";
  private static final String FETCH_RAW = "fetch the raw file itself";
  private static final String EXPORT = "export it as GraphML or CSV";

  private record Kind(String start, String what, String advice) {
    BadInput refusal() {
      return new BadInput("this is " + what, advice);
    }
  }

  private static final List<Kind> BINARY =
      List.of(
          new Kind("\320\317\021\340", "an Office document", "save it as CSV"),
          new Kind("7z\274\257", "a 7z archive", UNPACK),
          new Kind("Rar!\032", "a RAR archive", UNPACK),
          new Kind("\4\"M\030", "compressed with LZ4", "pipe it in through lz4 -dc"),
          new Kind("\037\235", "compressed with compress", "pipe it in through gzip -dc"),
          new Kind("bplist0", "an Apple property list, such as iCloud leaves", FETCH_RAW),
          new Kind("%PDF-", "a PDF document", FETCH_RAW),
          new Kind("MATLAB 5.0", "a MATLAB file", "save the matrix as Matrix Market"));

  /** The starts are in lower case. */
  private static final List<Kind> TEXT =
      List.of(
          new Kind("version https://git-lfs", "a Git LFS pointer", "run git lfs pull"),
          new Kind("/annex/objects/", "a git-annex pointer", "run git annex get"),
          new Kind("404: not found", "a web server's error message", FETCH_RAW),
          new Kind("404 not found", "a web server's error message", FETCH_RAW),
          new Kind("hoa:", "an automaton", "give it to graphtool check"),
          new Kind("{\\rtf", "rich text", "save it as plain text"),
          new Kind("nodedef>", "a GDF file", EXPORT),
          new Kind("dl n=", "a UCINET file", EXPORT),
          new Kind("(tlp ", "a Tulip file", EXPORT),
          new Kind("s td ", "a tree decomposition", "name the graph's own file"),
          new Kind("t # ", "a gSpan database of graphs", EXPORT),
          new Kind("leda.graph", "a LEDA graph", EXPORT),
          new Kind("adjacencygraph", "a PBBS adjacency graph", "write it as an edge list"),
          new Kind("weightedadjacencygraph", "a PBBS adjacency graph", "write it as an edge list"));

  /** Formats without a signature whose lines may pass for edges, by their extension. */
  private static final Map<String, String> LIKE_EDGE_LISTS =
      Map.of(
          "adjlist", "an adjacency list",
          "dl", "a UCINET file",
          "hgr", "a hypergraph",
          "lgl", "an LGL file",
          "sif", "a Cytoscape interaction file",
          "tgf", "a Trivial Graph Format file",
          "tsp", "a TSPLIB instance");

  private ForeignFiles() {}

  /** Looks at the name of a text that is in no format with a signature. */
  static void refuseKnownExtension(String extension) {
    String what = LIKE_EDGE_LISTS.get(extension);
    if (what != null) {
      throw new BadInput(
          "by its name this is " + what,
          EXPORT + ", or pass {} if each line is an edge",
          Remedy.of(FORMAT, GraphFormat.EDGE_LIST));
    }
  }

  static void refuseKnownBinary(byte[] head) {
    for (Kind kind : BINARY) {
      if (Bytes.hasAt(head, 0, kind.start)) {
        throw kind.refusal();
      }
    }
  }

  static void refuseUnlessText(Source source) {
    byte[] head = source.head();
    if (head.length == source.headPosition()) {
      throw new BadInput("the file is empty", "fetch or export it again");
    }
    if (new String(head, 0, Math.min(head.length, 4096), ISO_8859_1).indexOf(0) >= 0) {
      throw new BadInput(
          "this is binary data in no format that graphtool reads",
          "export the graph as text, or name the text's encoding with {}",
          Remedy.of(ENCODING));
    }
  }

  /** Looks at the first line that is no comment, in lower case. */
  static void refuseKnownText(String line) {
    if (line.endsWith(");") && line.replace(" ", "").contains("=sparse(")) {
      throw new BadInput("this is a MATLAB script", "export the model as plain text");
    }
    if (line.startsWith("----") && line.contains("module ")) {
      throw new BadInput("this is a TLA+ specification", "give it to graphtool tlc");
    }
    for (Kind kind : TEXT) {
      if (line.startsWith(kind.start)) {
        throw kind.refusal();
      }
    }
  }

  /** Refuses a text, in lower case, that starts with a tag and is in no format that we read. */
  static void refuseMarkup(String text) {
    if (text.contains("<html") || text.contains("<!doctype html") || text.contains("<body")) {
      throw new BadInput("this is a web page", FETCH_RAW);
    }
    if (text.contains("<?xml") || text.contains("</")) {
      throw new BadInput("this is XML, but neither GraphML nor GEXF", EXPORT);
    }
  }
}
