package io.graphtool.io;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.NumberedNames;
import java.util.List;

/**
 * What a file calls its vertices, which the algorithms number from 0. Names are distinct. A format
 * that numbers its vertices stores no name at all. Look-ups take constant expected time. Immutable
 * and thread-safe, as an implementation of your own must be too.
 */
public interface VertexNames {
  /** Returns the names {@code first}, {@code first + 1} and so on. */
  static VertexNames numbered(int vertexCount, int first) {
    if (vertexCount < 0 || first < 0) {
      throw new IllegalArgumentException(
          "the count and the first name must not be negative, but are "
              + vertexCount
              + " and "
              + first);
    }
    return new NumberedNames(vertexCount, first);
  }

  /**
   * Returns these names, in this order.
   *
   * @throws IllegalArgumentException if a name occurs twice
   */
  static VertexNames of(List<String> names) {
    NameTable table = new NameTable();
    for (String name : names) {
      if (!table.addNew(name)) {
        throw new IllegalArgumentException("the name '" + name + "' occurs twice");
      }
    }
    return table;
  }

  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the name of a vertex. */
  String nameOf(int vertex);

  /** Returns the vertex of exactly this name, or -1 if there is none. */
  int vertexOf(String name);
}
