package io.graphtool.cli.adapter;

import io.graphtool.core.Digraph;
import io.graphtool.scc.internal.emptiness.ConditionTree;
import io.graphtool.scc.internal.ltl.LabelledGraph;
import io.graphtool.scc.internal.ltl.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A system that a file lists, labelled with the propositions of one formula. */
public interface ExplicitSystem extends LabelledGraph {
  /** Returns the line on which it starts. */
  long line();

  @Nullable String name();

  /** Returns the propositions that a formula may name. */
  List<String> names();

  /** Tells whether every step gives a proposition one value. */
  boolean isFixed(String proposition);

  /** Returns which of the infinite paths count as runs. */
  ConditionTree condition();

  Digraph graph();

  /** Describes a step as the file does, with a letter that satisfies the position's guard. */
  Transition describe(Position position);
}
