package io.graphtool.scc.internal.ltl;

import io.graphtool.scc.ltl.Ltl;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Refuses a formula with a name that the system lacks. Taken for false, a typo gets a verdict. */
public final class PropositionNames {
  private static final int MOST_LISTED = 20;

  private PropositionNames() {}

  /** Throws an {@link IllegalArgumentException} that lists the names there are. */
  public static void requireKnown(Ltl formula, Collection<String> names) {
    Set<String> known = Set.copyOf(names);
    for (String name : formula.propositions()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "the formula names " + Ltl.proposition(name) + ", but " + advice(name, names));
      }
    }
  }

  private static String advice(String unknown, Collection<String> names) {
    for (String name : names) {
      if (name.endsWith(unknown)
          && name.substring(0, name.length() - unknown.length()).matches("[FGX]+")) {
        return "the system has "
            + Ltl.proposition(name)
            + ", which needs those quotes, as a leading F, G or X is an operator";
      }
    }
    List<String> listed =
        names.stream().limit(MOST_LISTED).map(name -> Ltl.proposition(name).toString()).toList();
    return names.isEmpty()
        ? "the system has no propositions"
        : "the system has only "
            + String.join(", ", listed)
            + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
