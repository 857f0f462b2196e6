package io.graphtool.io.internal.read.models.hoa;

import io.graphtool.io.internal.source.BadInput;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Solves one label with Sat4j, which has a variable for each node (Tseitin's encoding). */
final class SatLetters {
  private final LabelFormulas labels;
  private final Int2IntOpenHashMap variableOfNode = new Int2IntOpenHashMap();
  private final IntArrayList labelOfVariable = IntArrayList.of(LabelFormulas.TRUE);

  SatLetters(LabelFormulas labels) {
    this.labels = labels;
  }

  /** Returns the true propositions of a letter that satisfies a label, or null if none does. */
  @Nullable IntArrayList letterOf(int label) {
    ISolver solver = SolverFactory.newDefault();
    // A limit in seconds, which is the default, would start a timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      encode(label, solver);
      if (!solver.isSatisfiable()) {
        return null;
      }
    } catch (ContradictionException unsatisfiable) {
      return null;
    } catch (TimeoutException e) {
      BadInput tooHard = new BadInput("a label is too hard to satisfy or refute", "simplify it");
      tooHard.initCause(e);
      throw tooHard;
    }
    IntArrayList letter = new IntArrayList();
    for (int literal : solver.model()) {
      if (literal > 0 && labels.isProposition(labelOfVariable.getInt(literal))) {
        letter.add(labels.propositionOf(labelOfVariable.getInt(literal)));
      }
    }
    return letter;
  }

  private void encode(int label, ISolver solver) throws ContradictionException {
    int whole = literalOf(label);
    IntArrayList gates = new IntArrayList();
    for (int variable = 1; variable < labelOfVariable.size(); variable++) {
      int node = labelOfVariable.getInt(variable);
      if (!labels.isProposition(node)) {
        gates.add(variable);
        gates.add(literalOf(labels.left(node)));
        gates.add(literalOf(labels.right(node)));
      }
    }
    solver.newVar(labelOfVariable.size() - 1);
    for (int i = 0; i < gates.size(); i += 3) {
      int conjunction = gates.getInt(i);
      int left = gates.getInt(i + 1);
      int right = gates.getInt(i + 2);
      addClause(solver, -conjunction, left);
      addClause(solver, -conjunction, right);
      addClause(solver, conjunction, -left, -right);
    }
    addClause(solver, whole);
  }

  private static void addClause(ISolver solver, int... literals) throws ContradictionException {
    solver.addClause(new VecInt(literals));
  }

  private int literalOf(int label) {
    int variable = variableOfNode.get(LabelFormulas.nodeOf(label));
    if (variable == 0) {
      variable = labelOfVariable.size();
      variableOfNode.put(LabelFormulas.nodeOf(label), variable);
      labelOfVariable.add(label);
    }
    return LabelFormulas.isNegated(label) ? -variable : variable;
  }
}
