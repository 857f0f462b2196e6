package io.graphtool.core.internal.unionfind;

/**
 * Unites pairs in their order on one thread, and tells which of them merged two sets. All elements
 * of a batch first climb to their roots side by side, without a branch, so that their cache misses
 * overlap. The pass in order then seldom has to climb.
 */
final class OrderedUniter {
  private static final int BATCH = 256;

  private final SplicingUnionFind forest;
  private final int[] parents;

  /** The two ends of each pair of the batch, or ancestors of them. */
  private final int[] nodes = new int[2 * BATCH];

  private final int[] climbing = new int[2 * BATCH];

  OrderedUniter(SplicingUnionFind forest) {
    this.forest = forest;
    this.parents = forest.parents();
  }

  /** As {@link BulkUnionFind#uniteInOrder}. */
  int unite(int[] firsts, int[] seconds, int count, int[] merging) {
    int mergeCount = 0;
    for (int from = 0, to; from < count; from = to) {
      to = from + Math.min(BATCH, count - from);
      fetchParents(firsts, seconds, from, to);
      for (int left = listNonRoots(2 * (to - from)); left > 0; ) {
        left = halve(left);
      }
      mergeCount = link(from, to, merging, mergeCount);
    }
    return mergeCount;
  }

  private void fetchParents(int[] firsts, int[] seconds, int from, int to) {
    for (int pair = from; pair < to; pair++) {
      nodes[2 * (pair - from)] = parents[firsts[pair]];
      nodes[2 * (pair - from) + 1] = parents[seconds[pair]];
    }
  }

  private int listNonRoots(int nodeCount) {
    int count = 0;
    for (int i = 0; i < nodeCount; i++) {
      climbing[count] = i;
      count += (parents[nodes[i]] - nodes[i]) >>> 31;
    }
    return count;
  }

  /** One step of path halving for each climbing node. Returns how many may have further to go. */
  private int halve(int count) {
    int further = 0;
    for (int next = 0; next < count; next++) {
      int i = climbing[next];
      int parent = parents[nodes[i]];
      int grandparent = parents[parent];
      parents[nodes[i]] = grandparent;
      nodes[i] = grandparent;
      climbing[further] = i;
      further += (grandparent - parent) >>> 31;
    }
    return further;
  }

  private int link(int from, int to, int[] merging, int mergeCount) {
    for (int pair = from; pair < to; pair++) {
      int first = forest.find(nodes[2 * (pair - from)]);
      int second = forest.find(nodes[2 * (pair - from) + 1]);
      int lower = Math.min(first, second);
      int higher = Math.max(first, second);
      parents[higher] = lower;
      merging[mergeCount] = pair;
      mergeCount += (lower - higher) >>> 31;
    }
    return mergeCount;
  }
}
