package io.graphtool.cli.command;

import io.graphtool.io.VertexNames;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Gives vertices new names and numbers. Those that get the same name become one. */
final class Renaming {
  private final int[] numbers;
  private final Map<String, Integer> byName = new LinkedHashMap<>();

  Renaming(int vertexCount) {
    numbers = new int[vertexCount];
    Arrays.fill(numbers, -1);
  }

  /** Returns a vertex's new number. The first time, it asks for the new name. */
  int numberOf(int vertex, IntFunction<String> newName) {
    if (numbers[vertex] < 0) {
      numbers[vertex] = byName.computeIfAbsent(newName.apply(vertex), name -> byName.size());
    }
    return numbers[vertex];
  }

  VertexNames names() {
    return VertexNames.of(List.copyOf(byName.keySet()));
  }
}
