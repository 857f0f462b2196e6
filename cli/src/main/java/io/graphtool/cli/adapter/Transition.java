package io.graphtool.cli.adapter;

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
  /** A state, as its file has it. */
  public record State(int number, @Nullable String name) {}
}
