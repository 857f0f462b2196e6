package io.graphtool.examples.tasks;

import io.graphtool.core.EdgeList;
import io.graphtool.core.Execution;
import io.graphtool.core.unionfind.UnionFind;
import io.graphtool.core.unionfind.UnionFindVariant;
import io.graphtool.mst.SpanningForest;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * WORMSORT: cows stand in the wrong places, and swap through wormholes. Reads {@code N M}, the cow
 * at each place, and M wormholes {@code a b width}, all numbered from 1. Prints the greatest width
 * such that the wormholes at least that wide can sort the cows, or -1 if they are sorted already.
 *
 * <p>It uses one maximum spanning forest, or with {@code --search} first, the paper's method.
 */
public final class WormSort {
  private static final long ALREADY_SORTED = -1;

  private WormSort() {}

  /** Finds the width, given where the cow at each place belongs, and widths that fit an int. */
  @FunctionalInterface
  interface Method {
    long width(int[] homes, EdgeList wormholes, Execution execution);
  }

  public static void main(String[] args) {
    boolean search = args.length > 0 && args[0].equals("--search");
    Task.run(
        "WormSort [--search]",
        Arrays.copyOfRange(args, search ? 1 : 0, args.length),
        solver(search ? WormSort::byBinarySearch : WormSort::byForest));
  }

  static Task solver(Method method) {
    return (TaskInput input, Execution execution) -> solve(input, method, execution);
  }

  private static String solve(TaskInput input, Method method, Execution execution)
      throws IOException {
    int cowCount = input.count("cows");
    int wormholeCount = input.count("wormholes");
    int[] homes = input.permutation(cowCount);
    EdgeList wormholes = input.weightedPairs(cowCount, wormholeCount);
    input.end();
    return method.width(homes, wormholes, execution) + "\n";
  }

  /**
   * The widest way between any two places is in the maximum forest. So open its wormholes from the
   * widest down, and only as far as each cow in turn needs.
   */
  public static long byForest(int[] homes, EdgeList wormholes, Execution execution) {
    EdgeList forest = widestFirst(SpanningForest.maximum(wormholes, execution).toEdgeList());
    UnionFind joined = UnionFindVariant.SEQUENTIAL.create(homes.length);
    int opened = 0;
    for (int place = 0; place < homes.length; place++) {
      for (; !joined.sameSet(place, homes[place]); opened++) {
        if (opened == forest.edgeCount()) {
          throw stranded();
        }
        joined.unite(forest.source(opened), forest.target(opened));
      }
    }
    return opened == 0 ? ALREADY_SORTED : forest.weights().getLong(opened - 1);
  }

  /** Guesses how many of the widest wormholes are needed, and tries each guess in parallel. */
  public static long byBinarySearch(int[] homes, EdgeList wormholes, Execution execution) {
    EdgeList widestFirst = widestFirst(wormholes);
    int tooFew = -1;
    int enough = wormholes.edgeCount() + 1;
    try (ParallelUnions unions = new ParallelUnions(execution)) {
      while (enough - tooFew > 1) {
        int guess = (tooFew + enough) >>> 1;
        if (allGetHome(homes, unions.unite(widestFirst, guess), unions)) {
          enough = guess;
        } else {
          tooFew = guess;
        }
      }
    }
    if (enough > wormholes.edgeCount()) {
      throw stranded();
    }
    return enough == 0 ? ALREADY_SORTED : widestFirst.weights().getLong(enough - 1);
  }

  private static EdgeList widestFirst(EdgeList wormholes) {
    long[] keys = new long[wormholes.edgeCount()];
    Arrays.setAll(keys, hole -> (~wormholes.weights().getLong(hole) << Integer.SIZE) | hole);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, rank -> (int) keys[rank]);
    return wormholes.select(order);
  }

  private static boolean allGetHome(int[] homes, UnionFind joined, ParallelUnions unions) {
    AtomicBoolean all = new AtomicBoolean(true);
    unions.forEachRange(
        homes.length,
        (from, to) -> {
          for (int place = from; place < to && all.get(); place++) {
            if (!joined.sameSet(place, homes[place])) {
              all.set(false);
            }
          }
        });
    return all.get();
  }

  private static IllegalArgumentException stranded() {
    return new IllegalArgumentException("not even all the wormholes can sort the cows");
  }
}
