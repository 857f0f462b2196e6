package io.graphtool.tlc.internal;

import io.graphtool.scc.internal.ltl.LabelTable;
import io.graphtool.scc.internal.ltl.LabelledGraph;
import io.graphtool.scc.internal.ltl.Position;
import io.graphtool.scc.internal.ltl.Run;
import io.graphtool.scc.ltl.Ltl;
import io.graphtool.tlc.internal.Violation.Move;
import java.util.BitSet;

/**
 * The states that TLC has expanded so far, with their labelled steps. A step may lead to a state
 * that it has not expanded, which has no steps here. Immutable.
 *
 * <p>A state is a row of ints: the halves of its fingerprint, and then the target and the label of
 * each step.
 */
final class StateGraph implements LabelledGraph {
  private static final int HEADER = 2;

  private final int[][] rows;
  private final int[] initialStates;
  private final LabelTable labels;
  private final Properties properties;

  StateGraph(int[][] rows, int[] initialStates, LabelTable labels, Properties properties) {
    this.rows = rows;
    this.initialStates = initialStates;
    this.labels = labels;
    this.properties = properties;
  }

  static int[] newRow(long fingerprint, int stepCount) {
    int[] row = new int[HEADER + 2 * stepCount];
    row[0] = (int) (fingerprint >>> 32);
    row[1] = (int) fingerprint;
    return row;
  }

  static void setStep(int[] row, int step, int target, int label) {
    row[HEADER + 2 * step] = target;
    row[HEADER + 2 * step + 1] = label;
  }

  @Override
  public int[] initialStates() {
    return initialStates;
  }

  @Override
  public int stepCount(int state) {
    return state < rows.length && rows[state] != null ? (rows[state].length - HEADER) / 2 : 0;
  }

  @Override
  public int target(int state, int step) {
    return rows[state][HEADER + 2 * step];
  }

  @Override
  public int label(int state, int step) {
    return rows[state][HEADER + 2 * step + 1];
  }

  @Override
  public boolean allows(int label, Ltl guard) {
    return properties.allows(labels.bitsOf(label), guard);
  }

  long fingerprint(int state) {
    return (long) rows[state][0] << 32 | Integer.toUnsignedLong(rows[state][1]);
  }

  BitSet bitsOf(int state, int step) {
    return labels.bitsOf(label(state, step));
  }

  private Move move(int state, int step) {
    return new Move(bitsOf(state, step), fingerprint(target(state, step)));
  }

  Violation violationOf(Run<Position> run, boolean finite) {
    Run<Move> moves = run.map(position -> move(position.state(), position.step()));
    return new Violation(
        fingerprint(run.positions().get(0).state()), moves.prefix(), moves.cycle(), finite);
  }
}
