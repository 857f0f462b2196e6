package io.graphtool.scc.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What the user of an {@link LtlChecker} has declared. Never changed once it is shared. */
record Vocabulary<S>(
    Map<String, Predicate<? super S>> propositions, Set<String> actions, List<Fairness> fairness) {
  /** A fairness assumption about the steps of some actions together. */
  record Fairness(boolean strong, Set<String> actions) {}

  Vocabulary() {
    this(new LinkedHashMap<>(), new LinkedHashSet<>(), new ArrayList<>());
  }

  Vocabulary<S> withProposition(String name, Predicate<? super S> test) {
    Vocabulary<S> copy = copy();
    if (actions.contains(name) || copy.propositions.put(name, test) != null) {
      throw taken(name);
    }
    return copy;
  }

  Vocabulary<S> withActions(List<String> names) {
    Vocabulary<S> copy = copy();
    for (String name : names) {
      if (propositions.containsKey(name)) {
        throw taken(name);
      }
      copy.actions.add(name);
    }
    return copy;
  }

  Vocabulary<S> withFairness(boolean strong, List<String> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("fairness needs at least one action");
    }
    Vocabulary<S> copy = withActions(names);
    copy.fairness.add(new Fairness(strong, Set.copyOf(names)));
    return copy;
  }

  /** Returns the names that a formula may use. */
  Set<String> names() {
    Set<String> names = new LinkedHashSet<>(propositions.keySet());
    names.addAll(actions);
    return names;
  }

  private Vocabulary<S> copy() {
    return new Vocabulary<S>(
        new LinkedHashMap<>(propositions), new LinkedHashSet<>(actions), new ArrayList<>(fairness));
  }

  private static IllegalArgumentException taken(String name) {
    return new IllegalArgumentException("the name '" + name + "' is declared twice");
  }
}
