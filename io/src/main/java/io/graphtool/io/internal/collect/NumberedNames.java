package io.graphtool.io.internal.collect;

import io.graphtool.io.VertexNames;
import java.util.Objects;

/** Names that are consecutive numbers. */
public record NumberedNames(int vertexCount, int first) implements VertexNames {
  @Override
  public String nameOf(int vertex) {
    return Long.toString((long) first + Objects.checkIndex(vertex, vertexCount));
  }

  @Override
  public int vertexOf(String name) {
    try {
      long vertex = Long.parseLong(name) - first;
      return vertex >= 0 && vertex < vertexCount ? (int) vertex : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
