package io.graphtool.io.internal.read.models.hoa;

import io.graphtool.core.Digraph;
import io.graphtool.io.internal.collect.Batch;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.source.BadInput;

/**
 * Reads an automaton as a plain graph. Its vertices are the states, under their numbers, and its
 * arcs the edges that some letter can take.
 */
public final class HoaGraphReader {
  private HoaGraphReader() {}

  public static void read(Reading reading) {
    HoaReader<Boolean> automata = new HoaReader<>(reading, ConditionFactory.IGNORING);
    HoaAutomaton<Boolean> automaton = automata.nextOrNull();
    HoaAutomaton<Boolean> second = automaton == null ? null : automata.nextOrNull();
    if (automaton == null || second != null) {
      throw new BadInput("a second automaton starts here", "put each in a file of its own")
          .at(second == null ? 0 : second.line());
    }
    Digraph graph = automaton.digraph();
    long stateCount = automaton.declaredStates();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      stateCount = Math.max(stateCount, automaton.stateOf(vertex) + 1L);
    }
    reading.numberVertices(stateCount, 0);
    reading.expectEdges(graph.arcCount());
    Batch batch = new Batch();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        batch.add(automaton.stateOf(vertex), automaton.stateOf(graph.target(arc)));
        reading.deliverIfFull(batch);
      }
    }
    reading.deliver(batch);
  }
}
