package io.graphtool.io.internal.read.lines;

import io.graphtool.io.internal.collect.NameTable;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Cursor;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import io.graphtool.io.internal.text.JsonText;
import io.graphtool.io.internal.text.Marks;
import org.jspecify.annotations.Nullable;

/**
 * What our own DIMACS files keep in comments before the {@code p} line, as the format has no place
 * for it: that the edges go both ways, and what the vertices are called.
 */
final class DimacsNotes {

  private boolean undirected;
  private int firstName = 1;
  private @Nullable NameTable names;

  DimacsNotes() {}

  /** Reads a comment from after its {@code c}, without leaving the line. */
  void read(Cursor in) {
    if (!in.take(Marks.DIMACS_NOTE)) {
      return;
    }
    if (in.take(Marks.UNDIRECTED)) {
      undirected = true;
    } else if (in.take(Marks.FIRST_NAME)) {
      firstName = Cursor.checkVertex(in.count("the first name"), 0, Limits.VERTICES);
    } else if (in.take(Marks.NAME)) {
      names = names == null ? new NameTable() : names;
      if (in.count("the vertex") != names.vertexCount() + 1L || !names.addNew(unquote(in.rest()))) {
        throw new BadInput("the name is repeated or out of order", "remove the name comments");
      }
    }
  }

  boolean isUndirected() {
    return undirected;
  }

  /** Declares the vertices, and returns their number. */
  int declareVertices(Reading reading, long count) {
    int vertexCount = reading.numberVertices(count, firstName);
    if (names != null) {
      if (names.vertexCount() != vertexCount) {
        throw new BadInput(
            "the comments name " + names.vertexCount() + " vertices, but there are " + vertexCount,
            "remove the name comments");
      }
      reading.nameVertices(names);
    }
    return vertexCount;
  }

  /** Undoes {@link JsonText#quote}, which uses only three kinds of escape. */
  private static String unquote(String quoted) {
    StringBuilder name = new StringBuilder();
    try {
      for (int at = 1; quoted.charAt(at) != '"'; at++) {
        if (quoted.charAt(at) != '\\') {
          name.append(quoted.charAt(at));
        } else if (quoted.charAt(++at) == 'u') {
          name.append((char) Integer.parseInt(quoted, at + 1, at + 5, 16));
          at += 4;
        } else {
          name.append(quoted.charAt(at));
        }
      }
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw new BadInput("the name " + BadInput.quote(quoted) + " is not properly quoted");
    }
    return name.toString();
  }
}
