package io.graphtool.io.internal.read.models;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a model, in the order of their first mention, with their states. These are lists
 * and not bit sets, so that a label for each state takes linear space.
 */
public final class StateLabels {
  /** What PRISM and Storm call the initial states. */
  public static final String INITIAL = "init";

  private final Map<String, IntArrayList> statesByLabel = new LinkedHashMap<>();

  /** Returns the list to which the label's states are added. */
  IntArrayList declare(String label) {
    return statesByLabel.computeIfAbsent(label, unused -> new IntArrayList());
  }

  public List<String> names() {
    return List.copyOf(statesByLabel.keySet());
  }

  /** Returns a new set, or null if there is no such label. */
  public @Nullable BitSet statesWith(String label) {
    IntArrayList listed = statesByLabel.get(label);
    if (listed == null) {
      return null;
    }
    BitSet states = new BitSet();
    for (int i = 0; i < listed.size(); i++) {
      states.set(listed.getInt(i));
    }
    return states;
  }
}
