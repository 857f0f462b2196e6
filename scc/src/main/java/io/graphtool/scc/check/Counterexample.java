package io.graphtool.scc.check;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of a {@link TransitionSystem} that breaks a property: a prefix from an initial state, and
 * then a cycle for ever. Each step leads to the state of the next, and the last of either list to
 * the first of the cycle. Immutable, and as thread-safe as its states are.
 *
 * @param prefix empty if the cycle starts in an initial state
 * @param cycle empty for a finite run, whose prefix ends with the bad state
 * @param <S> the type of a state
 */
public record Counterexample<S>(List<Step<S>> prefix, List<Step<S>> cycle) {
  /**
   * A state, and the way out of it.
   *
   * @param action null in the last state of a finite run, and where a deadlock stutters
   * @param <S> the type of a state
   */
  public record Step<S>(S state, @Nullable String action) {}

  /** Copies the lists. */
  public Counterexample {
    prefix = List.copyOf(prefix);
    cycle = List.copyOf(cycle);
  }

  /** Returns a line for each step, with its state and its action. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step<S> step : prefix) {
      append("once     ", step, "(end)", text);
    }
    for (Step<S> step : cycle) {
      append("for ever ", step, "(stutters)", text);
    }
    return text.toString();
  }

  private static void append(String part, Step<?> step, String noAction, StringBuilder text) {
    text.append(text.isEmpty() ? "" : "\n").append(part).append(step.state).append("  ");
    text.append(Objects.requireNonNullElse(step.action, noAction));
  }
}
