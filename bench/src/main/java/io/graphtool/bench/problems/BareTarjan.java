package io.graphtool.bench.problems;

import io.graphtool.core.Digraph;
import java.util.Arrays;

/**
 * Tarjan's algorithm with nothing added, as the peer to beat: one int a vertex (Pearce, 2016), raw
 * arrays, no check for interrupts, and components labelled in the order in which they end.
 */
final class BareTarjan {
  private static final int FRAME = 3;

  private final int[] offsets;
  private final int[] targets;
  private final boolean lastVertexFirst;

  /**
   * @param lastVertexFirst whether to try roots from the last down. Where most arcs lead to higher
   *     numbers, that keeps every search short
   */
  BareTarjan(Digraph graph, boolean lastVertexFirst) {
    offsets = new int[graph.vertexCount() + 1];
    Arrays.setAll(offsets, vertex -> Math.toIntExact(graph.firstArc(vertex)));
    targets = new int[Math.toIntExact(graph.arcCount())];
    Arrays.setAll(targets, graph::target);
    this.lastVertexFirst = lastVertexFirst;
  }

  int componentCount() {
    int[] offsets = this.offsets;
    int[] targets = this.targets;
    int vertexCount = offsets.length - 1;
    // Zero until visited; then the place on the stack; at last a label above all such places.
    int[] marks = new int[vertexCount];
    int[] stack = new int[1024];
    int[] frames = new int[FRAME * stack.length];
    int label = Integer.MAX_VALUE;
    for (int rank = 0; rank < vertexCount; rank++) {
      int vertex = lastVertexFirst ? vertexCount - 1 - rank : rank;
      if (marks[vertex] != 0) {
        continue;
      }
      int depth = 0;
      int top = 1;
      int low = 1;
      int arc = offsets[vertex];
      stack[top] = vertex;
      marks[vertex] = top;
      while (true) {
        int end = offsets[vertex + 1];
        for (int mark; arc < end && (mark = marks[targets[arc]]) != 0; arc++) {
          low = Math.min(low, mark);
        }
        if (arc < end) {
          if (++top == stack.length) {
            stack = Arrays.copyOf(stack, Math.min(4 * top, vertexCount + 1));
            frames = Arrays.copyOf(frames, FRAME * stack.length);
          }
          frames[depth++] = vertex;
          frames[depth++] = arc + 1;
          frames[depth++] = low;
          vertex = targets[arc];
          arc = offsets[vertex];
          low = top;
          stack[top] = vertex;
          marks[vertex] = top;
          continue;
        }
        if (low == marks[vertex]) {
          while (top >= low) {
            marks[stack[top--]] = label;
          }
          label--;
        }
        if (depth == 0) {
          break;
        }
        low = Math.min(low, frames[--depth]);
        arc = frames[--depth];
        vertex = frames[--depth];
      }
    }
    return Integer.MAX_VALUE - label;
  }
}
