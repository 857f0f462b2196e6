package io.graphtool.tlc.internal;

import io.graphtool.scc.internal.ltl.LabelTable;
import io.graphtool.scc.internal.states.LongStateTable;
import io.graphtool.scc.internal.states.Pages;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.LongAdder;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;

/**
 * Records the state graph as TLC's workers report it: fingerprints and labels, never states. All
 * branches of all properties share the one graph.
 *
 * <p><b>Invariant.</b> A state's row is complete, and its labels are numbered, before a volatile
 * write publishes it, and it never changes. So a snapshot is a subgraph of the final graph,
 * whenever it is taken.
 *
 * <p><b>Progress.</b> Predicates are evaluated under no lock. A new state takes the lock of one
 * stripe of the table, and a new label that of its list.
 */
final class Recorder {
  private final Properties properties;
  private final LongStateTable numbers = new LongStateTable();
  private final AtomicInteger stateCount = new AtomicInteger();
  private final LongAdder expandedCount = new LongAdder();
  private final RowStore store = new RowStore();
  private final Pages<AtomicLongArray> rows = new Pages<>(AtomicLongArray::new);
  private final LabelTable labels = new LabelTable();
  private final IntArrayList initialStates = new IntArrayList();

  Recorder(Properties properties) {
    this.properties = properties;
  }

  synchronized void addInitial(long fingerprint) {
    initialStates.add(numberOf(fingerprint));
  }

  /** TLC reports each state once. */
  void addSuccessors(ITool tool, TLCState state, long fingerprint, Successors successors) {
    successors.prefetched = numbers.prefetch(successors.fingerprints(), successors.size());
    Step step = properties.stepFrom(tool, state, successors.hasActions() ? successors : null);
    int[] row = StateGraph.newRow(fingerprint, successors.size());
    step.leadTo(successors, 0);
    BitSet label = properties.labelOf(step);
    for (int i = 0; i < successors.size(); i++) {
      if (i > 0) {
        step.leadTo(successors, i);
        properties.relabel(step, label);
      }
      StateGraph.setStep(row, i, numberOf(successors.fingerprint(i)), labels.numberOf(label));
    }
    publish(numberOf(fingerprint), row);
  }

  private int numberOf(long fingerprint) {
    return numbers.intern(fingerprint, unused -> stateCount.getAndUpdate(Math::incrementExact));
  }

  private void publish(int state, int[] row) {
    rows.growTo(state + 1);
    if (rows.pageOf(state).compareAndSet(Pages.offset(state), RowStore.NOWHERE, store.add(row))) {
      expandedCount.increment();
    }
  }

  /** Counts the states that are known, whether their successors are or not. */
  int stateCount() {
    return stateCount.get();
  }

  int expandedCount() {
    return expandedCount.intValue();
  }

  synchronized StateGraph snapshot() {
    long[] known = new long[stateCount()];
    rows.growTo(known.length);
    for (int state = 0; state < known.length; state++) {
      known[state] = rows.pageOf(state).get(Pages.offset(state));
    }
    return new StateGraph(known, store.chunks(), initialStates.toIntArray(), labels, properties);
  }
}
