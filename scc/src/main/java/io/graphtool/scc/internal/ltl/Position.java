package io.graphtool.scc.internal.ltl;

import io.graphtool.scc.ltl.Ltl;

/**
 * A position of a run through a {@link LabelledGraph}.
 *
 * @param guard what the run needs of the propositions here. It matters only where the step's label
 *     leaves some of them open.
 */
public record Position(int state, int step, Ltl guard) {}
