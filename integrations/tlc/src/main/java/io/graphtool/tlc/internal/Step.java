package io.graphtool.tlc.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;

/**
 * A state and one of its successors, with the values of the atoms evaluated so far. Those of the
 * state outlast a change of successor, so ENABLED is evaluated once a state, not once a step.
 */
final class Step implements Predicate<String> {
  private static final byte UNKNOWN = 0;
  private static final byte FALSE = 1;
  private static final byte TRUE = 2;

  final ITool tool;
  final TLCState from;

  /** Null if it is not known which actions lead where, so that all must be evaluated. */
  final @Nullable Successors successorsWithActions;

  private final List<Atom> atoms;
  private final byte[] stateValues;
  private final byte[] actionValues;
  private TLCState to;
  private int successorIndex;

  /** Starts as the stuttering step. With successors, {@link #leadTo} one of them first. */
  Step(ITool tool, TLCState from, List<Atom> atoms, @Nullable Successors successorsWithActions) {
    this.tool = tool;
    this.from = from;
    this.to = from;
    this.atoms = atoms;
    this.successorsWithActions = successorsWithActions;
    stateValues = new byte[atoms.size()];
    actionValues = new byte[atoms.size()];
  }

  void leadTo(TLCState successor) {
    to = successor;
    Arrays.fill(actionValues, UNKNOWN);
  }

  void leadTo(Successors successors, int index) {
    leadTo(successors.state(index));
    successorIndex = index;
  }

  TLCState to() {
    return to;
  }

  int successorIndex() {
    return successorIndex;
  }

  /** Evaluates a proposition of {@link FormulaTranslator}. */
  @Override
  public boolean test(String name) {
    return satisfies(Integer.parseInt(name));
  }

  boolean satisfies(int index) {
    Atom atom = atoms.get(index);
    byte[] values = atom.isAction() ? actionValues : stateValues;
    if (values[index] == UNKNOWN) {
      values[index] = atom.evaluate(this) ? TRUE : FALSE;
    }
    return values[index] == TRUE;
  }
}
