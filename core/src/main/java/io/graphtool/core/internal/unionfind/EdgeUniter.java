package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.unionfind.UnionFind;

/**
 * Unites the ends of a set of edges in the default union-find, in the way that suits their order.
 *
 * <p><b>Invariant.</b> An edge that has left the set is united, or is with a {@link LoneWriter}.
 * Every writer is finished before a method returns or throws, so a cancelled call splits no set.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
final class EdgeUniter {
  /**
   * Threads that write scattered entries pass cache lines to and fro, and each then unites at about
   * an eighth of a lone writer's speed.
   */
  private static final int THREADS_TO_SHARE = 12;

  /** A stretch that has set aside this many pairs for each of its words leaves the rest too. */
  private static final int MOST_SET_ASIDE_A_WORD = 8;

  private final EdgeList graph;
  private final SplicingUnionFind forest;
  private final Workers workers;

  EdgeUniter(EdgeList graph, SplicingUnionFind forest, Workers workers) {
    this.graph = graph;
    this.forest = forest;
    this.workers = workers;
  }

  LoneWriter newWriter() {
    return new LoneWriter(forest.parents(), 0, forest.size());
  }

  /** Takes out the edges that each thread can unite within its own vertices, and unites them. */
  void uniteLocal(BitVector edges) {
    Stretch[] stretches = Stretch.covering(graph, workers);
    LoneWriter[] writers = new LoneWriter[stretches.length];
    try {
      workers.forEachTask(
          stretches.length,
          (worker, task) -> {
            Stretch stretch = stretches[task];
            writers[task] =
                new LoneWriter(forest.parents(), stretch.firstOwn(), stretch.ownCount());
            feed(writers[task], edges, stretch.fromWord(), stretch.toWord());
          });
    } finally {
      LoneWriter last = newWriter();
      for (LoneWriter writer : writers) {
        if (writer != null) {
          last.takeOver(writer);
        }
      }
      last.flush();
    }
  }

  /** Unites all the edges. */
  void uniteScattered(BitVector edges) {
    if (workers.threadCount() >= THREADS_TO_SHARE) {
      workers.forEachRange(
          edges.wordCount(),
          BitVector.BLOCK_WORDS,
          (worker, from, to) -> uniteOneByOne(graph, edges, forest, from, to));
      return;
    }
    LoneWriter writer = newWriter();
    try {
      feed(writer, edges, 0, edges.wordCount());
    } finally {
      writer.flush();
    }
  }

  static void uniteOneByOne(EdgeList graph, BitVector edges, UnionFind sets, int from, int to) {
    for (int word = from; word < to; word++) {
      for (long bits = edges.word(word); bits != 0; bits &= bits - 1) {
        int edge = BitVector.lowest(word, bits);
        sets.unite(graph.source(edge), graph.target(edge));
      }
    }
  }

  private void feed(LoneWriter writer, BitVector edges, int fromWord, int toWord) {
    int mostSetAside = MOST_SET_ASIDE_A_WORD * (toWord - fromWord);
    for (int word = fromWord; word < toWord && writer.setAsideCount() <= mostSetAside; word++) {
      if (word % BitVector.BLOCK_WORDS == 0) {
        workers.checkCancelled();
      }
      if (edges.word(word) != 0) {
        writer.addEdges(graph, word, edges.takeWord(word));
      }
    }
  }
}
