package io.graphtool.io.internal.text;

/** What we write into a public format that has no place for a fact, and know when we read it. */
public final class Marks {
  /** Follows the {@code c} of our comments in a DIMACS file. */
  public static final String DIMACS_NOTE = "graphtool:";

  /** The note that all edges go both ways, and the DOT attribute that says so of one edge. */
  public static final String UNDIRECTED = "undirected";

  /** The note that gives the first of the numbers that name the vertices. */
  public static final String FIRST_NAME = "names-from";

  /** The note that names one vertex. */
  public static final String NAME = "name";

  /** The GraphML key of the nodes' names. It says that their ids are {@link XmlTokens}. */
  public static final String GRAPHML_NAME_KEY = "graphtool.name";

  private Marks() {}
}
