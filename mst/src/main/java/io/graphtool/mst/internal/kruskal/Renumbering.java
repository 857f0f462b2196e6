package io.graphtool.mst.internal.kruskal;

import io.graphtool.core.internal.graph.BitRanks;
import io.graphtool.core.internal.graph.BitVector;
import io.graphtool.core.internal.runtime.Workers;

/**
 * Numbers the trees after a round of merging from 0, so that the next round's arrays are smaller
 * and sooner fit the cache. A tree that had no edge in the round is finished: it gets no number,
 * and later rounds spend no time on it.
 */
final class Renumbering {
  /** For each old tree its root, and once that is worked out, the number of its new tree. */
  private final int[] numbers;

  private final BitVector unfinished;
  private final int newCount;

  /**
   * @param roots each old tree's root in the round's union-find; this takes the array over
   * @param unfinished the old trees that had an edge
   */
  Renumbering(int[] roots, BitVector unfinished, Workers workers) {
    this.numbers = roots;
    this.unfinished = unfinished;
    BitVector newTrees = unfinished.emptyCopy();
    workers.forEachRange(
        newTrees.wordCount(),
        Trees.GRAIN / Long.SIZE,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            newTrees.setWord(word, unfinished.word(word) & rootsIn(word));
          }
        });
    BitRanks ranks = new BitRanks(newTrees);
    newCount = ranks.memberCount();
    workers.forEachRange(roots.length, Trees.GRAIN, (worker, from, to) -> number(ranks, from, to));
  }

  private long rootsIn(int word) {
    long children = 0;
    for (int bit = 0, end = Math.min(Long.SIZE, numbers.length - (word << 6)); bit < end; bit++) {
      int tree = (word << 6) + bit;
      children |= (long) (-(numbers[tree] ^ tree) >>> 31) << bit;
    }
    return ~children;
  }

  private void number(BitRanks newTrees, int from, int to) {
    for (int tree = from; tree < to; tree++) {
      numbers[tree] = newTrees.rank(numbers[tree]);
    }
  }

  /** Returns the new trees. Only the unfinished ones of the old may be looked up in it. */
  Trees newTrees() {
    return new Trees(numbers, newCount);
  }

  /**
   * Returns what has become of all the old trees, given what later rounds made of the new ones. The
   * finished trees are numbered last. It reuses this object's memory.
   */
  Trees followedBy(Trees later, Workers workers) {
    BitRanks ranks = new BitRanks(unfinished);
    workers.forEachRange(
        numbers.length,
        Trees.GRAIN,
        (worker, from, to) -> {
          for (int tree = from; tree < to; tree++) {
            numbers[tree] =
                unfinished.contains(tree)
                    ? later.of(numbers[tree])
                    : later.count() + tree - ranks.rank(tree);
          }
        });
    return new Trees(numbers, later.count() + numbers.length - ranks.memberCount());
  }
}
