package io.graphtool.cli.adapter;

import io.graphtool.io.internal.read.models.hoa.HoaAutomaton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge of an automaton, as its file has it.
 *
 * @param index its place among the edges listed for its source, from 0
 * @param letter the propositions that are true in one letter that can take it
 * @param sets its acceptance sets and those of its source, ascending
 */
public record Transition(State from, State to, int index, List<String> letter, List<Integer> sets) {
  /** The index of the loop that a dead end was given. */
  static final int STUTTERING = -1;

  static Transition of(HoaAutomaton.Edge edge) {
    return new Transition(
        new State(edge.from().number(), edge.from().name()),
        new State(edge.to().number(), edge.to().name()),
        edge.index(),
        edge.letter(),
        edge.sets());
  }

  public boolean isStuttering() {
    return index == STUTTERING;
  }

  /** A state, as its file has it. */
  public record State(int number, @Nullable String name) {}
}
