package io.graphtool.mst;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Bits;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.Stretch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Adds every tree's first edge to the forest, on all threads at once. The order of edges is strict,
 * so each such edge is one that Kruskal's pass would choose, and together they close no cycle.
 *
 * <p>Each edge is offered to a slot at both its roots. A CAS for each would spend its time on
 * mispredicted branches, so a task that reads a stretch of edges owns the stretch of slots that
 * they start in, and writes those plainly. Only edges that leave it wait for a second loop, of CAS.
 *
 * <p><b>Invariant.</b> A slot holds the first edge offered to it so far. In the first loop one task
 * alone touches it. <b>Progress.</b> Lock-free: a CAS is tried again only after an earlier edge has
 * taken the slot.
 */
final class BoruvkaStep {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

  private final EdgeList graph;
  private final GrowingForest forest;
  private final Ranking ranking;
  private final Workers workers;
  private final long[] slots;

  BoruvkaStep(EdgeList graph, GrowingForest forest, Ranking ranking, Workers workers) {
    this.graph = graph;
    this.forest = forest;
    this.ranking = ranking;
    this.workers = workers;
    this.slots = new long[graph.vertexCount()];
  }

  /**
   * On a graph that {@linkplain Stretch#suits suits} stretches, a step walks memory in order and
   * beats Kruskal's pass. On another, threads fight over the slots, and it takes longer.
   */
  void run(BitVector edges) {
    int[] roots = forest.roots();
    Stretch[] stretches = Stretch.covering(graph, workers);
    BitVector marked = edges.emptyCopy();
    workers.forEachTask(
        stretches.length, (worker, task) -> offerWithin(stretches[task], edges, roots, marked));
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> offerToSharedSlots(marked, from, to, roots));
    workers.forEachRange(
        edges.wordCount(),
        BitVector.BLOCK_WORDS,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            marked.setWord(word, firstEdgesAmong(word, edges.word(word), roots));
            edges.setWord(word, edges.word(word) ^ marked.word(word));
          }
        });
    forest.addSafeEdges(marked);
  }

  /** Empties the stretch's slots, fills them anew, and marks the edges that leave it. */
  private void offerWithin(Stretch stretch, BitVector edges, int[] roots, BitVector leaving) {
    Arrays.fill(slots, stretch.firstOwn(), stretch.firstOwn() + stretch.ownCount(), Ranking.NONE);
    for (int word = stretch.fromWord(); word < stretch.toWord(); word++) {
      leaving.setWord(word, offerToOwnSlots(word, edges.word(word), roots, stretch));
    }
  }

  /** Returns the edges that it left out. An edge within one tree is offered to no slot. */
  private long offerToOwnSlots(int word, long edges, int[] roots, Stretch stretch) {
    long leaving = 0;
    for (long bits = edges; bits != 0; bits &= bits - 1) {
      int edge = BitVector.lowest(word, bits);
      int first = roots[graph.source(edge)];
      int second = roots[graph.target(edge)];
      if (first == second) {
        continue;
      }
      if (stretch.ownsBoth(first, second)) {
        long rank = ranking.rank(edge);
        slots[first] = ranking.earlier(rank, slots[first]);
        slots[second] = ranking.earlier(rank, slots[second]);
      } else {
        leaving |= 1L << edge;
      }
    }
    return leaving;
  }

  private void offerToSharedSlots(BitVector edges, int fromWord, int toWord, int[] roots) {
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = edges.word(word); bits != 0; bits &= bits - 1) {
        int edge = BitVector.lowest(word, bits);
        offerAtomically(roots[graph.source(edge)], ranking.rank(edge));
        offerAtomically(roots[graph.target(edge)], ranking.rank(edge));
      }
    }
  }

  private void offerAtomically(int root, long rank) {
    long seen;
    long wanted;
    do {
      seen = (long) SLOT.getVolatile(slots, root);
      wanted = ranking.earlier(rank, seen);
    } while (wanted != seen && !SLOT.compareAndSet(slots, root, seen, wanted));
  }

  private long firstEdgesAmong(int word, long edges, int[] roots) {
    long firsts = 0;
    for (long bits = edges; bits != 0; bits &= bits - 1) {
      int edge = BitVector.lowest(word, bits);
      long isFirst =
          holds(roots[graph.source(edge)], edge) | holds(roots[graph.target(edge)], edge);
      firsts |= isFirst << edge;
    }
    return firsts;
  }

  private long holds(int root, int edge) {
    return Bits.ifEqual(Ranking.edgeOf(slots[root]), edge);
  }
}
