package io.graphtool.cli.picture;

import io.graphtool.core.Digraph;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/**
 * A condensation that is small enough to draw, if need be with several components in one group.
 *
 * <p>The largest components are landmarks. Others share a group if the same landmarks reach them,
 * they reach the same landmarks, and they agree on being bottom. Without landmarks, they share one
 * by depth. None of these can change back along a path, so the groups form no cycle either.
 */
final class ComponentGroups {
  private static final int MOST_COMPONENTS = 80;
  private static final int MOST_GROUPS = 36;
  private static final int MOST_LANDMARKS = 16;
  private static final int MOST_ARCS = 160;
  private static final int BANDS = 8;

  /** How the components were grouped. */
  enum Rule {
    NONE,
    LANDMARKS,
    DEPTH
  }

  final Rule rule;

  /** Groups are numbered by their first components in topological order. */
  final int[] groupOf;

  final BitSet[] successors;

  /** The number of arcs left out because a longer path implies them. */
  final int impliedCount;

  private ComponentGroups(Rule rule, Digraph dag, int[] order, IntToLongFunction keyOf) {
    this.rule = rule;
    groupOf = new int[order.length];
    Long2IntOpenHashMap groups = new Long2IntOpenHashMap();
    for (int component : order) {
      long key = keyOf.applyAsLong(component);
      groups.putIfAbsent(key, groups.size());
      groupOf[component] = groups.get(key);
    }
    successors = new BitSet[groups.size()];
    Arrays.setAll(successors, group -> new BitSet());
    if (count() > MOST_COMPONENTS) {
      impliedCount = 0;
      return;
    }
    for (int component : order) {
      for (int successor : dag.successors(component)) {
        successors[groupOf[component]].set(groupOf[successor]);
      }
      successors[groupOf[component]].clear(groupOf[component]);
    }
    int all = arcCount();
    if (all > Math.max(24, count() * 3 / 2)) {
      dropImpliedArcs(successors);
    }
    impliedCount = all - arcCount();
  }

  static ComponentGroups of(StrongComponents components) {
    Digraph dag = components.condensation();
    int[] order = components.topologicalOrder();
    if (order.length <= MOST_COMPONENTS) {
      ComponentGroups whole = new ComponentGroups(Rule.NONE, dag, order, component -> component);
      if (whole.arcCount() <= MOST_ARCS) {
        return whole;
      }
    }
    int[] largest = Largest.of(order.length, c -> components.size(c) - 1, MOST_LANDMARKS);
    for (int count = largest.length; count > 0; count /= 2) {
      IntToLongFunction keys = byLandmarks(dag, order, Arrays.copyOf(largest, count));
      ComponentGroups groups = new ComponentGroups(Rule.LANDMARKS, dag, order, keys);
      if (groups.count() <= MOST_GROUPS && groups.arcCount() <= MOST_ARCS) {
        return groups;
      }
    }
    return new ComponentGroups(Rule.DEPTH, dag, order, byDepth(dag, order));
  }

  int count() {
    return successors.length;
  }

  private int arcCount() {
    return Arrays.stream(successors).mapToInt(BitSet::cardinality).sum();
  }

  private static IntToLongFunction byLandmarks(Digraph dag, int[] order, int[] landmarks) {
    int[] above = new int[order.length];
    for (int place = 0; place < landmarks.length; place++) {
      above[landmarks[place]] = 1 << place;
    }
    int[] below = above.clone();
    for (int at = 0; at < order.length; at++) {
      for (int successor : dag.successors(order[at])) {
        above[successor] |= above[order[at]];
      }
      int late = order[order.length - 1 - at];
      for (int successor : dag.successors(late)) {
        below[late] |= below[successor];
      }
    }
    return c -> ((long) above[c] << 32) | ((long) below[c] << 1) | (dag.outDegree(c) == 0 ? 1 : 0);
  }

  private static IntToLongFunction byDepth(Digraph dag, int[] order) {
    int[] depths = new int[order.length];
    for (int component : order) {
      for (int successor : dag.successors(component)) {
        depths[successor] = Math.max(depths[successor], depths[component] + 1);
      }
    }
    int band = Arrays.stream(depths).max().orElse(0) / BANDS + 1;
    return c -> 2L * (depths[c] / band) + (dag.outDegree(c) == 0 ? 1 : 0);
  }

  /** Drops each arc of an acyclic graph that runs beside a longer path. */
  static void dropImpliedArcs(BitSet[] successors) {
    BitSet[] reach = new BitSet[successors.length];
    Arrays.setAll(reach, group -> (BitSet) successors[group].clone());
    for (int via = 0; via < reach.length; via++) {
      for (BitSet reached : reach) {
        if (reached.get(via)) {
          reached.or(reach[via]);
        }
      }
    }
    for (BitSet next : successors) {
      for (int successor : next.stream().toArray()) {
        next.andNot(reach[successor]);
      }
    }
  }
}
