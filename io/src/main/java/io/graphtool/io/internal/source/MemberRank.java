package io.graphtool.io.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the name of an archive's member says of it, from the worst rank to the best. */
enum MemberRank {
  /** Documents, and data that collections ship beside a graph. */
  COMPANION,
  POSSIBLE,
  GRAPH;

  private static final Set<String> GRAPH_EXTENSIONS =
      words(
          "adjlist aut clq col dimacs dot drn edgelist edges el gexf gml gr graph graphml gv"
              + " konect max metis min mtx net paj pexp sif stp tra tsp wel");
  private static final Set<String> TABLE_EXTENSIONS = words("csv dat jsonl parquet tsv txt xlsx");
  private static final Set<String> GRAPH_WORDS = words("arcs edge edgelist edges links ungraph");
  private static final Set<String> COMPANION_EXTENSIONS =
      words(
          "bib clu co doc docx exe gif htm html ini jpeg jpg lab md md5 nam nodes pdf png ps rst"
              + " sta svg vec xyz");
  private static final Set<String> COMPANION_WORDS =
      words(
          "attributes attrs citation copying features idx labels licence license nodes readme"
              + " vertices");

  /** Returns whether a member shows that its archive is really a document of an office suite. */
  static boolean marksDocument(String path) {
    return path.equals("[Content_Types].xml")
        || path.equals("mimetype")
        || path.startsWith("_rels/")
        || path.startsWith("docProps/")
        || path.startsWith("xl/");
  }

  static MemberRank of(String path) {
    List<String> steps = List.of(path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1));
    String name = steps.get(steps.size() - 1);
    String folder = steps.size() > 1 ? steps.get(steps.size() - 2) : "";
    String extension = Source.extensionOf(name);
    // KONECT puts the kind of a file first, and the name of the network last.
    if (name.startsWith("out.")) {
      return name.equals("out." + folder) || !COMPANION_EXTENSIONS.contains(extension)
          ? GRAPH
          : COMPANION;
    }
    boolean konectCompanion =
        name.startsWith("meta.") || name.startsWith("ent.") || name.startsWith("rel.");
    if (konectCompanion || name.startsWith(".") || name.startsWith("readme")) {
      return COMPANION;
    }
    // SuiteSparse has NAME/NAME.mtx, with right-hand sides and the like in NAME/NAME_b.mtx.
    if (extension.equals("mtx") && name.startsWith(folder + "_")) {
      return POSSIBLE;
    }
    if (GRAPH_EXTENSIONS.contains(extension)) {
      return GRAPH;
    }
    List<String> words = List.of(name.split("[^a-z]+", -1));
    if (COMPANION_EXTENSIONS.contains(extension)
        || words.stream().anyMatch(COMPANION_WORDS::contains)) {
      return COMPANION;
    }
    boolean table = TABLE_EXTENSIONS.contains(extension) || extension.isEmpty();
    return table && words.stream().anyMatch(GRAPH_WORDS::contains) ? GRAPH : POSSIBLE;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
