package io.graphtool.scc.cycles;

import io.graphtool.core.Digraph;
import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.scc.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The strong components of a graph in levels. No arc joins two components of one level, so they can
 * be built side by side once the earlier levels are done. A cyclic component is one unit.
 *
 * <p>Each component is on the earliest level that it can be. Immutable and thread-safe.
 */
public final class BuildOrder {
  private final int[] levelOf;
  private final int levelCount;

  /** An arc from each level to each of its components. */
  private final Digraph levels;

  private BuildOrder(int[] levelOf) {
    this.levelOf = levelOf;
    levelCount = Arrays.stream(levelOf).max().orElse(-1) + 1;
    int[] components = IntStream.range(0, levelOf.length).toArray();
    levels = Digraph.of(EdgeList.of(levelOf.length, levelOf, components), Execution.threads(1));
  }

  /**
   * Returns the order for arcs that mean "comes before", in linear time.
   *
   * @return an order whose level 0 has the components that no arc enters
   */
  public static BuildOrder sourcesFirst(StrongComponents components) {
    Digraph arcs = components.condensation();
    int[] levels = new int[components.componentCount()];
    for (int source : components.topologicalOrder()) {
      for (int target : arcs.successors(source)) {
        levels[target] = Math.max(levels[target], levels[source] + 1);
      }
    }
    return new BuildOrder(levels);
  }

  /**
   * Returns the order for arcs that mean "depends on", in linear time.
   *
   * @return an order whose level 0 has the components that no arc leaves
   */
  public static BuildOrder targetsFirst(StrongComponents components) {
    Digraph arcs = components.condensation();
    int[] levels = new int[components.componentCount()];
    for (int source : IntArrays.reverse(components.topologicalOrder())) {
      for (int target : arcs.successors(source)) {
        levels[source] = Math.max(levels[source], levels[target] + 1);
      }
    }
    return new BuildOrder(levels);
  }

  /** Returns the number of levels, which is 0 for an empty graph. */
  public int levelCount() {
    return levelCount;
  }

  /** Returns a component's level, from 0. */
  public int levelOf(int component) {
    return levelOf[component];
  }

  /** Returns the components of a level, in ascending order. */
  public int[] componentsAt(int level) {
    return levels.successors(Objects.checkIndex(level, levelCount));
  }
}
