package io.graphtool.scc.internal.emptiness;

import io.graphtool.scc.internal.emptiness.ConditionTree.Operator;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a long condition down to what it says of the few marks in one region. The atoms of all other
 * marks are constant there, so only the ancestors of those few are looked at. That keeps a graph
 * with thousands of components from paying for thousands of marks in each.
 */
final class Restriction {
  /** A node costs about 30 times as much to rebuild here as to evaluate in a plain loop. */
  private static final int MIN_SHRINKAGE = 32;

  private final Condition condition;

  /** The value of each node on a cycle with no marks. */
  private final boolean[] unmarked;

  /** How many operands decide a node on such a cycle: false ones of an and, true ones of an or. */
  private final int[] decidingCounts;

  Restriction(Condition condition) {
    this.condition = condition;
    unmarked = condition.values(mark -> false, mark -> false);
    decidingCounts = new int[unmarked.length];
    for (int node = 0; node < unmarked.length; node++) {
      for (int operand : condition.operands(node)) {
        decidingCounts[node] += decides(operand, node) ? 1 : 0;
      }
    }
  }

  /**
   * Returns the condition for a region with these slots, or null if it would not be far shorter.
   */
  @Nullable ConditionTree to(int[][] slotsOfColours) {
    int limit = condition.nodeCount() / MIN_SHRINKAGE;
    int slotCount = 0;
    for (int i = 0; i < slotsOfColours.length && slotCount < limit; i++) {
      slotCount += slotsOfColours[i].length;
    }
    if (slotCount >= limit) {
      return null;
    }
    Int2ObjectMap<IntArrayList> affectedOperands = new Int2ObjectOpenHashMap<>();
    IntArrayList affected = new IntArrayList();
    for (int[] slots : slotsOfColours) {
      for (int slot : slots) {
        for (int atom : condition.atomsOf(slot)) {
          add(atom, affected, affectedOperands);
        }
      }
    }
    for (int i = 0; i < affected.size(); i++) {
      int[] users = condition.users(affected.getInt(i));
      if (affected.size() + users.length > limit) {
        return null;
      }
      for (int user : users) {
        add(user, affected, affectedOperands).add(affected.getInt(i));
      }
    }
    affected.unstableSort(null);
    Int2ObjectMap<ConditionTree> rebuilt = new Int2ObjectOpenHashMap<>();
    for (int node : affected) {
      rebuilt.put(node, rebuild(node, affectedOperands.get(node), rebuilt));
    }
    return rebuilt.getOrDefault(condition.root(), ConditionTree.of(unmarked[condition.root()]));
  }

  private static IntArrayList add(
      int node, IntArrayList affected, Int2ObjectMap<IntArrayList> affectedOperands) {
    if (!affectedOperands.containsKey(node)) {
      affected.add(node);
      affectedOperands.put(node, new IntArrayList());
    }
    return affectedOperands.get(node);
  }

  private ConditionTree rebuild(
      int node, IntArrayList affectedOperands, Int2ObjectMap<ConditionTree> rebuilt) {
    if (condition.tree(node).isAtom()) {
      return condition.tree(node);
    }
    boolean conjunction = condition.operator(node) == Operator.AND;
    ConditionTree tree = ConditionTree.of(conjunction);
    int decidingConstants = decidingCounts[node];
    for (int operand : affectedOperands) {
      decidingConstants -= decides(operand, node) ? 1 : 0;
      tree = conjunction ? tree.and(rebuilt.get(operand)) : tree.or(rebuilt.get(operand));
    }
    return decidingConstants > 0 ? ConditionTree.of(!conjunction) : tree;
  }

  private boolean decides(int operand, int node) {
    return unmarked[operand] == (condition.operator(node) == Operator.OR);
  }
}
