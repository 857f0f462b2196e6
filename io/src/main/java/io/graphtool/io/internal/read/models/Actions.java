package io.graphtool.io.internal.read.models;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The action of each transition of a model. It takes no space unless some transition has one. */
public final class Actions {
  static final int NONE = 0;

  /** An action's number is one more than its position here. */
  private final List<String> names = new ArrayList<>();

  private final Map<String, Integer> numbers = new HashMap<>();

  /** Ends with the last transition that has an action. */
  private IntArrayList byTransition = new IntArrayList();

  int numberOf(@Nullable String name) {
    if (name == null) {
      return NONE;
    }
    Integer known = numbers.putIfAbsent(name, names.size() + 1);
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size();
  }

  /** Transitions come in rising order. */
  void set(int transition, int number) {
    if (number != NONE) {
      while (byTransition.size() < transition) {
        byTransition.add(NONE);
      }
      byTransition.add(number);
    }
  }

  /** Gives each transition the action of the one that was at {@code oldPositions[transition]}. */
  void reorder(int[] oldPositions) {
    IntArrayList old = byTransition;
    byTransition = new IntArrayList();
    for (int transition = 0; transition < oldPositions.length; transition++) {
      int position = oldPositions[transition];
      set(transition, position < old.size() ? old.getInt(position) : NONE);
    }
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  public @Nullable String of(int transition) {
    int number = transition < byTransition.size() ? byTransition.getInt(transition) : NONE;
    return number == NONE ? null : names.get(number - 1);
  }
}
