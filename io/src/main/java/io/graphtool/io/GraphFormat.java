package io.graphtool.io;

import java.util.Locale;

/** The formats that {@link GraphFiles} reads. {@link #toString} gives the command line's name. */
public enum GraphFormat {
  /** DIMACS: shortest paths, flows, colouring and cliques, the last two in binary form too. */
  DIMACS,
  /** The PACE challenges' text: a {@code p} line, then bare pairs. */
  PACE,
  /** SteinLib's STP. */
  STEINLIB,
  /** The binary {@code .gr} of Galois. */
  GALOIS,
  /** Matrix Market, coordinate or array. */
  MATRIX_MARKET,
  /** The adjacency lists of METIS and Chaco. */
  METIS,
  /** Pajek's networks and projects. */
  PAJEK,
  /** One edge a line, with blanks between the fields: plain, SNAP or KONECT. */
  EDGE_LIST,
  /** Sedgewick and Wayne's lists, which start with the number of vertices. */
  ALGS4,
  /** A table with commas, semicolons or bars between the fields. */
  CSV,
  /** A table with tabs between the fields. */
  TSV,
  /** GraphML. */
  GRAPHML,
  /** Gephi's GEXF. */
  GEXF,
  /** The Graph Modelling Language. */
  GML,
  /** Graphviz's DOT. */
  DOT,
  /** JSON and JSON Lines: nodes and edges, lists of neighbours, a data frame or a matrix. */
  JSON,
  /** Aldebaran's labelled transition systems. */
  AUT,
  /** The transition lists of PRISM and Storm, and PRISM's combined {@code .pexp}. */
  TRA,
  /** Storm's direct encoding. */
  DRN,
  /** A square or triangle of distances or adjacencies in text, with or without labels. */
  MATRIX,
  /** PHYLIP's distance matrices. */
  PHYLIP,
  /** A vertex and its neighbours on each line. */
  ADJACENCY_LIST,
  /** Cytoscape's Simple Interaction Format: a vertex, a relation and its targets on each line. */
  SIF,
  /** TSPLIB's instances: a matrix of distances, or coordinates. */
  TSPLIB,
  /** A NumPy array: a matrix, its upper triangle, or a list of edges. */
  NPY,
  /** A table in Apache Parquet, as a file or a folder of parts. It needs optional libraries. */
  PARQUET,
  /** A sheet of an Excel workbook. It needs an optional library. */
  XLSX,
  /** One automaton in the Hanoi Omega-Automata format, as its states and edges. */
  HOA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
