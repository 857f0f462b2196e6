package io.graphtool.scc.internal.search;

import io.graphtool.core.Digraph;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Parallel breadth-first reachability along the arcs. A narrow level is a {@link Frontier}, which
 * lists its vertices; a wide one is a bit set, which {@link DenseFrontier} sweeps.
 *
 * <p><b>Invariant.</b> Every successor of an expanded vertex is seen, and a vertex that is seen but
 * not expanded is in the frontier. One thread expands it: the one that added it to {@code seen}
 * lists it, and in a sweep each word has one owner.
 *
 * <p><b>Progress.</b> Blocking, as each level is a parallel loop.
 */
final class TopDownSearch {
  /** A frontier with this share of the vertices repays reading a bit for each of them. */
  private static final int WIDE_SHARE = 512;

  /** A level costs as much as Tarjan's search spends on about this many vertices. */
  private static final int VERTICES_A_LEVEL = 128;

  private final Digraph graph;
  private final Workers workers;
  private final BitVector seen;
  private final int wide;
  private BitVector expanded;

  /** Prepares a search from the seeds, which enters only the vertices of {@code region}. */
  TopDownSearch(Digraph graph, BitVector seeds, BitVector region, Workers workers) {
    this.graph = graph;
    this.workers = workers;
    seen = seeds.copy();
    for (int word = 0; word < seen.wordCount(); word++) {
      seen.addToWord(word, ~region.word(word));
    }
    expanded = seen.difference(seeds);
    wide = Math.max(graph.vertexCount() / WIDE_SHARE, 16);
  }

  /**
   * Searches until nothing is left or the graph proves deep, and returns whether it finished. The
   * graph is deep if it has {@code freeLevels} more levels than the vertices found so far pay for.
   */
  boolean run(int freeLevels) {
    WorkBudget budget = new WorkBudget((long) freeLevels * VERTICES_A_LEVEL, 1);
    DenseFrontier denseFrontier = null;
    int expandedBefore = expanded.size();
    for (int waiting; (waiting = seen.size() - expandedBefore) > 0; ) {
      if (budget.isSpent()) {
        return false;
      }
      if (waiting >= wide) {
        denseFrontier = denseFrontier == null ? new DenseFrontier(graph, workers) : denseFrontier;
        denseFrontier.advance(seen, expanded);
        budget.record(VERTICES_A_LEVEL, waiting);
      } else {
        searchWhileNarrow(budget);
      }
      expandedBefore = expanded.size();
      workers.progress().report("searching", expandedBefore, (long) seen.wordCount() * Long.SIZE);
    }
    return true;
  }

  /** Returns the vertices that were reached, and all outside the region. */
  BitVector seen() {
    return seen;
  }

  /** Returns those of {@link #seen} whose arcs need no more reading, which include the seeds. */
  BitVector expanded() {
    return expanded;
  }

  private void searchWhileNarrow(WorkBudget budget) {
    Frontier frontier = new Frontier(graph.vertexCount(), workers);
    BitVector waiting = seen.difference(expanded);
    for (int vertex = waiting.next(0); vertex >= 0; vertex = waiting.next(vertex + 1)) {
      frontier.writer(0).add(vertex);
    }
    Frontier.Visitor expand = this::expand;
    for (int size; (size = frontier.size()) > 0 && size < wide && !budget.isSpent(); ) {
      frontier.advance(expand);
      budget.record(VERTICES_A_LEVEL, size);
    }
    expanded = seen.copy();
    frontier.drain(expanded::remove);
  }

  private void expand(int vertex, Frontier.Writer next) {
    long first = graph.firstArc(vertex);
    for (int i = 0, degree = graph.outDegree(vertex); i < degree; i++) {
      int successor = graph.target(first + i);
      if (seen.addAtomically(successor)) {
        next.add(successor);
      }
    }
  }
}
