package io.graphtool.scc.check;

import static java.util.Objects.requireNonNull;

import io.graphtool.scc.check.Vocabulary.Fairness;
import io.graphtool.scc.internal.ltl.LabelTable;
import io.graphtool.scc.internal.ltl.Run;
import io.graphtool.scc.ltl.Ltl;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A transition system as a state space whose marks are not bits, but the number of a label. A label
 * is a set of any number of bits: two for each fairness assumption, which say that one of its
 * actions is enabled and that the step takes one; then one for each name in the formula.
 *
 * <p>Thread-safe: only the {@link LabelTable} changes.
 */
final class LabelledSystem<S> implements StateSpace<S> {
  private record Test<S>(int bit, Predicate<? super S> predicate) {}

  private final TransitionSystem<S> system;
  private final List<Fairness> fairness;
  private final boolean stutters;
  private final LabelTable labels = new LabelTable();
  private final Map<String, Integer> bitOfName = new HashMap<>();
  private final List<Test<S>> tests = new ArrayList<>();

  /** The bits that an action sets on its own steps. */
  private final Map<String, IntArrayList> bitsOfAction = new HashMap<>();

  LabelledSystem(
      TransitionSystem<S> system, Vocabulary<S> vocabulary, Ltl formula, boolean stutters) {
    this.system = system;
    this.stutters = stutters;
    fairness = vocabulary.fairness();
    for (int i = 0; i < fairness.size(); i++) {
      for (String action : fairness.get(i).actions()) {
        bitsOfAction.computeIfAbsent(action, unused -> new IntArrayList()).add(takenBit(i));
      }
    }
    for (String name : formula.propositions()) {
      int bit = fairnessBits() + bitOfName.size();
      bitOfName.put(name, bit);
      Predicate<? super S> predicate = vocabulary.propositions().get(name);
      if (predicate != null) {
        tests.add(new Test<>(bit, predicate));
      } else {
        bitsOfAction.computeIfAbsent(name, unused -> new IntArrayList()).add(bit);
      }
    }
  }

  private static int enabledBit(int assumption) {
    return 2 * assumption;
  }

  private static int takenBit(int assumption) {
    return 2 * assumption + 1;
  }

  private int fairnessBits() {
    return 2 * fairness.size();
  }

  /** Accepts the fair runs, by the marks of {@link #marksOf}. */
  Acceptance fairRuns() {
    Acceptance all = Acceptance.all();
    for (int i = 0; i < fairness.size(); i++) {
      Acceptance excused =
          fairness.get(i).strong()
              ? Acceptance.fin(enabledBit(i))
              : Acceptance.infWithout(enabledBit(i));
      all = all.and(excused.or(Acceptance.inf(takenBit(i))));
    }
    return all;
  }

  @Override
  public Iterable<S> initialStates() {
    return system.initialStates();
  }

  @Override
  public void successors(S state, Transitions<S> transitions) {
    BitSet ofState = new BitSet();
    for (Test<S> test : tests) {
      ofState.set(test.bit, test.predicate.test(state));
    }
    List<S> targets = new ArrayList<>();
    List<int[]> bitsOfStep = new ArrayList<>();
    system.successors(
        state,
        (action, target) -> {
          IntArrayList bits = bitsOfAction.get(requireNonNull(action, "an action is null"));
          targets.add(target);
          bitsOfStep.add(bits == null ? new int[0] : bits.toIntArray());
        });
    for (int[] bits : bitsOfStep) {
      for (int bit : bits) {
        if (bit < fairnessBits()) {
          ofState.set(enabledBit(bit / 2));
        }
      }
    }
    for (int step = 0; step < targets.size(); step++) {
      BitSet label = (BitSet) ofState.clone();
      for (int bit : bitsOfStep.get(step)) {
        label.set(bit);
      }
      transitions.add(targets.get(step), labels.numberOf(label));
    }
    if (stutters && targets.isEmpty()) {
      transitions.add(state, labels.numberOf(ofState));
    }
  }

  boolean holds(int label, String name) {
    return labels.bitsOf(label).get(requireNonNull(bitOfName.get(name)));
  }

  boolean allows(int label, Ltl guard) {
    return Run.holds(guard, name -> holds(label, name));
  }

  int[] marksOf(int label) {
    return labels.bitsOf(label).get(0, fairnessBits()).stream().toArray();
  }
}
