package io.graphtool.cli.adapter;

import io.graphtool.io.internal.read.models.hoa.ConditionFactory;
import io.graphtool.io.internal.read.models.hoa.HoaAutomaton;
import io.graphtool.io.internal.read.models.hoa.LabelFormulas;
import io.graphtool.scc.check.Acceptance;
import io.graphtool.scc.check.Lasso;
import io.graphtool.scc.check.MarkedDigraph;
import io.graphtool.scc.check.Marks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An automaton of an HOA file, in the terms of the {@code scc} library. */
public final class Automaton {
  private final HoaAutomaton<Acceptance> read;

  Automaton(HoaAutomaton<Acceptance> read) {
    this.read = read;
  }

  public @Nullable String name() {
    return read.name();
  }

  /** Returns the line on which it starts. */
  public long line() {
    return read.line();
  }

  public Acceptance acceptance() {
    return read.acceptance();
  }

  public MarkedDigraph toGraph() {
    return MarkedDigraph.of(read.digraph(), read.initialVertices())
        .withArcMarks(Marks.indexed(read.signatureOfArc(), read.signatures()));
  }

  /** Describes steps in {@link #toGraph} as the file does. */
  public List<Transition> describe(List<Lasso.Step<Integer>> steps) {
    List<Transition> transitions = new ArrayList<>();
    for (Lasso.Step<Integer> step : steps) {
      transitions.add(
          Transition.of(read.edge(step.state(), step.transition(), LabelFormulas.TRUE)));
    }
    return transitions;
  }

  static final class Conditions implements ConditionFactory<Acceptance> {
    @Override
    public Acceptance constant(boolean value) {
      return value ? Acceptance.all() : Acceptance.none();
    }

    @Override
    public Acceptance inf(int set, boolean complemented) {
      return complemented ? Acceptance.infWithout(set) : Acceptance.inf(set);
    }

    @Override
    public Acceptance fin(int set, boolean complemented) {
      return complemented ? Acceptance.finWithout(set) : Acceptance.fin(set);
    }

    @Override
    public Acceptance and(Acceptance left, Acceptance right) {
      return left.and(right);
    }

    @Override
    public Acceptance or(Acceptance left, Acceptance right) {
      return left.or(right);
    }
  }
}
