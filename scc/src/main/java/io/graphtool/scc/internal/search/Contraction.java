package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import io.graphtool.core.unionfind.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a deep graph with the union-find. Where a depth-first search waits for one cache miss
 * after another, these loops have many in flight on every thread. There are two rules.
 *
 * <ul>
 *   <li>The ends of a two-way arc are strongly connected.
 *   <li>A link is the only arc out of its source and the only one into its target. A cycle that
 *       enters a chain of links runs through all of it. So the chain is in one component if it lies
 *       on a cycle, and if not, each of its vertices is a component alone.
 * </ul>
 *
 * <p><b>Invariant.</b> Each set is strongly connected, or is a chain whose links are all in {@code
 * linked}. So any other arc within a set closes a cycle through all of it. In a ring of links, the
 * one that comes last merges nothing and is such an arc, whichever that is.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
public final class Contraction {
  private static final int GRAIN = 1 << 13;

  /** Twice the average degree up to which two-way arcs are looked for. */
  private static final int MAX_DEGREE_SEARCHED = 16;

  /** A larger contracted graph would not repay building it. */
  private static final double MAX_SHARE_LEFT = 2.0 / 3;

  private final Digraph graph;
  private final Workers workers;
  private final BitVector linked;
  private final Partition sets;

  private Contraction(Digraph graph, Workers workers, BitVector linked, BulkUnionFind united) {
    this.graph = graph;
    this.workers = workers;
    this.linked = linked;
    sets = united.intoPartition();
  }

  public static Contraction ofChains(Digraph graph, Workers workers) {
    int vertexCount = graph.vertexCount();
    BitVector entered = new BitVector(vertexCount);
    BitVector enteredTwice = new BitVector(vertexCount);
    workers.forEachRange(
        vertexCount,
        GRAIN,
        (worker, from, to) -> {
          for (long arc = graph.firstArc(from), end = graph.firstArc(to); arc < end; arc++) {
            if (!entered.addAtomically(graph.target(arc))) {
              enteredTwice.addAtomically(graph.target(arc));
            }
          }
        });
    BitVector linked = new BitVector(vertexCount);
    BulkUnionFind chains = BulkUnionFind.of(vertexCount, workers);
    chains.forEachRange(
        linked.wordCount(),
        GRAIN / Long.SIZE,
        (worker, fromWord, toWord) -> {
          int end = (int) Math.min((long) toWord << 6, vertexCount);
          uniteLinks(graph, enteredTwice, chains.sets(), linked, fromWord << 6, end);
        });
    return new Contraction(graph, workers, linked, chains);
  }

  private static void uniteLinks(
      Digraph graph, BitVector enteredTwice, UnionFind chains, BitVector linked, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      if (graph.outDegree(vertex) == 1) {
        int successor = graph.target(graph.firstArc(vertex));
        if (!enteredTwice.contains(successor) && chains.unite(vertex, successor)) {
          linked.add(vertex);
        }
      }
    }
  }

  public static Contraction ofTwoWayArcs(Digraph graph, Workers workers) {
    BulkUnionFind united = BulkUnionFind.of(graph.vertexCount(), workers);
    united.forEachRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> uniteTwoWayArcs(graph, united.sets(), from, to));
    return new Contraction(graph, workers, new BitVector(graph.vertexCount()), united);
  }

  private static void uniteTwoWayArcs(Digraph graph, UnionFind sets, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        int successor = graph.target(arc);
        if (successor < vertex && hasArc(graph, successor, vertex)) {
          sets.unite(vertex, successor);
        }
      }
    }
  }

  /** Looks only at the first few arcs, so that a hub does not make the work quadratic. */
  public static boolean hasArc(Digraph graph, int source, int target) {
    long first = graph.firstArc(source);
    long end = Math.min(graph.firstArc(source + 1), first + MAX_DEGREE_SEARCHED);
    for (long arc = first; arc < end; arc++) {
      if (graph.target(arc) == target) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the graph's labels, given a way to find those of the contracted graph. Returns null if
   * that would not be much smaller, or would not fit.
   */
  public @Nullable ComponentLabels solve(Function<Digraph, ComponentLabels> solver) {
    if (sets.partCount() > MAX_SHARE_LEFT * graph.vertexCount()) {
      return null;
    }
    BitVector cyclic = new BitVector(sets.partCount());
    Digraph contracted =
        DerivedGraph.build(
            graph,
            sets.partCount(),
            (from, to, ends) -> emitArcsBetweenSets(from, to, ends, cyclic),
            workers);
    return contracted == null ? null : expand(solver.apply(contracted), cyclic);
  }

  private void emitArcsBetweenSets(int from, int to, IntArrayList ends, BitVector cyclic) {
    for (int vertex = from; vertex < to; vertex++) {
      if (linked.contains(vertex)) {
        continue;
      }
      int source = sets.partOf(vertex);
      for (long arc = graph.firstArc(vertex); arc < graph.firstArc(vertex + 1); arc++) {
        int target = sets.partOf(graph.target(arc));
        if (target == source) {
          cyclic.addAtomically(source);
        } else {
          ends.add(source);
          ends.add(target);
        }
      }
    }
  }

  /** Sets are numbered by their smallest vertices, so a component's first set has its smallest. */
  private ComponentLabels expand(ComponentLabels setLabels, BitVector cyclic) {
    int[] smallest = sets.smallestMembers();
    workers.forEachRange(
        smallest.length,
        GRAIN,
        (worker, from, to) -> {
          for (int set = from; set < to; set++) {
            int first = ComponentLabels.smallestVertex(setLabels.get(set));
            if (first != set) {
              cyclic.addAtomically(first);
              cyclic.addAtomically(set);
            }
            setLabels.set(set, ComponentLabels.settled(smallest[first]));
          }
        });
    ComponentLabels labels = new ComponentLabels(graph.vertexCount());
    workers.forEachRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            int set = sets.partOf(vertex);
            labels.set(
                vertex,
                cyclic.contains(set) ? setLabels.get(set) : ComponentLabels.settled(vertex));
          }
        });
    return labels;
  }
}
