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
 * <p>A state is a row of ints in a {@link RowStore}: its number of steps, the halves of its
 * fingerprint, and then the target and the label of each step.
 */
final class StateGraph implements LabelledGraph {
  private static final int HEADER = 3;

  private final long[] addresses;
  private final int[][] chunks;
  private final int[] initialStates;
  private final LabelTable labels;
  private final Properties properties;

  StateGraph(
      long[] addresses,
      int[][] chunks,
      int[] initialStates,
      LabelTable labels,
      Properties properties) {
    this.addresses = addresses;
    this.chunks = chunks;
    this.initialStates = initialStates;
    this.labels = labels;
    this.properties = properties;
  }

  static int[] newRow(long fingerprint, int stepCount) {
    int[] row = new int[HEADER + 2 * stepCount];
    row[0] = stepCount;
    row[1] = (int) (fingerprint >>> 32);
    row[2] = (int) fingerprint;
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
    return state < addresses.length && addresses[state] != RowStore.NOWHERE ? entry(state, 0) : 0;
  }

  @Override
  public int target(int state, int step) {
    return entry(state, HEADER + 2 * step);
  }

  @Override
  public int label(int state, int step) {
    return entry(state, HEADER + 2 * step + 1);
  }

  @Override
  public boolean allows(int label, Ltl guard) {
    return properties.allows(labels.bitsOf(label), guard);
  }

  private int entry(int state, int index) {
    return RowStore.entry(chunks, addresses[state], index);
  }

  long fingerprint(int state) {
    return (long) entry(state, 1) << 32 | Integer.toUnsignedLong(entry(state, 2));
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
