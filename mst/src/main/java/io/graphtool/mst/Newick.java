package io.graphtool.mst;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.function.IntFunction;

/**
 * Writes a linkage matrix with rising heights as a tree in the Newick format, without recursion.
 */
final class Newick {
  /** Outside quotes these have a meaning. An underscore stands for a space. */
  private static final String PUNCTUATION = "()[]{}':;,_=\"\\";

  private final double[][] linkage;
  private final int leafCount;
  private final IntFunction<String> names;
  private final Appendable out;

  Newick(double[][] linkage, int leafCount, IntFunction<String> names, Appendable out) {
    this.linkage = linkage;
    this.leafCount = leafCount;
    this.names = names;
    this.out = out;
  }

  void write() throws IOException {
    IntArrayList open = new IntArrayList();
    int cluster = leafCount + linkage.length - 1;
    while (cluster >= 0) {
      for (; cluster >= leafCount; cluster = child(cluster, 0)) {
        out.append('(');
        open.push(cluster);
      }
      out.append(label(names.apply(cluster)));
      cluster = closeUpToNextSibling(cluster, open);
    }
    out.append(";\n");
  }

  /** Ends a cluster and those that end with it. Returns the next one to write, or -1. */
  private int closeUpToNextSibling(int cluster, IntArrayList open) throws IOException {
    while (!open.isEmpty()) {
      int parent = open.topInt();
      double length = height(parent) - height(cluster);
      if (Double.isFinite(length)) { // The format has no infinity, but a length is optional.
        out.append(':').append(Double.toString(length));
      }
      if (cluster == child(parent, 0)) {
        out.append(',');
        return child(parent, 1);
      }
      out.append(')');
      cluster = open.popInt();
    }
    return -1;
  }

  private int child(int cluster, int side) {
    return (int) linkage[cluster - leafCount][side];
  }

  private double height(int cluster) {
    return cluster < leafCount ? 0 : linkage[cluster - leafCount][2];
  }

  /** No label may hold a line break, even in quotes. */
  private static String label(String name) {
    boolean plain = !name.isEmpty();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      plain &= c > ' ' && c <= '~' && PUNCTUATION.indexOf(c) < 0;
    }
    return plain ? name : "'" + name.replace("'", "''").replace('\n', ' ').replace('\r', ' ') + "'";
  }
}
