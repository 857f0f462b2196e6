package io.graphtool.tlc.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tlc2.tool.TLCState;
import tlc2.util.SetOfStates;

/**
 * The successors of one state in the model, that state among them, and if they are known the {@link
 * ActionGroups} that made each. One thread fills it again and again.
 */
final class Successors {
  private static final BitSet NO_GROUPS = new BitSet();

  /** Clearing a hash table takes time for all its slots, so a larger one is dropped. */
  private static final int KEPT_CAPACITY = 32;

  private final List<TLCState> states = new ArrayList<>();
  private final LongArrayList fingerprints = new LongArrayList();
  private final List<BitSet> groups = new ArrayList<>();
  private final Long2IntOpenHashMap indexOfFingerprint = new Long2IntOpenHashMap();

  /** Keeps a prefetch alive, which the compiler would drop if its result were not stored. */
  int prefetched;

  private long sourceFingerprint;
  private boolean hasActions;
  private boolean complete;

  /** Takes TLC's own set, which does not tell the actions. */
  @SuppressWarnings("ReferenceEquality") // Only saves computing a fingerprint.
  static Successors of(TLCState source, long fingerprint, SetOfStates set) {
    Successors successors = new Successors();
    for (int i = 0; i < set.size(); i++) {
      TLCState state = set.next();
      successors.states.add(state);
      successors.fingerprints.add(state == source ? fingerprint : state.fingerPrint());
    }
    set.resetNext();
    return successors;
  }

  /** Adds a successor that an action of these groups made. The set is never changed. */
  void add(TLCState state, long fingerprint, BitSet actionGroups) {
    int index = indexOfFingerprint.putIfAbsent(fingerprint, size() + 1) - 1;
    if (index < 0) {
      states.add(state);
      fingerprints.add(fingerprint);
      groups.add(actionGroups);
    } else if (!actionGroups.isEmpty()) {
      BitSet both = (BitSet) actionGroups.clone();
      both.or(groups.get(index));
      groups.set(index, both);
    }
  }

  /**
   * Ends the additions with the stuttering step.
   *
   * @param complete whether no constraint has cut a successor off
   */
  void close(TLCState source, long fingerprint, boolean complete) {
    add(source, fingerprint, NO_GROUPS);
    sourceFingerprint = fingerprint;
    hasActions = true;
    this.complete = complete;
  }

  void clear() {
    states.clear();
    fingerprints.clear();
    groups.clear();
    indexOfFingerprint.clear();
    indexOfFingerprint.trim(KEPT_CAPACITY);
  }

  int size() {
    return states.size();
  }

  TLCState state(int index) {
    return states.get(index);
  }

  /** Returns the fingerprints, in an array that may be longer than {@link #size}. */
  long[] fingerprints() {
    return fingerprints.elements();
  }

  long fingerprint(int index) {
    return fingerprints.getLong(index);
  }

  /** Whether the methods below may be called. */
  boolean hasActions() {
    return hasActions;
  }

  boolean isComplete() {
    return complete;
  }

  boolean isStuttering(int index) {
    return fingerprint(index) == sourceFingerprint;
  }

  boolean isMadeBy(int index, int group) {
    return groups.get(index).get(group);
  }
}
