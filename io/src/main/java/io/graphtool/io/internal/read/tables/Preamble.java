package io.graphtool.io.internal.read.tables;

import static io.graphtool.io.Remedy.Option.DIRECTED;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What SNAP, KONECT and others say in the comments at the top of a list. */
final class Preamble {
  /** A comment of more words is prose, which may well speak of some other graph. */
  private static final int MAX_STATEMENT_WORDS = 4;

  private static final Set<String> NEGATIONS = Set.of("not", "non", "no");
  private static final Set<String> TRUE = Set.of("true", "yes", "1");
  private static final Set<String> FALSE = Set.of("false", "no", "0");

  boolean undirected;
  boolean konect;

  /** In KONECT's bipartite graphs, each side numbers its vertices from 1. */
  boolean bipartite;

  long declaredEdges = -1;

  /** The last comment, without its mark, which may name the columns. */
  String lastComment = "";

  /** In KONECT's dynamic graphs, a row with -1 removes an edge. */
  private boolean dynamic;

  private long declaredVertices = -1;
  private boolean statesDirection;

  /** The line of some prose that has the word "undirected", or 0. */
  private int undirectedProse;

  Preamble(Sample sample) {
    Cursor in = sample.cursor();
    while (in.hasLine() && (in.atLineEnd() || in.peek() == '#' || in.peek() == '%')) {
      boolean percent = in.take('%');
      if (percent || in.take('#')) {
        lastComment = in.rest();
        List<String> words = words(lastComment);
        if (percent) {
          readKonect(Sample.tokens(in.restOfLine()));
        } else {
          readSnap(words, in.line + 1);
        }
        readDirection(words, in.line + 1);
      }
      in.skipLine();
    }
  }

  /** Returns the runs of letters and digits, in lower case. */
  private static List<String> words(String comment) {
    List<String> words = new ArrayList<>();
    for (int start = 0, at = 0; at <= comment.length(); at++) {
      if (at == comment.length() || !Character.isLetterOrDigit(comment.charAt(at))) {
        if (at > start) {
          words.add(comment.substring(start, at).toLowerCase(Locale.ROOT));
        }
        start = at + 1;
      }
    }
    return words;
  }

  private void readKonect(List<String> words) {
    String first = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    if (!konect && (first.equals("sym") || first.equals("asym") || first.equals("bip"))) {
      konect = true;
      statesDirection = true;
      undirected = !first.equals("asym");
      bipartite = first.equals("bip");
      dynamic = words.contains("dynamic");
    } else if (konect && declaredEdges < 0 && !words.isEmpty() && Sample.areWholeNumbers(words)) {
      declaredEdges = Sample.wholeNumber(first);
    }
  }

  private void readSnap(List<String> words, int line) {
    if (lastComment.startsWith("NODES\tNId")) {
      throw new BadInput(
              "this is a SNAP network with attributes, whose first rows are vertices",
              "keep only the rows below #EDGES, or save it with SaveEdgeList")
          .at(line);
    }
    // With "Max Capacity: 9" after it, SNAP's count may be more than the rows of a whole file.
    if (words.size() == 4 && words.get(0).equals("nodes") && words.get(2).equals("edges")) {
      declaredVertices = Sample.wholeNumber(words.get(1));
      declaredEdges = Sample.wholeNumber(words.get(3));
    }
  }

  /** The first statement counts, such as "Unweighted, undirected" or "directed: false". */
  private void readDirection(List<String> words, int line) {
    boolean namesColumns = ColumnNames.namesBothEnds(words);
    for (int at = 0; at < words.size() && !statesDirection && !namesColumns; at++) {
      boolean bothWays = words.get(at).equals("undirected");
      if (!bothWays && !words.get(at).equals("directed")) {
        continue;
      }
      boolean denied = isDenied(words, at);
      statesDirection = at == 0 || words.size() <= MAX_STATEMENT_WORDS;
      if (statesDirection) {
        undirected = bothWays != denied;
      } else if (bothWays != denied) {
        undirectedProse = line;
      }
    }
  }

  /**
   * A neighbour may belong to another phrase: "weighted: no, directed" or "undirected, no loops".
   */
  private boolean isDenied(List<String> words, int at) {
    String comment = lastComment.toLowerCase(Locale.ROOT);
    String word = words.get(at);
    String next = at + 1 < words.size() ? words.get(at + 1) : "";
    if (FALSE.contains(next)) {
      String assigned = word + "\\W*?[:=]\\W*+" + next + "['\"]?\\s*+([,;]|\\w++\\s*+[:=])";
      if (next.equals("false")
          || at + 2 == words.size()
          || Pattern.compile(assigned).matcher(comment).find()) {
        return true;
      }
    }
    String previous = at > 0 ? words.get(at - 1) : "";
    return NEGATIONS.contains(previous)
        && !TRUE.contains(next)
        && (comment.contains(previous + " " + word) || comment.contains(previous + "-" + word));
  }

  /** Checks the counts against what was read, and warns of comments that were not followed. */
  void checkWhole(Reading reading, long lastLine) {
    if (declaredEdges >= 0) {
      checkCount(reading, lastLine);
    }
    if (!statesDirection && undirectedProse > 0 && reading.settings.directed == null) {
      reading.warn(
          undirectedProse,
          "despite this comment the edges are read as directed",
          "{} reads them both ways",
          Remedy.of(DIRECTED, false));
    }
    if (bipartite) {
      reading.warn(0, "the graph is bipartite: the names of the two sides start with L and R");
    }
    if (dynamic) {
      reading.warn(0, "the graph is dynamic, but rows with -1 are read as edges, not as removals");
    }
  }

  private void checkCount(Reading reading, long line) {
    long found = reading.recordCount();
    long vertices = reading.names().vertexCount();
    // Some of SNAP's lists have each edge both ways but count it once, with or without the loops.
    if (!konect && found > declaredEdges && Math.abs(found - 2 * declaredEdges) <= vertices) {
      return;
    }
    String counts = "the header declares " + declaredEdges + " edges, but the file has " + found;
    if (!konect && found > declaredEdges) {
      reading.warn(line, counts + "; it may leave out repeated edges");
    } else if (found > 0 && 2 * found == declaredEdges && vertices == declaredVertices) {
      reading.warn(line, counts + "; it may count both directions, or the file be cut short");
    } else {
      reading.checkCount("edges", declaredEdges, found, line);
    }
  }
}
