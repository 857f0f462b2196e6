package io.graphtool.core.internal.unionfind;

import io.graphtool.core.EdgeList;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.graph.Partition;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Unites many edges in a {@link ParentArray}. One union at a time spends its time on mispredicted
 * branches, and threads that share the array spend it on passing cache lines. So unions go in
 * batches, and threads either write their own ranges or keep out of the array.
 *
 * <p><b>Invariant.</b> An edge that has left its set is united, or is in a {@link UnionBatch}.
 * Every batch is finished before a method returns or throws, so a cancelled call splits no set.
 *
 * <p><b>Progress.</b> Blocking, as parallel loops are.
 */
final class DefaultBulkUnionFind extends BulkUnionFind {
  /** One thread unites fewer edges in about the time that it takes to sample and share them. */
  private static final int MIN_EDGES_TO_SHARE = 1 << 15;

  /** With fewer, the sample that finds the giant component would be most of the edges. */
  private static final int MIN_EDGES_A_VERTEX_FOR_GIANT = 2;

  /**
   * Threads that write scattered entries pass cache lines to and fro, and each then unites at about
   * an eighth of the speed of one that is alone. An estimate, from measurements on two cores.
   */
  private static final int MIN_THREADS_FOR_CAS = 12;

  /** A task gives up once an eighth of its edges have led out of its range. */
  private static final int MAX_SET_ASIDE_A_WORD = Long.SIZE / 8;

  private final ParentArray parents;

  DefaultBulkUnionFind(ParentArray parents, Workers workers) {
    super(new ConcurrentUnionFind(parents), workers);
    this.parents = parents;
  }

  @Override
  public BulkUnionFind on(Workers later) {
    return new DefaultBulkUnionFind(parents, later);
  }

  @Override
  public boolean uniteAlone(int first, int second) {
    return parents.splice(first, second);
  }

  @Override
  public void uniteAll(EdgeList graph) {
    BitVector edges = BitVector.full(graph.edgeCount());
    if (graph.edgeCount() > MIN_EDGES_TO_SHARE
        && graph.edgeCount() / MIN_EDGES_A_VERTEX_FOR_GIANT >= parents.size()
        && !EdgeShare.mostEdgesAreLocal(graph)) {
      GiantComponentSearch.settle(graph, edges, this);
    }
    unite(graph, edges);
  }

  @Override
  public void unite(EdgeList graph, BitVector edges) {
    if (workers.threadCount() > 1
        && graph.edgeCount() > MIN_EDGES_TO_SHARE
        && EdgeShare.mostEdgesAreLocal(graph)) {
      uniteWithinShares(graph, edges);
    }
    uniteScattered(graph, edges);
  }

  /** Takes out the edges that each task can unite within its own vertices, and unites them. */
  void uniteWithinShares(EdgeList graph, BitVector edges) {
    EdgeShare[] shares = EdgeShare.covering(graph, workers);
    UnionBatch[] batches = new UnionBatch[shares.length];
    try {
      workers.forEachTask(
          shares.length,
          (worker, task) -> {
            EdgeShare share = shares[task];
            batches[task] = new UnionBatch(parents, share.firstOwn(), share.endOfOwn());
            feed(batches[task], graph, edges, share.fromWord(), share.toWord());
          });
    } finally {
      UnionBatch last = newBatch();
      for (UnionBatch batch : batches) {
        if (batch != null) {
          last.takeOver(batch);
        }
      }
      last.flush();
    }
  }

  void uniteScattered(EdgeList graph, BitVector edges) {
    if (workers.threadCount() >= MIN_THREADS_FOR_CAS) {
      super.unite(graph, edges);
      return;
    }
    UnionBatch batch = newBatch();
    try {
      feed(batch, graph, edges, 0, edges.wordCount());
    } finally {
      batch.flush();
    }
  }

  /** Returns a batch for a thread that has the whole array to itself. */
  UnionBatch newBatch() {
    return new UnionBatch(parents, 0, parents.size());
  }

  private void feed(UnionBatch batch, EdgeList graph, BitVector edges, int fromWord, int toWord) {
    int maxSetAside = MAX_SET_ASIDE_A_WORD * (toWord - fromWord);
    for (int word = fromWord; word < toWord && batch.setAsideCount() <= maxSetAside; word++) {
      if (word % BitVector.BLOCK_WORDS == 0) {
        workers.checkCancelled();
      }
      if (edges.word(word) != 0) {
        batch.addEdges(graph, word, edges.takeWord(word));
      }
    }
  }

  @Override
  public void hook(int child, int parent) {
    parents.hook(child, parent);
  }

  @Override
  public int[] intoRootsOfHooks() {
    return parents.intoRoots(/* hooked= */ true, workers);
  }

  @Override
  public SetIds roots() {
    return parents.flatten(workers);
  }

  @Override
  public Partition intoPartition() {
    return Partition.ofSmallest(parents.intoRoots(/* hooked= */ false, workers), 0, workers);
  }
}
