package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;
import io.graphtool.core.internal.unionfind.BulkUnionFind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Borůvka's algorithm, with every step in parallel. In a round, each tree takes its lightest edge
 * and is hooked onto the tree at the other end. The order of edges is strict, so Kruskal would take
 * those edges too, and they close no cycle. The trees that have an edge are at least halved, and
 * are then renumbered, and the edges within a tree are dropped.
 *
 * <p>The edges fall more slowly than the trees. Once there are many for each tree, the lightest are
 * solved first, which drops most of the others in one pass (Sanders and Schimek, <i>Engineering
 * Massively Parallel MST Algorithms</i>, IPDPS 2023, call this filter-Borůvka).
 *
 * <p>The rounds take O(m log n) time at worst, and a small multiple of m on real graphs.
 */
final class Boruvka {
  /** A filter costs about two rounds, and from here on a random graph needs five more. */
  private static final int MIN_EDGES_A_TREE_TO_FILTER = 16;

  /** More than in the first phase, since merged trees differ widely in their number of edges. */
  private static final int LIGHT_EDGES_A_TREE = 4;

  private final EdgeBlocks blocks;
  private final Ranking ranking;
  private final BitVector forest;
  private final Workers workers;

  /** The steps so far, last first. Each extends a map of its new trees back to its old ones. */
  private final Deque<UnaryOperator<Trees>> steps = new ArrayDeque<>();

  private int treeCount;

  Boruvka(EdgeBlocks blocks, int treeCount, Ranking ranking, BitVector forest, Workers workers) {
    this.blocks = blocks;
    this.treeCount = treeCount;
    this.ranking = ranking;
    this.forest = forest;
    this.workers = workers;
  }

  /**
   * Adds edges to the forest, and returns what has become of the trees.
   *
   * @param start the trees that the blocks' ends are in, or null if the ends are the trees
   */
  Supplier<Trees> run(@Nullable Trees start, ForestPlan plan) {
    long edgeCount = blocks.edgeCount();
    LightestEdges lightest = new LightestEdges(treeCount, edgeCount, ranking, workers);
    boolean keptAtOnce = start != null || plan.copiesAtOnce(edgeCount, blocks.graphEdgeCount());
    if (keptAtOnce) {
      blocks.keepCopiesIn(lightest.releaseAllButFor(treeCount));
    }
    Trees trees = round(start, lightest);
    if (!keptAtOnce) {
      blocks.keepCopiesIn(lightest.releaseAllButFor(treeCount));
    }
    while (treeCount > 0) {
      long manyEdges =
          Math.max(plan.minFilteredEdges(), (long) MIN_EDGES_A_TREE_TO_FILTER * treeCount);
      trees = round(blocks.edgeCount() > manyEdges ? solveLightest(trees, plan) : trees, lightest);
    }
    return this::allSteps;
  }

  private Trees round(@Nullable Trees trees, LightestEdges lightest) {
    lightest.startRound(treeCount);
    // One task contracts a block and offers its edges, while they are in its cache.
    workers.forEachTask(
        blocks.blockCount(),
        (worker, block) -> lightest.offer(blocks.get(block, trees, worker), worker));
    BitVector unfinished = lightest.finishOffers();
    BulkUnionFind sets = BulkUnionFind.of(treeCount, workers);
    sets.forEachRange(
        blocks.blockCount(),
        1,
        (worker, block, end) ->
            lightest.hookWinners(blocks.get(block, null, worker), sets, forest));
    Renumbering renumbering = new Renumbering(sets.intoRootsOfHooks(), unfinished, workers);
    steps.push(later -> renumbering.followedBy(later, workers));
    treeCount = renumbering.newTrees().count();
    return renumbering.newTrees();
  }

  /** Returns the trees that the blocks' ends are now in, or null if the ends are the trees. */
  private @Nullable Trees solveLightest(Trees trees, ForestPlan plan) {
    workers.forEachTask(blocks.blockCount(), (worker, block) -> blocks.get(block, trees, worker));
    long lightCount = (long) LIGHT_EDGES_A_TREE * treeCount;
    if (blocks.edgeCount() <= lightCount) {
      return null;
    }
    EdgeBlocks light = blocks.lightest(lightCount);
    Boruvka unfiltered = new Boruvka(light, treeCount, ranking, forest, workers);
    Trees merged = unfiltered.run(null, plan.withoutFilter()).get();
    steps.push(later -> merged.followedBy(later, workers));
    treeCount = merged.count();
    return merged;
  }

  private Trees allSteps() {
    Trees trees = Trees.NONE;
    for (UnaryOperator<Trees> step : steps) {
      trees = step.apply(trees);
    }
    return trees;
  }
}
